import { readFileSync } from 'node:fs';
import { buildSchema, Kind, parse, print, printSchema, visit } from 'graphql';

/** GitHub's schema. Printing it drops the repeated fields, so neither side spends time on a warning. */
export function largeSchema() {
  const sdl = readFileSync('node_modules/@octokit/graphql-schema/schema.graphql', 'utf8');
  return printSchema(buildSchema(sdl, { assumeValid: true }));
}

/** Renamed copies of a schema, one SDL text each. Their root fields join the first copy's roots. */
export function copiesOf(sdl, count) {
  const { definitions } = parse(sdl, { noLocation: true });
  const types = definitions.filter(({ kind }) => kind !== Kind.DIRECTIVE_DEFINITION);
  const isRoot = (name) => name === 'Query' || name === 'Mutation';
  const renamed = new Set(types.map(({ name }) => name.value).filter((name) => !isRoot(name)));

  function copy(number) {
    const rename = (node) => ({
      ...node,
      name: { ...node.name, value: `${node.name.value}Copy${number}` },
    });
    const renameType = (node) => (renamed.has(node.name.value) ? rename(node) : undefined);
    const copied = types.map((type) => {
      const node = visit(type, { NamedType: renameType });
      if (!isRoot(node.name.value)) return rename(node);
      const fields = node.fields.filter(({ name }) => name.value !== 'id').map(rename);
      return { kind: Kind.OBJECT_TYPE_EXTENSION, name: node.name, fields };
    });
    return print({ kind: Kind.DOCUMENT, definitions: copied });
  }
  return [sdl, ...Array.from({ length: count - 1 }, (_, index) => copy(index + 2))];
}
