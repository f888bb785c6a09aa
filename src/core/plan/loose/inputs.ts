// `typescript-resolvers` types inputs as clients send them, so a key with a default is optional.
import { getNamedType, isNonNullType, isScalarType } from 'graphql';
import type { Field, Rules } from '../../model/rules.js';
import type { LooseSettings } from '../../options/loose-options.js';
import type { TypeSpec } from '../../options/type-spec.js';
import { hasDefault } from '../../schema/check-defaults.js';
import type { InputValue } from '../../schema/input-values.js';
import { isOptionalInput } from '../inputs.js';

export function isOptionalArgument(argument: InputValue, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const mayOmitDefault = avoids.has('object') || !avoids.has('defaultValue');
  const mayOmitNull = !isNonNullType(argument.type) && !avoids.has('object');
  return (hasDefault(argument) && mayOmitDefault) || mayOmitNull;
}

export function isOptionalInputField(field: InputValue, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const mayOmitDefault = hasDefault(field) && !avoids.has('defaultValue');
  return (!isNonNullType(field.type) || mayOmitDefault) && !avoids.has('inputValue');
}

/** Whether a resolver sees as optional the arguments that `avoidOptionals` made required. */
export function receivesPartialArguments({ args }: Field, options: LooseSettings): boolean {
  const avoids = options.avoidsOptional;
  const isPartial = args.length > 0 && avoids.has('object') && !avoids.has('inputValue');
  return isPartial && args.every(isOptionalInput);
}

/** The arguments that a resolver is sure to get, although their declared types may hold null. */
export function argumentsMadePresent({ args }: Field, { settings }: Rules): InputValue[] {
  return args.filter((argument) => {
    if (isOptionalInput(argument)) return false;
    const named = getNamedType(argument.type);
    const isConfigured = isScalarType(named) && settings.scalars.has(named.name);
    return hasDefault(argument) || isConfigured || typeByDirective(argument, settings.looseOptions);
  });
}

/** The type that `directiveArgumentAndInputFieldMappings` gives. The last directive wins. */
export function typeByDirective(
  { astNode }: InputValue,
  { inputsByDirective }: LooseSettings,
): TypeSpec | undefined {
  const last = astNode?.directives?.findLast(({ name }) => inputsByDirective.has(name.value));
  return last && inputsByDirective.get(last.name.value);
}
