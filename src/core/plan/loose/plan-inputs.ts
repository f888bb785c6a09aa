// `typescript-resolvers` types inputs as clients send them, so a key with a default is optional.
import { getNamedType, isNonNullType, isScalarType, type GraphQLType } from 'graphql';
import type { InputValue } from '../../schema/input-values.js';
import { hasDefault } from '../../schema/check-defaults.js';
import { literal, union } from '../literals.js';
import type { Property } from '../plan.js';
import type { Field } from '../../model/rules.js';
import type { Scope } from '../scope.js';

export function looseArgument(argument: InputValue, scope: Scope): Property {
  const { avoidsOptional: avoids } = scope.loose.options;
  const mayOmitDefault = avoids.has('object') || !avoids.has('defaultValue');
  const mayOmitNull = !isNonNullType(argument.type) && !avoids.has('object');
  const optional = (hasDefault(argument) && mayOmitDefault) || mayOmitNull;
  const type = scope.loose.input(argument.type, mappedByDirective(argument, scope));
  return { name: argument.name, type, optional, doc: argument };
}

/** `type` is the field's own, or its non-null form in a `@oneOf`. `named` replaces its named type. */
export function looseInputField(
  field: InputValue,
  type: GraphQLType,
  named: string | undefined,
  scope: Scope,
): Property {
  const { avoidsOptional: avoids, isImmutable } = scope.loose.options;
  const mayBeOmitted = !isNonNullType(type) || (hasDefault(field) && !avoids.has('defaultValue'));
  return {
    name: field.name,
    type: mappedByDirective(field, scope) ?? scope.loose.inputField(type, named),
    optional: mayBeOmitted && !avoids.has('inputValue'),
    isReadonly: isImmutable,
    doc: field,
  };
}

/** The arguments as a resolver receives them, with the defaults in place. */
export function receivedArguments(field: Field, args: string, scope: Scope): string {
  const { avoidsOptional: avoids } = scope.loose.options;
  const present = field.args.filter((one) => hasDefault(one) || isNonNullType(one.type));
  if (present.length === 0) {
    const isPartial = field.args.length > 0 && avoids.has('object') && !avoids.has('inputValue');
    return isPartial ? `globalThis.Partial<${args}>` : args;
  }
  const mayHoldNull = (argument: InputValue): boolean => {
    const named = getNamedType(argument.type);
    const isConfigured = isScalarType(named) && scope.rules.settings.scalars.has(named.name);
    return hasDefault(argument) || isConfigured || !!mappedByDirective(argument, scope);
  };
  const names = present.filter(mayHoldNull).map(({ name }) => literal(name));
  return names.length > 0 ? `$RequireFields<${args}, ${union(names)}>` : args;
}

export function mappedByDirective(
  { astNode }: InputValue,
  { loose, imports }: Scope,
): string | undefined {
  const { inputsByDirective } = loose.options;
  const last = astNode?.directives?.findLast(({ name }) => inputsByDirective.has(name.value));
  const spec = last && inputsByDirective.get(last.name.value);
  return spec && `(${imports.resolve(spec)})`;
}
