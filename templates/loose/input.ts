import type { GraphQLInputObjectType } from 'graphql';
import type { Field } from '../../src/core/model/rules.js';
import {
  argumentsMadePresent,
  isOptionalArgument,
  isOptionalInputField,
  receivesPartialArguments,
  typeByDirective,
} from '../../src/core/plan/inputs.js';
import type { InputValue } from '../../src/common/input-values.js';
import { enclosing, type Expression } from '../expressions.js';
import { literal, union, type Property } from '../literals.js';
import { writeInput } from '../strict/input.js';
import type { LooseWriter } from './writer.js';

export function writeLooseInput(type: GraphQLInputObjectType, out: LooseWriter): undefined {
  const { options } = out;
  writeInput(type, out, {
    property: (field, fieldType, named) => ({
      name: field.name,
      type: mappedByDirective(field, out)?.text ?? out.inputField(fieldType, named),
      optional: isOptionalInputField(field, options),
      isReadonly: options.isImmutable,
      doc: field,
    }),
    isOpaque: (field) => !!typeByDirective(field, options),
    isInterface: options.asInterface.has('input'),
  });
}

export function looseArgument(argument: InputValue, out: LooseWriter): Property {
  const type = out.argument(argument.type, mappedByDirective(argument, out));
  const optional = isOptionalArgument(argument, out.options);
  return { name: argument.name, type, optional, doc: argument };
}

/** The arguments as a resolver receives them, with the defaults in place. */
export function receivedArguments(field: Field, args: string, out: LooseWriter): string {
  if (receivesPartialArguments(field, out.options)) return `globalThis.Partial<${args}>`;
  const names = argumentsMadePresent(field, out.rules).map(({ name }) => literal(name));
  return names.length > 0 ? out.runtime.type('$RequireFields', args, union(names)) : args;
}

function mappedByDirective(input: InputValue, out: LooseWriter): Expression | undefined {
  const spec = typeByDirective(input, out.options);
  const type = spec && out.configured.expression(spec);
  return type && enclosing(`(${type.text})`, type);
}
