import {
  doTypesOverlap,
  getNamedType,
  GraphQLError,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isTypeSubTypeOf,
  isUnionType,
  Kind,
  parse,
  TypeNameMetaFieldDef,
  type ConstDirectiveNode,
  type GraphQLCompositeType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type NameNode,
  type SelectionNode,
} from 'graphql';
import { ensure, own } from '../../../common/objects.js';
import type { Details, Report, Span } from '../../../diagnostics/report.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { argumentOf } from '../nodes.js';

/** Reads the `fields` argument of `@key` or `@requires` as a selection on `owner`. */
export function readFieldSet(
  schema: GraphQLSchema,
  owner: GraphQLCompositeType,
  directive: ConstDirectiveNode,
  report: Report,
  offersTypeName: boolean,
): FieldSet {
  const value = argumentOf(directive, 'fields');
  const refuse = (message: string, details?: Details): void => {
    report.add('invalid-field-set', `@${directive.name.value}: ${message}`, {
      at: value ?? directive,
      ...details,
    });
  };

  /** The string may hold a name several times, of which only this one is misspelt. */
  function spanOf({ value: name, loc }: NameNode): Span | undefined {
    const span = value && report.locate(value);
    if (!span || !loc) return undefined;
    const word = new RegExp(`(?<=\\W|\\\\[nrt])${name}\\b`, 'g');
    const earlier = loc.source.body.slice(0, loc.start).match(word)?.length ?? 0;
    const found = [...span.source.body.slice(span.start, span.end).matchAll(word)][earlier];
    const start = span.start + (found?.index ?? 0);
    return found && { ...span, start, end: start + name.length };
  }

  function check(type: GraphQLCompositeType, nodes: readonly SelectionNode[]): void {
    for (const node of nodes) {
      if (node.kind === Kind.FRAGMENT_SPREAD) refuse('a field set cannot name a fragment.');
      else if (node.kind === Kind.INLINE_FRAGMENT) {
        const name = node.typeCondition?.name.value ?? type.name;
        const narrowed = schema.getType(name);
        if (isCompositeType(narrowed)) check(narrowed, node.selectionSet.selections);
        else refuse(`"${name}" is not a type with fields.`);
      } else if (node.name.value !== '__typename') {
        const name = node.name.value;
        const fields = isUnionType(type) ? {} : type.getFields();
        const field = own(fields, name);
        if (!field) {
          refuse(`${type.name} has no field "${name}".`, {
            fix: didYouMean(name, Object.keys(fields)),
            editAt: [spanOf(node.name)],
          });
          continue;
        }
        const child = getNamedType(field.type);
        if (isLeafType(child) === !!node.selectionSet) {
          refuse(`${type.name}.${name} ${node.selectionSet ? 'takes no' : 'needs a'} selection.`);
        }
        if (isCompositeType(child)) check(child, node.selectionSet?.selections ?? []);
      }
    }
  }

  const nodes = value?.kind === Kind.STRING ? parseSelections(value.value) : undefined;
  if (!nodes) refuse('"fields" must be a string of fields, such as "id" or "sku owner { id }".');
  check(owner, nodes ?? []);
  return selectFields(schema, owner, nodes ?? [], offersTypeName);
}

function parseSelections(text: string): readonly SelectionNode[] | undefined {
  try {
    const [operation, ...rest] = parse(
      text.trimStart().startsWith('{') ? text : `{${text}\n}`,
    ).definitions;
    const isOne = operation?.kind === Kind.OPERATION_DEFINITION && rest.length === 0;
    return isOne ? operation.selectionSet.selections : undefined;
  } catch (error) {
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

interface SelectedField {
  readonly type: GraphQLOutputType;
  /** The values that `__typename` can have, where they are known. */
  readonly typeNames?: readonly string[] | undefined;
  /** Whether it may be absent, as in a fragment that does not apply. */
  readonly conditional: boolean;
  /** What the gateway sends of the field's value: one of these, by the value's type. */
  readonly below?: readonly FieldSet[] | undefined;
}

export type FieldSet = ReadonlyMap<string, SelectedField>;

interface Collected {
  readonly type: GraphQLOutputType;
  conditional: boolean;
  readonly below: SelectionNode[];
}

/**
 * What a gateway sends for a selection on `owner`. It need not send an unselected `__typename`.
 * With `offersTypeName`, a nested value that does not select it has it as a conditional field.
 */
function selectFields(
  schema: GraphQLSchema,
  owner: GraphQLCompositeType,
  selections: readonly SelectionNode[],
  offersTypeName: boolean,
): FieldSet {
  const ids = new Map<SelectionNode, number>();

  function collect(
    type: GraphQLCompositeType,
    nodes: readonly SelectionNode[],
  ): Map<string, Collected> {
    const found = new Map<string, Collected>();
    const visit = (node: SelectionNode, on: GraphQLCompositeType, conditional: boolean): void => {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        const narrowed = schema.getType(node.typeCondition?.name.value ?? on.name);
        if (!isCompositeType(narrowed) || !doTypesOverlap(schema, on, narrowed)) return;
        const applies = isTypeSubTypeOf(schema, on, narrowed);
        for (const inner of node.selectionSet.selections)
          visit(inner, applies ? on : narrowed, conditional || !applies);
      } else if (node.kind === Kind.FIELD) {
        const name = node.name.value;
        const fields = isUnionType(on) ? undefined : on.getFields();
        const field = name === '__typename' ? TypeNameMetaFieldDef : own(fields, name);
        if (!field) return;
        const entry = ensure(found, name, () => ({ type: field.type, conditional, below: [] }));
        entry.conditional &&= conditional;
        entry.below.push(...(node.selectionSet?.selections ?? []));
      }
    };
    for (const node of nodes) visit(node, type, false);
    return found;
  }

  /** Types that select alike share a field set, so that a wide interface gives a short type. */
  function select(
    types: readonly GraphQLCompositeType[],
    nodes: readonly SelectionNode[],
    addsTypeName = false,
  ): FieldSet[] {
    const groups = new Map<string, { found: Map<string, Collected>; typeNames: string[] }>();
    for (const type of types) {
      const found = collect(type, nodes);
      if (addsTypeName && !found.has('__typename'))
        found.set('__typename', { type: TypeNameMetaFieldDef.type, conditional: true, below: [] });
      const signature = [...found].map(([name, entry]) => [
        name,
        entry.conditional,
        String(entry.type),
        entry.below.map((node) => ensure(ids, node, () => ids.size)),
      ]);
      const group = ensure(groups, JSON.stringify(signature), () => ({ found, typeNames: [] }));
      if (!isAbstractType(type)) group.typeNames.push(type.name);
    }
    return [...groups.values()].map(
      ({ found, typeNames }) =>
        new Map(
          [...found].map(([name, { type, conditional, below }]) => [
            name,
            name === '__typename' && typeNames.length > 0
              ? { type, conditional, typeNames }
              : { type, conditional, below: selectBelow(type, below) },
          ]),
        ),
    );
  }

  function selectBelow(
    type: GraphQLOutputType,
    nodes: readonly SelectionNode[],
  ): FieldSet[] | undefined {
    const named = getNamedType(type);
    if (!isCompositeType(named)) return undefined;
    // Every implementer of an interface may live in other subgraphs.
    const members = isAbstractType(named) ? schema.getPossibleTypes(named) : [];
    return select(members.length > 0 ? members : [named], nodes, offersTypeName);
  }

  return select([owner], selections)[0] ?? new Map();
}
