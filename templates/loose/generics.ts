import { upperFirst } from '../../src/core/options/cases.js';
import type { TypeSpec } from '../../src/core/options/type-spec.js';
import { asIdentifier } from '../../src/core/plan/names.js';
import { ANY_KEY } from '../declarations.js';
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
function resolverForms(resolver: string, out: LooseWriter): string[] {
  const plain = out.rules.settings.makeResolverTypeCallable ? [] : [`{ resolve: ${resolver} }`];
  return [resolver, ...plain, ...stitchingForms(resolver, out)];
}

/** The legacy and the current object of schema stitching, if the config takes them. */
function stitchingForms(resolver: string, { options, runtime }: LooseWriter): string[] {
  if (!options.takesStitching) return [];
  const info = runtime.type('$ResolveInfo');
  const select = `(node: ${info}['fieldNodes'][number]) => ${info}['operation']['selectionSet']`;
  return [
    `{ fragment: string; resolve: ${resolver} }`,
    `{ selectionSet: string | (${select}); resolve: ${resolver} }`,
  ];
}

function infoParameter({ options }: LooseWriter, type = '$LooseInfo'): string {
  return `info${options.isInfoOptional ? '?' : ''}: ${type}`;
}

function parameterList(parent: string, out: LooseWriter, info?: string): string {
  return `parent: ${parent}, args: Args, context: Context, ${infoParameter(out, info)}`;
}

type Helper = readonly [name: string, parameters: string, ...alternatives: string[]];

const RESOLVER = 'Result, Parent = $NoArgs, Context = $NoArgs, Args = $NoArgs';
const KEYED = 'Result, Key extends string, Parent = $NoArgs, Context = $NoArgs, Args = $NoArgs';
const PICKING = 'T, Key extends keyof T';

const nowOrLater = (type: string): string => `globalThis.Promise<${type}> | ${type}`;

/**
 * The generic types that `typescript` and `typescript-resolvers` export, which servers import.
 * None names another, because a type of the schema may have taken that name.
 */
export function writeLooseHelpers(out: LooseWriter): void {
  const all = [...valueHelpers(out), ...resolverHelpers(out), ...subscriptionHelpers(out)];
  for (const [name, parameters, ...alternatives] of all)
    if (out.names.take(name)) out.union(name, alternatives, { parameters });
}

function valueHelpers({ rules, names, runtime, options }: LooseWriter): Helper[] {
  const { fieldWrapper, entireFieldWrapper } = options;
  const rest = 'globalThis.Omit<T, Key>';
  const helpers: (Helper | undefined | false)[] = [
    ['Maybe', 'T', '$LooseMaybe<T>'],
    ['InputMaybe', 'T', '$LooseInputMaybe<T>'],
    ['ResolverTypeWrapper', 'T', '$LooseWrapper<T>'],
    !names.isTaken('RequireFields') && [
      'RequireFields',
      PICKING,
      runtime.type('$RequireFields', 'T, Key'),
    ],
    ['Omit', 'T, Key extends string | number | symbol', rest],
    ['MakeOptional', PICKING, `${rest} & { [Name in Key]?: $LooseMaybe<T[Name]> }`],
    ['MakeMaybe', PICKING, `${rest} & { [Name in Key]: $LooseMaybe<T[Name]> }`],
    ['MakeEmpty', PICKING, '{ [Name in Key]?: never }'],
    ['Exact', 'T', '{ [Name in keyof T]: T[Name] }'],
    [
      'Incremental',
      'T',
      'T',
      "{ [Name in keyof T]?: Name extends '__typename' | ' $fragmentName' ? T[Name] : never }",
    ],
    ['EnumResolverSignature', 'T, Values = any', '{ [Name in keyof T]?: Values }'],
    fieldWrapper && ['FieldWrapper', 'T', '$LooseField<T>'],
    entireFieldWrapper && ['EntireFieldWrapper', 'T', '$LooseEntireField<T>'],
    rules.settings.useIndexSignature && ['WithIndex', 'T', `T & ${ANY_KEY}`],
    rules.settings.useIndexSignature && ['ResolversObject', 'T', `T & ${ANY_KEY}`],
  ];
  return helpers.filter((helper) => !!helper);
}

function resolverHelpers(out: LooseWriter): Helper[] {
  const { rules, options } = out;
  const parameters = parameterList('Parent', out);
  const applied = (name: string): string => `${name}<Result, Parent, Context, Args>`;
  const family = (infix: string, resolver: string): Helper[] => [
    [`ResolverFn${infix}`, RESOLVER, resolver],
    [`Resolver${infix}`, RESOLVER, ...resolverForms(resolver, out)],
    [`Resolver${infix}WithResolve`, RESOLVER, `{ resolve: ${resolver} }`],
  ];
  const resolver = options.resolverFunction
    ? applied('$LooseFunction')
    : `((${parameters}) => ${nowOrLater('Result')})`;
  const [legacy = '', current = ''] = stitchingForms(resolver, out);
  const stitching: Helper[] = [
    ['LegacyStitchingResolver', RESOLVER, legacy],
    ['NewStitchingResolver', RESOLVER, current],
    ['StitchingResolver', RESOLVER, legacy, current],
  ];
  const ofValue = (answer: string): string =>
    `(value: Parent, context: Context, ${infoParameter(out)}) => ${nowOrLater(answer)}`;
  const federation: Helper[] = [
    ['ReferenceResolver', 'Result, Parent, Context', ofValue('Result')],
  ];
  return [
    ...family('', resolver),
    ...[...options.resolversByDirective.keys()]
      .map(asIdentifier)
      .flatMap((name) => family(upperFirst(name), applied(`$LooseFunction$${name}`))),
    ...(options.takesStitching ? stitching : []),
    ...(rules.schema.subgraph ? federation : []),
    ['TypeResolveFn', 'Names, Parent = $NoArgs, Context = $NoArgs', ofValue('$LooseMaybe<Names>')],
    ['IsTypeOfResolverFn', 'Parent = $NoArgs, Context = $NoArgs', ofValue('boolean')],
    ['NextResolverFn', 'Result', '() => globalThis.Promise<Result>'],
    ['DirectiveResolverFn', RESOLVER.replace('Result', 'Result = $NoArgs'), directiveResolver(out)],
  ];
}

/** In the type parameters `Result`, `Parent`, `Context` and `Args`. */
export function directiveResolver(out: LooseWriter): string {
  const parameters = parameterList('Parent', out);
  return `(next: () => globalThis.Promise<Result>, ${parameters}) => ${nowOrLater('Result')}`;
}

function subscriptionHelpers(out: LooseWriter): Helper[] {
  const subscribe = (event: string): string =>
    `(${parameterList('Parent', out)}) => ${nowOrLater(`globalThis.AsyncIterable<${event}>`)}`;
  const resolve = (event: string): string =>
    `(${parameterList(event, out)}) => ${nowOrLater('Result')}`;
  const event = '{ [Name in Key]: Result }';
  const keyed = `{ subscribe: ${subscribe(event)}; resolve?: ${resolve(event)} }`;
  const resolving = `{ subscribe: ${subscribe('any')}; resolve: ${resolve('any')} }`;
  return [
    ['SubscriptionSubscribeFn', RESOLVER, subscribe('Result')],
    ['SubscriptionResolveFn', RESOLVER, resolve('Parent')],
    ['SubscriptionSubscriberObject', KEYED, keyed],
    ['SubscriptionResolverObject', RESOLVER, resolving],
    ['SubscriptionObject', KEYED, keyed, resolving],
    [
      'SubscriptionResolver',
      KEYED,
      keyed,
      resolving,
      `((...args: any[]) => ${keyed} | ${resolving})`,
    ],
  ];
}
