// The hand-written half of a large server. Both sides compile the same text.
import { getNullableType, isNonNullType, isObjectType, isSpecifiedScalarType } from 'graphql';

const PRIMITIVES = { Int: 'number', Float: 'number', Boolean: 'boolean' };

function objectTypes(schema) {
  return Object.values(schema.getTypeMap()).filter(
    (type) => isObjectType(type) && !type.name.startsWith('__'),
  );
}

function isRoot(schema, type) {
  return type === schema.getQueryType() || type === schema.getMutationType();
}

export function modelledTypes(schema) {
  const isNode = (type) => type.getInterfaces().some(({ name }) => /^Node(Copy\d+)?$/.test(name));
  return objectTypes(schema).filter((type) => isNode(type) && !isRoot(schema, type));
}

function isColumn({ args, type }) {
  return args.length === 0 && isSpecifiedScalarType(getNullableType(type));
}

function columnType(type) {
  return (
    (PRIMITIVES[getNullableType(type).name] ?? 'string') + (isNonNullType(type) ? '' : ' | null')
  );
}

export function modelsCode(schema) {
  const models = modelledTypes(schema).map((type) => {
    const columns = Object.values(type.getFields()).filter(isColumn);
    const lines = columns.map((field) => `  ${field.name}: ${columnType(field.type)};\n`);
    return `export interface ${type.name}Row {\n${lines.join('')}}`;
  });
  return `export interface Context { load<T>(key: unknown, args: object): Promise<T> }\n${models.join('\n')}\n`;
}

/** A resolver for each field that nothing else supplies. Its result type is inferred from the field. */
export function resolversCode(schema) {
  const modelled = new Set(modelledTypes(schema));
  const maps = objectTypes(schema).flatMap((type) => {
    const isOpen = (field) =>
      isRoot(schema, type) || (modelled.has(type) ? !isColumn(field) : field.args.length > 0);
    const key = modelled.has(type) ? 'parent.id' : 'parent';
    const lines = Object.values(type.getFields())
      .filter(isOpen)
      .map(({ name }) => `    ${name}: (parent, args, context) => context.load(${key}, args),\n`);
    return lines.length > 0 ? `  ${type.name}: {\n${lines.join('')}  },\n` : [];
  });
  return `import type { Resolvers } from './generated.js';\nimport { scalars } from './scalars.js';\n\nexport const resolvers: Resolvers = {\n  ...scalars,\n${maps.join('')}};\n`;
}
