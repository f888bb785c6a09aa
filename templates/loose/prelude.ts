import type { TypeSpec } from '../../src/core/options/type-spec.js';
import { asIdentifier } from '../../src/core/plan/names.js';
import { RESOLVER_PARAMETERS } from '../strict/signature.js';
import type { LooseWriter } from './writer.js';

/** The type parameters that `customResolverFn` and `directiveResolverMappings` are written in. */
const FUNCTION_PARAMETERS = 'TResult, TParent, TContext, TArgs';

/** The generic behind a loose field's resolver, which a directive can replace. */
export function resolverNameFor(directive: string | undefined): string {
  return directive ? `$LooseResolver$${asIdentifier(directive)}` : '$LooseResolver';
}

/** The generics behind loose signatures. Each follows an option of `typescript-resolvers`. */
export function writeLoosePrelude(out: LooseWriter): void {
  const { rules, runtime, configured, options } = out;
  function inT(name: string, spec: TypeSpec | undefined, otherwise?: string): void {
    const text = spec ? configured.type(spec) : otherwise;
    if (text) out.alias(name, text, { parameters: 'T' });
  }
  const resolver = (name: string, forms: string[]): void =>
    out.union(name, forms, { parameters: RESOLVER_PARAMETERS });
  function custom(spec: TypeSpec, name: string, resolverName: string): void {
    // An import is a generic to apply. Anything else is already written in the parameters.
    const text = configured.type(spec) + (spec.imported ? `<${FUNCTION_PARAMETERS}>` : '');
    out.alias(name, text, { parameters: FUNCTION_PARAMETERS });
    resolver(resolverName, resolverForms(`${name}<$Result<Value>, Parent, Context, Args>`, out));
  }

  const info = options.info ? configured.type(options.info) : '$Info<$Schema, Child>';
  out.alias('$LooseContext', rules.settings.contextType ? '$Context' : 'any');
  out.alias('$LooseInfo', options.info ? info : runtime.type('$ResolveInfo'));
  inT('$LooseMaybe', options.maybe, 'T | null');
  if (options.maybe)
    inT('$LooseNullable', undefined, `${runtime.type('$Maybe', 'T')} | $LooseMaybe<T>`);
  inT('$LooseInputMaybe', options.inputMaybe, 'T | null');
  inT('$LooseWrapper', options.resultWrapper, 'globalThis.Promise<T> | T');
  if (options.resultWrapper) inT('$LooseWrapped', undefined, 'T | $LooseWrapper<T>');
  inT('$LooseField', options.fieldWrapper);
  inT('$LooseEntireField', options.entireFieldWrapper);

  const usual = `((${parameterList('Parent', out, info)}) => $Result<$Result<Value>>)`;
  if (options.resolverFunction)
    custom(options.resolverFunction, '$LooseFunction', '$LooseResolver');
  else resolver('$LooseResolver', resolverForms(usual, out));
  for (const [directive, spec] of options.resolversByDirective)
    custom(spec, `$LooseFunction$${asIdentifier(directive)}`, resolverNameFor(directive));
  const parts = ['Parent, Args, Context', info, '$Result<Value>, any'];
  const subscription = runtime.type('$LooseSubscription', ...parts);
  resolver('$LooseSubscriber', [subscription, `((...args: any[]) => ${subscription})`]);
  out.alias(
    '$LooseTypeResolver',
    `(value: Value, context: Context, ${infoParameter(out)}) => $Result<Answer>`,
    { parameters: 'Value, Context, Answer' },
  );
}

/** A resolver as a function, and as each object that can hold one. */
export function resolverForms(resolver: string, out: LooseWriter): string[] {
  const plain = out.rules.settings.makeResolverTypeCallable ? [] : [`{ resolve: ${resolver} }`];
  return [resolver, ...plain, ...stitchingForms(resolver, out)];
}

/** The legacy and the current object of schema stitching, if the config takes them. */
export function stitchingForms(resolver: string, { options, runtime }: LooseWriter): string[] {
  if (!options.takesStitching) return [];
  const info = runtime.type('$ResolveInfo');
  const select = `(node: ${info}['fieldNodes'][number]) => ${info}['operation']['selectionSet']`;
  return [
    `{ fragment: string; resolve: ${resolver} }`,
    `{ selectionSet: string | (${select}); resolve: ${resolver} }`,
  ];
}

export function infoParameter({ options }: LooseWriter, type = '$LooseInfo'): string {
  return `info${options.isInfoOptional ? '?' : ''}: ${type}`;
}

export function parameterList(parent: string, out: LooseWriter, info?: string): string {
  return `parent: ${parent}, args: Args, context: Context, ${infoParameter(out, info)}`;
}
