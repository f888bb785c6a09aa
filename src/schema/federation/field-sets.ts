import {
  getNamedType,
  GraphQLError,
  isAbstractType,
  isCompositeType,
  isLeafType,
  isUnionType,
  Kind,
  parse,
  type ConstDirectiveNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  type SelectionNode,
} from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { argumentOf } from '../nodes.js';

export interface SelectedField {
  readonly field: GraphQLField<unknown, unknown>;
  /** Whether it is selected in a fragment, and so is sent for some types only. */
  readonly conditional: boolean;
  readonly below: FieldSet | undefined;
}

export type FieldSet = ReadonlyMap<string, SelectedField>;

/** Reads the `fields` argument of `@key` or `@requires` as a selection on `owner`. */
export function readFieldSet(
  schema: GraphQLSchema,
  owner: GraphQLCompositeType,
  directive: ConstDirectiveNode,
  report: Report,
): FieldSet {
  const value = argumentOf(directive, 'fields');
  const refuse = (message: string, fix?: string): void => {
    report.add('invalid-field-set', `@${directive.name.value}: ${message}`, {
      at: value ?? directive,
      fix,
    });
  };

  type Selection = readonly [GraphQLCompositeType, SelectionNode, conditional: boolean];

  function select(selections: Selection[]): FieldSet {
    const found = new Map<string, Omit<SelectedField, 'below'> & { below: Selection[] }>();
    // Fragments add to the list while it is read.
    for (const [type, node, conditional] of selections) {
      if (node.kind === Kind.FRAGMENT_SPREAD) refuse('a field set cannot name a fragment.');
      else if (node.kind === Kind.INLINE_FRAGMENT) {
        const name = node.typeCondition?.name.value ?? type.name;
        const narrowed = schema.getType(name);
        const narrows = conditional || (narrowed !== type && isAbstractType(type));
        if (!isCompositeType(narrowed)) refuse(`"${name}" is not a type with fields.`);
        else
          for (const inner of node.selectionSet.selections)
            selections.push([narrowed, inner, narrows]);
      } else if (node.name.value !== '__typename') {
        const name = node.name.value;
        const fields = isUnionType(type) ? {} : type.getFields();
        const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
        if (!field) {
          refuse(`${type.name} has no field "${name}".`, didYouMean(name, Object.keys(fields)));
          continue;
        }
        const child = getNamedType(field.type);
        if (isLeafType(child) === !!node.selectionSet) {
          refuse(`${type.name}.${name} ${node.selectionSet ? 'takes no' : 'needs a'} selection.`);
        }
        const entry = found.get(name) ?? { field, conditional, below: [] };
        if (isCompositeType(child)) {
          for (const inner of node.selectionSet?.selections ?? [])
            entry.below.push([child, inner, false]);
        }
        found.set(name, { ...entry, conditional: entry.conditional && conditional });
      }
    }
    return new Map(
      [...found].map(([name, entry]) => [
        name,
        { ...entry, below: entry.below.length > 0 ? select(entry.below) : undefined },
      ]),
    );
  }

  const nodes = value?.kind === Kind.STRING ? parseSelections(value.value) : undefined;
  if (!nodes) refuse('"fields" must be a string of fields, such as "id" or "sku owner { id }".');
  return select((nodes ?? []).map((node) => [owner, node, false]));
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
