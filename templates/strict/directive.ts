import { isNonNullType, type GraphQLType } from 'graphql';
import type { DirectivePlan, OwnedField } from '../../src/core/plan/directives.js';
import { nonNull } from '../../src/core/plan/inputs.js';
import { intersection, typeName, unionOf, type Expression } from '../expressions.js';
import { union, type Property } from '../literals.js';
import type { Writer } from '../writer.js';
import { inputProperty } from './input.js';
import type { ResolversEntry } from './resolver-map.js';
import { argumentsType } from './signature.js';

/** The hooks of a directive that users implement, typed by the places where it is applied. */
export function writeDirective(plan: DirectivePlan, out: Writer): ResolversEntry {
  const { rules, types, runtime } = out;
  const { definition, setting, fields, inArguments, inInputs, isOnFields, isOnInputs } = plan;
  const name = `${definition.name}$Directive`;
  const args = `${name}Args`;
  const takesContext = rules.settings.loose.isAll;
  const context = takesContext ? 'Context$' : '$Context';
  const addition = setting.context && out.configured.expression(setting.context);

  /** The parent, the arguments and the context of a call to any of the fields or entities. */
  function call(marked: readonly OwnedField[], given: string, entities: string[] = []): string[] {
    const parents = marked.map(({ owner }) => {
      const isUnknown =
        rules.isSubscription(owner) || (rules.isRoot(owner) && !rules.modelOf(owner));
      return isUnknown ? 'unknown' : types.value(owner);
    });
    const received = marked.map(({ owner, field }) => argumentsType(owner, field, out));
    return [
      [...parents, ...entities.map((entity) => `${entity}$Reference`)],
      [...received, ...entities.map(() => '$NoArgs')],
      [given],
    ].map((members) => (members.length > 0 ? union([...new Set(members)]) : 'unknown'));
  }

  function mapping(
    callType: string,
    mapped: readonly GraphQLType[],
    write: (type: GraphQLType) => Expression,
  ): string {
    // A hook that no place uses never runs, and must not stop compiling when its last use goes.
    const values = mapped.length > 0 ? mapped.map(nonNull).map(write) : [typeName('any')];
    const absent = mapped.some(isNonNullType) ? 'never' : 'null';
    const [taken, given] = [unionOf(values).text, intersection(values)];
    return runtime.type('$Mapping', args, callType, taken, given, absent);
  }

  const guardCall = runtime.type(
    !isOnInputs ? '$Call' : isOnFields ? '$EitherCall' : '$InputCall',
    ...call([...fields, ...inArguments, ...plan.takingInputs], context, plan.entities),
  );
  const proof = addition ? [runtime.type('$Proof', context, addition.text)] : [];
  const guard = runtime.type('$Guard', args, guardCall, ...proof);
  const guarded = addition ? intersection([typeName(context), addition]) : context;
  const result = mapping(
    runtime.type('$Call', ...call(fields, guarded)),
    fields.map(({ field }) => rules.typeOf(field)),
    (type) => types.shape(type),
  );
  // Any field may take an input type, so such a hook cannot know whose call it is part of.
  const input = mapping(
    runtime.type('$InputCall', ...call(inInputs.length > 0 ? [] : inArguments, context)),
    [...inArguments, ...inInputs].map(({ type }) => type),
    (type) => types.input(type),
  );

  // A guard serves every place. Without one, each kind of place needs its own hook.
  const hooks = (hasGuard: boolean): Property[] => [
    { name: 'guard', type: guard, optional: !hasGuard },
    { name: 'result', type: result, optional: hasGuard || !isOnFields },
    { name: 'input', type: input, optional: hasGuard || !isOnInputs },
  ];
  const choices = isOnFields
    ? [...(addition ? [] : [false]), true]
    : [...(isOnInputs ? [true] : []), false];
  const properties = definition.args.map((argument) => inputProperty(argument, out));
  out.alias(args, properties);
  out.union(name, choices.map(hooks), {
    parameters: takesContext ? 'Context$ = $LooseContext' : undefined,
  });
  const type = takesContext ? `${name}<Context$>` : name;
  return { name: plan.name, type, doc: definition, takesContext, isWhole: true };
}
