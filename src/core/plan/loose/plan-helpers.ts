// The generic types that `typescript` and `typescript-resolvers` export, which servers import.
// None names another, because a type of the schema may have taken that name.
import { upperFirst } from '../../options/cases.js';
import { asIdentifier } from '../names.js';
import type { Alias } from '../plan.js';
import type { Scope } from '../scope.js';
import { infoParameter, parameterList, resolverForms, STITCHING_KEYS } from './plan-prelude.js';

type Helper = readonly [name: string, parameters: string, ...alternatives: string[]];

const RESOLVER = 'Result, Parent = $NoArgs, Context = $NoArgs, Args = $NoArgs';
const KEYED = 'Result, Key extends string, Parent = $NoArgs, Context = $NoArgs, Args = $NoArgs';
const PICKING = 'T, Key extends keyof T';

const nowOrLater = (type: string): string => `globalThis.Promise<${type}> | ${type}`;

export function planLooseHelpers(scope: Scope): Alias[] {
  const all = [...valueHelpers(scope), ...resolverHelpers(scope), ...subscriptionHelpers(scope)];
  return all
    .filter(([name]) => scope.names.take(name))
    .map(([name, parameters, ...alternatives]) => ({ name, parameters, alternatives }));
}

function valueHelpers({ rules, loose }: Scope): Helper[] {
  const { fieldWrapper, entireFieldWrapper } = loose.options;
  const rest = 'globalThis.Omit<T, Key>';
  const helpers: (Helper | undefined | false)[] = [
    ['Maybe', 'T', '$LooseMaybe<T>'],
    ['InputMaybe', 'T', '$LooseInputMaybe<T>'],
    ['ResolverTypeWrapper', 'T', '$LooseWrapper<T>'],
    ['RequireFields', PICKING, '$RequireFields<T, Key>'],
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
    rules.settings.openMaps && ['WithIndex', 'T', 'T & { [key: string]: any }'],
    rules.settings.openMaps && ['ResolversObject', 'T', 'T & { [key: string]: any }'],
  ];
  return helpers.filter((helper) => !!helper);
}

function resolverHelpers(scope: Scope): Helper[] {
  const { rules, loose } = scope;
  const parameters = parameterList('Parent', 'Args', 'Context', scope);
  const applied = (name: string): string => `${name}<Result, Parent, Context, Args>`;
  const family = (infix: string, resolver: string): Helper[] => [
    [`ResolverFn${infix}`, RESOLVER, resolver],
    [`Resolver${infix}`, RESOLVER, ...resolverForms(resolver, scope)],
    [`Resolver${infix}WithResolve`, RESOLVER, `{ resolve: ${resolver} }`],
  ];
  const resolver = loose.options.resolverFunction
    ? applied('$LooseFunction')
    : `((${parameters}) => ${nowOrLater('Result')})`;
  const [legacy = '', current = ''] = Object.values(STITCHING_KEYS).map(
    (keys) => `{ ${keys}resolve: ${resolver} }`,
  );
  const stitching: Helper[] = [
    ['LegacyStitchingResolver', RESOLVER, legacy],
    ['NewStitchingResolver', RESOLVER, current],
    ['StitchingResolver', RESOLVER, legacy, current],
  ];
  const ofValue = (answer: string): string =>
    `(value: Parent, context: Context, ${infoParameter(scope)}) => ${nowOrLater(answer)}`;
  const federation: Helper[] = [
    ['ReferenceResolver', 'Result, Parent, Context', ofValue('Result')],
  ];
  return [
    ...family('', resolver),
    ...[...loose.options.resolversByDirective.keys()]
      .map(asIdentifier)
      .flatMap((name) => family(upperFirst(name), applied(`$LooseFunction$${name}`))),
    ...(loose.options.takesStitching ? stitching : []),
    ...(rules.schema.subgraph ? federation : []),
    ['TypeResolveFn', 'Names, Parent = $NoArgs, Context = $NoArgs', ofValue('$LooseMaybe<Names>')],
    ['IsTypeOfResolverFn', 'Parent = $NoArgs, Context = $NoArgs', ofValue('boolean')],
    ['NextResolverFn', 'Result', '() => globalThis.Promise<Result>'],
    [
      'DirectiveResolverFn',
      RESOLVER.replace('Result', 'Result = $NoArgs'),
      directiveResolverText(scope),
    ],
  ];
}

/** In the type parameters `Result`, `Parent`, `Context` and `Args`. */
export function directiveResolverText(scope: Scope): string {
  const parameters = parameterList('Parent', 'Args', 'Context', scope);
  return `(next: () => globalThis.Promise<Result>, ${parameters}) => ${nowOrLater('Result')}`;
}

function subscriptionHelpers(scope: Scope): Helper[] {
  const subscribe = (event: string): string =>
    `(${parameterList('Parent', 'Args', 'Context', scope)}) => ${nowOrLater(`globalThis.AsyncIterable<${event}>`)}`;
  const resolve = (event: string): string =>
    `(${parameterList(event, 'Args', 'Context', scope)}) => ${nowOrLater('Result')}`;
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
