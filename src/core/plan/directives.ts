import {
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isUnionType,
  type ConstDirectiveNode,
  type GraphQLCompositeType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { usesForArgument, usesForField, usesForType, usesOn } from '../../common/directive-uses.js';
import { inputsLeadingTo } from '../../common/input-values.js';
import type { ImplementedDirective } from '../model/resolver-slots.js';
import type { Field, FieldOwner, Rules } from '../model/rules.js';
import { useRulesOf, type DirectiveSetting } from '../options/directive-settings.js';
import { inputFieldType, nonNull } from './inputs.js';

type Uses = readonly ConstDirectiveNode[];

export interface OwnedField {
  readonly owner: GraphQLObjectType;
  readonly field: Field;
}

/** The places where a directive applies. Each `type` is what a hook must give there. */
export interface DirectivePlan extends ImplementedDirective {
  readonly setting: DirectiveSetting;
  readonly fields: OwnedField[];
  readonly inArguments: (OwnedField & { type: GraphQLType })[];
  /** Marked input types and input fields. */
  readonly inInputs: { owner: string; type: GraphQLType }[];
  /** The fields with an argument that leads to one of `inInputs`. */
  takingInputs: OwnedField[];
  /** The types whose `__resolveReference` it guards. */
  readonly entities: string[];
}

/** One walk of the schema serves all the directives that users implement. */
export function planDirectives(rules: Rules): DirectivePlan[] {
  const { schema, settings } = rules;
  const plans = rules.required.directives.map((directive): DirectivePlan => {
    const setting = settings.directives?.get(directive.definition.name) || {};
    const places = { fields: [], inArguments: [], inInputs: [], takingInputs: [], entities: [] };
    return { ...directive, setting, ...places };
  });
  if (plans.length === 0) return plans;

  const useRules = useRulesOf(settings.directives);
  const among = (uses: Uses): DirectivePlan[] =>
    plans.filter(({ definition }) => uses.some(({ name }) => name.value === definition.name));
  const withArguments: OwnedField[] = [];
  for (const owner of schema.types) {
    if (isInputObjectType(owner)) {
      for (const { inInputs } of among(usesOn(owner)))
        inInputs.push({ owner: owner.name, type: nonNull(owner) });
      for (const field of Object.values(owner.getFields()))
        for (const { inInputs } of among(usesOn(field)))
          inInputs.push({ owner: owner.name, type: inputFieldType(owner, field) });
    }
    if ('getInterfaces' in owner && rules.federated(owner)?.keys.length)
      for (const { entities } of among(usesForType(owner, useRules))) entities.push(owner.name);
    if (!isObjectType(owner)) continue;
    for (const field of rules.fieldsOf(owner)) {
      for (const { fields } of among(usesForField(owner, field.name, useRules)))
        fields.push({ owner, field });
      if (field.args.length > 0) withArguments.push({ owner, field });
      for (const { name, type } of field.args)
        for (const { inArguments } of among(usesForArgument(owner, field.name, name, useRules)))
          inArguments.push({ owner, field, type });
    }
  }

  for (const plan of plans.filter(({ inInputs }) => inInputs.length > 0)) {
    const marked = plan.inInputs.map(({ owner }) => owner);
    const leading = inputsLeadingTo(schema.types, marked);
    plan.takingInputs = withArguments.filter(({ field }) =>
      field.args.some(({ type }) => leading.has(getNamedType(type).name)),
    );
  }
  return plans;
}

/** An interface's resolver may serve an implementer whose field is marked open. */
export function usesSureToRun(owner: FieldOwner, name: string, rules: Rules): Uses {
  const useRules = useRulesOf(rules.settings.directives);
  const implementers = isInterfaceType(owner) ? rules.membersOf(owner) : [];
  return usesForField(owner, name, useRules).filter((use) =>
    implementers.every((type) => usesForField(type, name, useRules).includes(use)),
  );
}

export function usesOnReference(type: GraphQLCompositeType, { settings }: Rules): Uses {
  return isUnionType(type) ? [] : usesForType(type, useRulesOf(settings.directives));
}
