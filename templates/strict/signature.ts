import {
  getNamedType,
  isCompositeType,
  type ConstDirectiveNode,
  type GraphQLCompositeType,
} from 'graphql';
import type { Field, FieldOwner } from '../../src/core/model/rules.js';
import type { InputValue } from '../../src/common/input-values.js';
import { usesOnReference, usesSureToRun } from '../../src/core/plan/directives.js';
import { enclosing, intersection, typeName, type Expression } from '../expressions.js';
import { literal, type Property } from '../literals.js';
import type { Writer } from '../writer.js';
import { inputProperty } from './input.js';

/** The parts of a resolver's type. */
export interface Signature {
  readonly parent: string;
  readonly value: string;
  readonly args: string;
  /** The name of the type that `lookAhead` starts from. */
  readonly child: string;
  readonly context: string;
}

const DEFAULTS = { args: '$NoArgs', child: 'never', context: '$Context' };

/** Of `$Resolver`, the generic type behind every field's resolver. */
export const RESOLVER_PARAMETERS: string = `Parent, Value, Args = ${DEFAULTS.args}, Child = ${DEFAULTS.child}, Context = ${DEFAULTS.context}`;
export const RESOLVER_FUNCTION =
  '(parent: Parent, args: Args, context: Context, info: $Info<$Schema, Child>) => $Result<Value>';

export function fieldSignature(
  owner: FieldOwner,
  field: Field,
  given: Pick<Signature, 'parent' | 'value'> & { context?: string },
  out: Writer,
): Signature {
  const child = getNamedType(field.type);
  return {
    parent: given.parent,
    value: given.value,
    args: argumentsType(owner, field, out),
    child: isCompositeType(child) ? literal(child.name) : DEFAULTS.child,
    context: fieldContext(owner, field, given.context ?? DEFAULTS.context, out),
  };
}

/** Leaves out the trailing arguments that are defaults: the compiler pays for each one. */
export function resolverType(
  { parent, value, args, child, context }: Signature,
  generic = '$Resolver',
): string {
  let rest = context === DEFAULTS.context ? '' : `, ${context}`;
  if (rest || child !== DEFAULTS.child) rest = `, ${child}${rest}`;
  if (rest || args !== DEFAULTS.args) rest = `, ${args}${rest}`;
  return `${generic}<${parent}, ${value}${rest}>`;
}

export function argumentsType(owner: FieldOwner, field: Field, { names }: Writer): string {
  return field.args.length > 0 ? names.of(`${owner.name}.${field.name}`) : DEFAULTS.args;
}

/** A type for each field that has arguments. */
export function writeArguments(
  owner: FieldOwner,
  out: Writer,
  property = (argument: InputValue): Property => inputProperty(argument, out),
  isInterface = false,
): void {
  for (const field of out.rules.fieldsOf(owner)) {
    if (field.args.length === 0) continue;
    out.alias(argumentsType(owner, field, out), field.args.map(property), { isInterface });
  }
}

export function referenceContext(type: GraphQLCompositeType, general: string, out: Writer): string {
  return guardedContext(typeName(general), usesOnReference(type, out.rules), out);
}

function fieldContext(owner: FieldOwner, field: Field, general: string, out: Writer): string {
  const { rules, configured } = out;
  const { fieldContextTypes, directiveContextTypes } = rules.settings;
  const special =
    fieldContextTypes.size > 0 && fieldContextTypes.get(`${owner.name}.${field.name}`);
  let context = special ? configured.expression(special) : typeName(general);
  for (const { name } of field.astNode?.directives ?? []) {
    const wrapper = directiveContextTypes.get(name.value);
    if (wrapper) context = enclosing(`${configured.type(wrapper)}<${context.text}>`, context);
  }
  return rules.settings.directives
    ? guardedContext(context, usesSureToRun(owner, field.name, rules), out)
    : context.text;
}

/** A resolver's context, once the guards among `uses` have added to it. */
function guardedContext(
  context: Expression,
  uses: readonly ConstDirectiveNode[],
  { rules, configured }: Writer,
): string {
  const additions = uses.flatMap(({ name }) => {
    const setting = rules.settings.directives?.get(name.value);
    return setting && setting.context ? configured.expression(setting.context) : [];
  });
  return additions.length > 0 ? intersection([context, ...additions]) : context.text;
}
