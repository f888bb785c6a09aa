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
  type NameNode,
  type SelectionNode,
} from 'graphql';
import { own } from '../../../common/objects.js';
import type { Details, Report, Span } from '../../../diagnostics/report.js';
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
