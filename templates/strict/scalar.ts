import type { GraphQLScalarType } from 'graphql';
import { BUILT_IN_SCALARS } from '../../src/core/options/settings.js';
import { NATIVE_TYPES, scalarSetting } from '../../src/core/model/scalar-settings.js';
import { literal, PURE } from '../literals.js';
import type { Writer } from '../writer.js';
import type { ResolversEntry } from './resolver-map.js';

/** A scalar that the config implements has no key in `Resolvers`. */
export function writeScalar(type: GraphQLScalarType, out: Writer): ResolversEntry | undefined {
  const { rules, names, runtime } = out;
  const { name } = type;
  const { implementation, brand } = scalarSetting(rules, name);
  writeScalarTypes(type, out);
  writeBrand(type, out);
  if (implementation ?? brand) return undefined;
  const optional = !rules.required.requirementOf(type);
  return { name, type: runtime.type('$Scalar', names.of(name)), optional, isWhole: true };
}

export function writeScalarTypes(type: GraphQLScalarType, out: Writer): void {
  const { rules, names, runtime, configured } = out;
  const { input, output, implementation, brand } = scalarSetting(rules, type.name);
  const parser = !brand && implementation && `typeof ${configured.value(implementation)}`;
  let text = input && configured.type(input);
  if (brand) text = runtime.type('$Brand', NATIVE_TYPES[brand].input, literal(type.name));
  else if (parser)
    text = text ? runtime.type('$ParsedBy', parser, text) : runtime.type('$Parsed', parser);
  out.alias(names.of(type.name), text ?? 'unknown', { doc: type });
  if (output) out.alias(`${type.name}$Output`, configured.type(output));
}

export function writeBrand(type: GraphQLScalarType, out: Writer): void {
  const { brand } = scalarSetting(out.rules, type.name);
  if (!brand || out.rules.typesOnly) return;
  const name = out.names.of(type.name);
  const made = out.runtime.call('$brand', literal(brand));
  out.declare(
    `export const ${name}: (value: ${NATIVE_TYPES[brand].output}) => ${name} = ${PURE} ${made};`,
  );
}

/** The expression for a scalar that the config implements. */
export function scalarImplementation({ name }: GraphQLScalarType, out: Writer): string | undefined {
  const { implementation, brand } = scalarSetting(out.rules, name);
  if (brand) return out.runtime.call('$builtInScalar', literal(brand));
  return implementation && out.configured.value(implementation);
}

export function writeBuiltInScalars(out: Writer): void {
  for (const name of BUILT_IN_SCALARS) {
    const setting = out.rules.settings.scalars.get(name);
    if (!setting) continue;
    const { input, output } = setting;
    out.alias(`${name}$Input`, input ? out.configured.type(input) : NATIVE_TYPES[name].input);
    if (output) out.alias(`${name}$Output`, out.configured.type(output));
  }
}
