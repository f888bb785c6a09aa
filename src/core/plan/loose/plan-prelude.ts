import type { TypeSpec } from '../../options/type-spec.js';
import { asIdentifier } from '../names.js';
import type { Alias } from '../plan.js';
import type { Scope } from '../scope.js';
import { RESOLVER } from '../signatures.js';

/** The type parameters that `customResolverFn` and `directiveResolverMappings` are written in. */
export const FUNCTION_PARAMETERS = 'TResult, TParent, TContext, TArgs';

/** The generic behind a loose field's resolver, which a directive can replace. */
export function resolverNameFor(directive: string | undefined): string {
  return directive ? `$LooseResolver$${asIdentifier(directive)}` : '$LooseResolver';
}

/** The generics behind loose signatures. Each follows an option of `typescript-resolvers`. */
export function planLoosePrelude(scope: Scope): Alias[] {
  const { rules, imports, loose } = scope;
  const { options } = loose;
  const inT = (name: string, spec: TypeSpec | undefined, otherwise?: string): Alias[] => {
    const text = spec ? imports.resolve(spec) : otherwise;
    return text ? [{ name, parameters: 'T', alternatives: [text] }] : [];
  };
  const info = options.info ? imports.resolve(options.info) : '$Info<$Schema, Child>';
  const generic = (name: string, alternatives: string[]): Alias => ({
    ...RESOLVER,
    name,
    alternatives,
  });
  const custom = (spec: TypeSpec, name: string, resolver: string): Alias[] => [
    { name, parameters: FUNCTION_PARAMETERS, alternatives: [functionText(spec, scope)] },
    generic(resolver, resolverForms(`${name}<$Result<Value>, Parent, Context, Args>`, scope)),
  ];
  const usual = `((${parameterList('Parent', 'Args', 'Context', scope, info)}) => $Result<$Result<Value>>)`;
  const subscription = `$LooseSubscription<Parent, Args, Context, ${info}, $Result<Value>, any>`;

  return [
    { name: '$LooseContext', alternatives: [rules.settings.contextType ? '$Context' : 'any'] },
    { name: '$LooseInfo', alternatives: [options.info ? info : '$ResolveInfo'] },
    ...inT('$LooseMaybe', options.maybe, 'T | null'),
    ...inT('$LooseNullable', undefined, options.maybe && '$Maybe<T> | $LooseMaybe<T>'),
    ...inT('$LooseInputMaybe', options.inputMaybe, 'T | null'),
    ...inT('$LooseWrapper', options.resultWrapper, 'globalThis.Promise<T> | T'),
    ...inT('$LooseWrapped', undefined, options.resultWrapper && 'T | $LooseWrapper<T>'),
    ...inT('$LooseField', options.fieldWrapper),
    ...inT('$LooseEntireField', options.entireFieldWrapper),
    ...(options.resolverFunction
      ? custom(options.resolverFunction, '$LooseFunction', '$LooseResolver')
      : [generic('$LooseResolver', resolverForms(usual, scope))]),
    ...[...options.resolversByDirective].flatMap(([directive, spec]) =>
      custom(spec, `$LooseFunction$${asIdentifier(directive)}`, resolverNameFor(directive)),
    ),
    generic('$LooseSubscriber', [subscription, `((...args: any[]) => ${subscription})`]),
    {
      name: '$LooseTypeResolver',
      parameters: 'Value, Context, Answer',
      alternatives: [
        `(value: Value, context: Context, ${infoParameter(scope)}) => $Result<Answer>`,
      ],
    },
  ];
}

/** A resolver as a function, and as each object that can hold one. */
export function resolverForms(resolver: string, { rules, loose }: Scope): string[] {
  const holders = [
    ...(rules.settings.callableOnly ? [] : ['']),
    ...(loose.options.takesStitching ? Object.values(STITCHING_KEYS) : []),
  ];
  return [resolver, ...holders.map((keys) => `{ ${keys}resolve: ${resolver} }`)];
}

export const STITCHING_KEYS = {
  legacy: 'fragment: string; ',
  current:
    "selectionSet: string | ((node: $ResolveInfo['fieldNodes'][number]) => $ResolveInfo['operation']['selectionSet']); ",
};

export function infoParameter({ loose }: Scope, type = '$LooseInfo'): string {
  return `info${loose.options.isInfoOptional ? '?' : ''}: ${type}`;
}

export function parameterList(
  parent: string,
  args: string,
  context: string,
  scope: Scope,
  info?: string,
): string {
  return `parent: ${parent}, args: ${args}, context: ${context}, ${infoParameter(scope, info)}`;
}

/** An import is a generic to apply. Anything else is already written in the parameters. */
function functionText(spec: TypeSpec, { imports }: Scope): string {
  const text = imports.resolve(spec);
  return spec.imported ? `${text}<${FUNCTION_PARAMETERS}>` : text;
}
