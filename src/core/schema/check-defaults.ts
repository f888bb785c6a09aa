import {
  Kind,
  print,
  versionInfo,
  type GraphQLSchema,
  type InputValueDefinitionNode,
} from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { inputsWithDefaults, type InputValue } from './input-values.js';
import { ensure } from '../../common/objects.js';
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
    report.add(
      'invalid-schema',
      'The types refer to one another too deeply for graphql to build them.',
    );
    return;
  }
  report.add(
    'invalid-default',
    `The default of "${circular.name.value}" depends on its own input type.`,
    {
      at: circular.defaultValue,
      severity: 'error',
      fix: 'Remove the default: graphql cannot build this schema.',
    },
  );
}
