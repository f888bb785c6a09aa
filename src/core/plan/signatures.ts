import { getNamedType, isCompositeType, isUnionType, type GraphQLCompositeType } from 'graphql';
import { usesForType } from '../../common/directive-uses.js';
import { useRulesOf } from '../options/directive-settings.js';
import { literal } from './literals.js';
import { looseArgument } from './loose/plan-inputs.js';
import { guardedContext, usesSureToRun } from './plan-directives.js';
import { inputProperty } from './plan-input.js';
import type { Alias } from './plan.js';
import type { Field, FieldOwner } from '../model/rules.js';
import type { Scope } from './scope.js';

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

export function signatureOf(
  owner: FieldOwner,
  field: Field,
  given: Pick<Signature, 'parent' | 'value'> & { context?: string },
  scope: Scope,
): Signature {
  const child = getNamedType(field.type);
  return {
    parent: given.parent,
    value: given.value,
    args: field.args.length > 0 ? scope.names.of(`${owner.name}.${field.name}`) : DEFAULTS.args,
    child: isCompositeType(child) ? literal(child.name) : DEFAULTS.child,
    context: contextOf(owner, field, given.context ?? DEFAULTS.context, scope),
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

/** The type arguments that both kinds of subscription field share. */
export function subscriptionArguments({ parent, args, context, child, value }: Signature): string {
  return `${parent}, ${args}, ${context}, $Info<$Schema, ${child}>, ${value}`;
}

/** The generic type behind every field's resolver. */
export const RESOLVER: Alias = {
  name: '$Resolver',
  parameters: `Parent, Value, Args = ${DEFAULTS.args}, Child = ${DEFAULTS.child}, Context = ${DEFAULTS.context}`,
  alternatives: [
    '(parent: Parent, args: Args, context: Context, info: $Info<$Schema, Child>) => $Result<Value>',
  ],
};

export function planArguments(owner: FieldOwner, scope: Scope): Alias[] {
  const { rules, names, texts, loose } = scope;
  const isLoose = rules.isLoose(owner);
  return rules
    .fieldsOf(owner)
    .filter(({ args }) => args.length > 0)
    .map((field) => ({
      name: names.of(`${owner.name}.${field.name}`),
      alternatives: [
        field.args.map((argument) =>
          isLoose
            ? looseArgument(argument, scope)
            : inputProperty(argument, texts.input(argument.type)),
        ),
      ],
      isInterface: isLoose && loose.options.asInterface.has('arguments'),
    }));
}

function contextOf(owner: FieldOwner, field: Field, general: string, scope: Scope): string {
  const { rules, imports } = scope;
  const { fieldContextTypes, directiveContextTypes } = rules.settings;
  const special =
    fieldContextTypes.size > 0 && fieldContextTypes.get(`${owner.name}.${field.name}`);
  let context = special ? imports.resolve(special) : general;
  for (const { name } of field.astNode?.directives ?? []) {
    const wrapper = directiveContextTypes.get(name.value);
    if (wrapper) context = `${imports.resolve(wrapper)}<${context}>`;
  }
  return rules.settings.directives
    ? guardedContext(context, usesSureToRun(owner, field.name, scope), scope)
    : context;
}

export function referenceContext(
  type: GraphQLCompositeType,
  general: string,
  scope: Scope,
): string {
  if (isUnionType(type)) return general;
  const uses = usesForType(type, useRulesOf(scope.rules.settings.directives));
  return guardedContext(general, uses, scope);
}
