// Finds what of the schema stands near a compiler error: fields, generated names and identifiers.
import type { GraphQLNamedType } from 'graphql';
import { splitCoordinate } from '../../core/model/resolver-slots.js';
import type { Field } from '../../core/model/rules.js';
import { rangeOf } from '../../typescript/code-style.js';
import { holds, nodesAt, stringValue } from '../../typescript/parse-module.js';
import type { GeneratedUse } from '../generated-uses.js';
import type { Fault } from './faults.js';
import { coordinatesIn } from './require-resolvers.js';
import { resolversAround, type Subject } from './subject.js';

interface OwnedField {
  readonly owner: GraphQLNamedType;
  readonly field: Field | undefined;
}

interface Surroundings {
  /** The fields whose resolver holds the fault, or whose types its statement uses. */
  readonly fields: readonly OwnedField[];
  /** The generated names around it, the nearest first. */
  readonly uses: readonly GeneratedUse[];
  /** The identifiers of the code that it marks. */
  readonly words: readonly string[];
}

export function surroundingsOf(
  fault: Fault,
  { server, names, files, coverage, uses: finder }: Subject,
): Surroundings {
  const fieldAt = (typeName: string | undefined, key: string | undefined): OwnedField[] => {
    const owner = server.schema.graphql.getType(typeName ?? '');
    const fields = owner && 'getFields' in owner ? Object.values(owner.getFields()) : [];
    const field = (fields as Field[]).find(({ name }) => name === key);
    return owner ? [{ owner, field: field && 'args' in field ? field : undefined }] : [];
  };
  const coordinates = fault.missing ? [fault.missing] : coordinatesIn(fault);
  const { path, offset } = fault;
  const file = offset === undefined || coordinates.length > 0 ? undefined : finder.fileAt(path);
  if (!file || offset === undefined) {
    const fields = coordinates.flatMap((one) => fieldAt(...splitCoordinate(one)));
    return { fields, uses: [], words: [] };
  }

  const nodes = nodesAt(file.program, offset).slice(0, -1);
  const resolvers = resolversAround(file, offset, { coverage });
  const scope =
    nodes.find(
      (node) => 'key' in node && resolvers.some(({ at }) => at.start === node.key.start),
    ) ?? nodes.at(-1);
  const distance = ({ node }: GeneratedUse): number => Math.abs(rangeOf(node).start - offset);
  const uses = (files.get(path)?.uses ?? [])
    .filter(({ node }) => scope && holds(scope, rangeOf(node).start))
    .sort((a, b) => distance(a) - distance(b));
  const fields = [
    ...resolvers.flatMap(({ typeName, key }) => fieldAt(typeName, key)),
    ...uses.flatMap(({ name, ancestors }) => {
      const { typeName, fieldName } = names.meaningOf(name) ?? {};
      const indexed = ancestors.find((node) => node.type === 'TSIndexedAccessType')?.indexType;
      const key =
        fieldName ?? (indexed?.type === 'TSLiteralType' ? stringValue(indexed.literal) : undefined);
      return key === undefined ? [] : fieldAt(typeName, key);
    }),
  ];
  const marked = nodes.findLast(
    (node) => node.start === offset && !/Statement|Declarat|Method/.test(node.type),
  );
  const { start, end } = rangeOf(marked ?? nodes[0] ?? file.program);
  const isKey = resolvers.some(({ at }) => at.start === offset);
  return {
    fields,
    uses,
    words: (!isKey && file.text.slice(start, Math.min(end, start + 120)).match(/\w+/g)) || [],
  };
}
