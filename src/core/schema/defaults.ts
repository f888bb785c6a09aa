import {
  Kind,
  print,
  versionInfo,
  type GraphQLSchema,
  type InputValueDefinitionNode,
} from 'graphql';
import { forEachInput, type InputValue } from '../../common/input-values.js';
import { ensure } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import { memoized, notableMembers, type Member } from './members.js';
import type { Definition } from './nodes.js';

/** Graphql 17 refuses a bad default. Graphql 16 drops it as it builds the schema. */
export function hasDefault(input: InputValue): boolean {
  return versionInfo.major > 16 ? !!input.astNode?.defaultValue : input.defaultValue !== undefined;
}

export function reportIgnoredDefaults(schema: GraphQLSchema, report: Report): void {
  for (const input of inputsWithDefaults(schema)) {
    const literal = input.astNode?.defaultValue;
    if (!literal || hasDefault(input)) continue;
    const message = `${print(literal)} is not a value of ${String(input.type)}, so "${input.name}" has no default.`;
    report.add('invalid-default', message, { at: literal });
  }
}

/** Finds why graphql 16 overflowed the stack: it reads an input's fields to read their defaults. */
export function reportCircularDefault(definitions: readonly Definition[], report: Report): void {
  const defaulted = new Map<string, InputValueDefinitionNode[]>();
  for (const node of definitions) {
    if (
      node.kind !== Kind.INPUT_OBJECT_TYPE_DEFINITION &&
      node.kind !== Kind.INPUT_OBJECT_TYPE_EXTENSION
    ) {
      continue;
    }
    const fields = node.fields?.filter(
      (field) => field.defaultValue && print(field.defaultValue).includes('{'),
    );
    ensure(defaulted, node.name.value, () => []).push(...(fields ?? []));
  }
  const next = (field: InputValueDefinitionNode): InputValueDefinitionNode[] =>
    defaulted.get(print(field.type).replace(/\W/g, '')) ?? [];
  const circular = [...defaulted.values()].flat().find((field) => {
    const reached = new Set(next(field));
    for (const step of reached) for (const further of next(step)) reached.add(further);
    return reached.has(field);
  });
  if (!circular) {
    const message = 'The types refer to one another too deeply for graphql to build them.';
    report.add('invalid-schema', message);
    return;
  }
  const message = `The default of "${circular.name.value}" depends on its own input type.`;
  const fix = 'Remove the default: graphql cannot build this schema.';
  report.add('invalid-default', message, { at: circular.defaultValue, severity: 'error', fix });
}

/** The arguments and input fields for which the SDL writes a default. */
export const inputsWithDefaults: (schema: GraphQLSchema) => readonly InputValue[] = memoized(
  (schema) => {
    const hasDefaults = (node: Member | null | undefined): boolean =>
      !!node && notableMembers(node).some(({ defaultValue }) => defaultValue);
    const types = Object.values(schema.getTypeMap()).filter(
      ({ astNode, extensionASTNodes }) =>
        hasDefaults(astNode) || extensionASTNodes.some(hasDefaults),
    );
    const inputs: InputValue[] = [];
    forEachInput(schema, (input) => input.astNode?.defaultValue && inputs.push(input), types);
    return inputs;
  },
);
