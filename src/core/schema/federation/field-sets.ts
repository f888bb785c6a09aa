import {
  getNamedType,
  GraphQLError,
  isCompositeType,
  isLeafType,
  isUnionType,
  Kind,
  parse,
  type ConstDirectiveNode,
  type GraphQLCompositeType,
  type GraphQLSchema,
  type SelectionNode,
} from 'graphql';
import { own } from '../../../common/objects.js';
import type { Report } from '../../../diagnostics/report.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { argumentOf } from '../nodes.js';
import { selectFields, type FieldSet, type SelectOptions } from './select-fields.js';

/** Reads the `fields` argument of `@key` or `@requires` as a selection on `owner`. */
export function readFieldSet(
  schema: GraphQLSchema,
  owner: GraphQLCompositeType,
  directive: ConstDirectiveNode,
  report: Report,
  options: SelectOptions,
): FieldSet {
  const value = argumentOf(directive, 'fields');
  const refuse = (message: string, fix?: string): void => {
    report.add('invalid-field-set', `@${directive.name.value}: ${message}`, {
      at: value ?? directive,
      fix,
    });
  };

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
          refuse(`${type.name} has no field "${name}".`, didYouMean(name, Object.keys(fields)));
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
  return selectFields(schema, owner, nodes ?? [], options);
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
