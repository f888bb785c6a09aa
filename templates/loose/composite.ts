import { isAbstractType, isUnionType, type GraphQLCompositeType } from 'graphql';
import type { Field, FieldOwner } from '../../src/core/model/rules.js';
import type { Property } from '../literals.js';
import { memberNames } from '../strict/composite.js';
import { referenceType, requiredFields, writeReference } from '../strict/entity.js';
import { writeResolverMap, type ResolversEntry } from '../strict/resolver-map.js';
import {
  argumentsType,
  fieldSignature,
  referenceContext,
  resolverType,
  writeArguments,
} from '../strict/signature.js';
import type { Focus } from '../writer.js';
import { looseArgument, receivedArguments } from './input.js';
import { resolverNameFor } from './generics.js';
import { writeLooseValues } from './values.js';
import type { LooseWriter } from './writer.js';

/** An object type, an interface or a union. Its resolvers are optional unless the config says not. */
export function writeLooseComposite(type: GraphQLCompositeType, out: LooseWriter): ResolversEntry {
  const { rules, types, runtime, options } = out;
  const resolvers = isUnionType(type)
    ? []
    : rules.fieldsOf(type).map((field) => fieldResolver(type, field, out));
  resolvers.push(...typeResolvers(type, resolvers, out));
  const generic = {
    parameters: `Context$ = $LooseContext, Parent$ = ${types.value(type)}`,
    passed: 'Context$, Parent$',
    isOpen: rules.settings.useIndexSignature,
  };
  const reference = referenceType(type, out);
  if (reference) {
    const result = types.named(type, 'result').text;
    const answer = runtime.type('$Maybe', `$Result<${result}> | Reference$`);
    const resolver = `$LooseTypeResolver<Reference$, ${referenceContext(type, 'Context$', out)}, ${answer}>`;
    resolvers.push({ name: '__resolveReference', type: resolver });
    generic.parameters += `, Reference$ = ${reference}`;
    generic.passed += ', Reference$';
  }

  writeLooseValues(type, out);
  const isInterface = options.asInterface.has('arguments');
  if (!isUnionType(type)) writeArguments(type, out, (one) => looseArgument(one, out), isInterface);
  // The references of `typescript-resolvers` also hold whatever a `@requires` may have asked for.
  const federated = rules.federated(type);
  const requires = [...(federated?.requires.values() ?? [])];
  writeReference(type, out, new Map(requires.flatMap((fields) => [...fields])));
  const entry = writeResolverMap(type, resolvers, out, generic);
  const isAlwaysRequired = options.avoidsOptional.has('resolvers') && !federated;
  return isAlwaysRequired ? { ...entry, isOptionalIfSupplied: false } : entry;
}

/** The type's values, and in `X$Fields` the resolvers that are asked about. Any other is just a key. */
export function writeFocused(
  type: GraphQLCompositeType,
  focus: Focus,
  out: LooseWriter,
): undefined {
  writeLooseValues(type, out);
  const asked = focus.fieldsByType.get(type.name);
  if (!asked || isUnionType(type)) return;
  const resolvers = out.rules.fieldsOf(type).map((field) => {
    if (!asked.has(field.name)) return { name: field.name, type: 'never' };
    const properties = field.args.map((one) => looseArgument(one, out));
    if (properties.length > 0) out.alias(argumentsType(type, field, out), properties);
    // What a model supplies does not depend on the parent. Without it, like fields share one type.
    return fieldResolver(type, field, out, { parent: 'unknown', context: '$LooseContext' });
  });
  out.alias(`${type.name}$Fields`, resolvers);
}

/** `__resolveType` or `__isTypeOf`, and the same under `internalResolversPrefix`. */
function typeResolvers(
  type: GraphQLCompositeType,
  fields: readonly Property[],
  out: LooseWriter,
): Property[] {
  const stem = isAbstractType(type) ? 'resolveType' : 'isTypeOf';
  const answer = isAbstractType(type)
    ? out.runtime.type('$Maybe', memberNames(type, out))
    : 'boolean';
  return [...new Set([out.options.internalPrefix + stem, `__${stem}`])]
    .filter((name) => fields.every((field) => field.name !== name))
    .map((name) => ({ name, type: `$LooseTypeResolver<Parent$, Context$, ${answer}>` }));
}

function fieldResolver(
  owner: FieldOwner,
  field: Field,
  out: LooseWriter,
  { parent, context } = { parent: 'Parent$', context: 'Context$' },
): Property {
  const required = requiredFields(owner, field, out);
  const given = {
    parent: required ? `${parent} & ${required}` : parent,
    value: out.result(field),
    context,
  };
  const declared = fieldSignature(owner, field, given, out);
  const signature = { ...declared, args: receivedArguments(field, declared.args, out) };
  const mapped = field.astNode?.directives?.findLast(({ name }) =>
    out.options.resolversByDirective.has(name.value),
  );
  const generic = out.rules.isSubscription(owner)
    ? '$LooseSubscriber'
    : resolverNameFor(mapped?.name.value);
  return { name: field.name, type: resolverType(signature, generic), doc: field };
}
