import { isInputObjectType, isScalarType, specifiedScalarTypes } from 'graphql';
import { inlineShape } from '../literals.js';
import type { Alias, Shape } from '../plan.js';
import type { Scope } from '../scope.js';
import { RESOLVER } from '../signatures.js';

/** The generics behind loose signatures, and typescript-resolvers' helper types that servers import. */
export function planLoosePrelude({ rules, names, texts }: Scope): Alias[] {
  const { contextType, callableOnly } = rules.settings;
  const forms = (resolver: string): string[] =>
    callableOnly ? [resolver] : [resolver, `{ resolve: ${resolver} }`];

  const types = [...specifiedScalarTypes, ...rules.schema.types];
  const byType = (text: (type: (typeof types)[number]) => string): Shape =>
    types.map((type) => ({ name: type.name, type: text(type) }));
  const scalars = types.filter(isScalarType).map((type) => {
    const { input, plain } = texts.of(type);
    return {
      name: type.name,
      type: inlineShape([
        { name: 'input', type: input },
        { name: 'output', type: plain },
      ]),
    };
  });
  const stockResolver =
    '(parent: Parent, args: Args, context: Context, info: $ResolveInfo) => $Result<Value>';
  const stockParameters = 'Value, Parent = $NoArgs, Context = $NoArgs, Args = $NoArgs';

  const helpers: Alias[] = [
    { name: 'Maybe', parameters: 'Value', alternatives: ['Value', 'null'] },
    { name: 'InputMaybe', parameters: 'Value', alternatives: ['Value', 'null'] },
    {
      name: 'ResolverTypeWrapper',
      parameters: 'Value',
      alternatives: ['Value', 'globalThis.Promise<Value>'],
    },
    {
      name: 'RequireFields',
      parameters: 'Args, Name extends keyof Args',
      alternatives: ['$RequireFields<Args, Name>'],
    },
    { name: 'ResolverFn', parameters: stockParameters, alternatives: [stockResolver] },
    { name: 'Resolver', parameters: stockParameters, alternatives: forms(`(${stockResolver})`) },
    { name: 'Scalars', alternatives: [scalars] },
    {
      name: 'ResolversTypes',
      alternatives: [
        byType((type) => `${texts.of(type).result} | globalThis.Promise<${texts.of(type).result}>`),
      ],
    },
    {
      name: 'ResolversParentTypes',
      alternatives: [
        byType(
          (type) =>
            texts.of(type)[isScalarType(type) || isInputObjectType(type) ? 'plain' : 'value'],
        ),
      ],
    },
  ];
  // A schema that uses one of these names keeps it.
  const free = helpers.filter(({ name }) => names.take(name));
  for (const { name } of free.filter((helper) => helper.name.startsWith('Resolvers'))) {
    names.addSynonym(name, rules.settings.stockSpelling.typeName(name), false);
  }
  return [
    { name: '$LooseContext', alternatives: [contextType ? '$Context' : 'any'] },
    {
      ...RESOLVER,
      name: '$LooseResolver',
      alternatives: forms('$Resolver<Parent, $Result<Value>, Args, Child, Context>'),
    },
    ...free,
  ];
}
