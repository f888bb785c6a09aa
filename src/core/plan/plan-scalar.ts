import type { GraphQLScalarType } from 'graphql';
import { BUILT_IN_SCALARS } from '../options/settings.js';
import { literal } from './literals.js';
import { looseLeafValue } from './loose/plan-values.js';
import type { Alias, Property } from './plan.js';
import type { Contribution } from './contribution.js';
import { NATIVE_TYPES, scalarSetting } from '../model/scalar-settings.js';
import type { Scope } from './scope.js';

export function planScalar(type: GraphQLScalarType, scope: Scope): Contribution {
  const { rules, names, imports, report } = scope;
  const { input, output, implementation, brand } = scalarSetting(rules, type.name);
  const name = names.of(type.name);
  const { strictScalars, scalars } = rules.settings;
  if (strictScalars && !scalars.has(type.name)) {
    report.add('scalar-without-type', `The scalar ${type.name} has no type.`, { at: type.astNode });
  }

  const wired = brand
    ? `$builtInScalar(${literal(brand)})`
    : implementation && imports.resolve(implementation, { isValue: true });
  const given = input && imports.resolve(input);
  const inferred = given ? `$ParsedBy<typeof ${wired}, ${given}>` : `$Parsed<typeof ${wired}>`;
  const text = brand
    ? `$Brand<${NATIVE_TYPES[brand].input}, ${literal(type.name)}>`
    : implementation
      ? inferred
      : given;
  const aliases: Alias[] = [{ name, alternatives: [text ?? 'unknown'], doc: type }];
  if (output)
    aliases.push({ name: `${type.name}$Output`, alternatives: [imports.resolve(output)] });

  const optional = !rules.required.requirementOf(type);
  let entry: Property | undefined;
  if (rules.isLoose(type)) {
    const config = `$ScalarConfig<${literal(type.name)}, ${scope.texts.of(type).value}, any>`;
    aliases.push(...looseLeafValue(type, scope), {
      name: names.of(`${type.name}/ScalarConfig`),
      alternatives: [config],
    });
    entry = { name: type.name, type: '$Scalar<unknown>', optional };
  } else if (!wired) {
    entry = { name: type.name, type: `$Scalar<${name}>`, optional };
  }
  return {
    aliases,
    brand:
      brand && !rules.typesOnly
        ? { name, base: brand, accepts: NATIVE_TYPES[brand].output }
        : undefined,
    entry,
    wiring: { scalar: wired },
  };
}

/** Built-in scalars can be given other types, but graphql alone parses them. */
export function planBuiltInScalars({ rules, imports, report }: Scope): Alias[] {
  return BUILT_IN_SCALARS.flatMap((name) => {
    const setting = rules.settings.scalars.get(name);
    if (!setting) return [];
    const native = NATIVE_TYPES[name].input;
    const given = setting.input?.expression ?? native;
    const isOtherPrimitive = /^(string|number|bigint|boolean)$/.test(given) && given !== native;
    if (setting.brand ?? setting.implementation ?? (isOtherPrimitive && !rules.isLoose({ name }))) {
      report.add(
        'config-form',
        `${name} is built in, and graphql always gives it as a ${native}.`,
        {
          configPath: ['scalars', name],
          fix: 'Declare a scalar of your own in the schema, and configure that.',
        },
      );
    }
    const alias = (suffix: string, text: string): Alias => ({
      name: name + suffix,
      alternatives: [text],
    });
    return [
      alias('$Input', setting.input ? imports.resolve(setting.input) : native),
      ...(setting.output ? [alias('$Output', imports.resolve(setting.output))] : []),
    ];
  });
}
