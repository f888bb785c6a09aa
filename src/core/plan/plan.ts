// The plan holds the decisions that span the schema. What needs no memory is a query beside it.
import { isEnumType, isInputObjectType, isScalarType, type GraphQLEnumType } from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Report } from '../../diagnostics/report.js';
import type { Rules } from '../model/rules.js';
import { planDirectives, type DirectivePlan } from './directives.js';
import { checkEnumValues, planEnum, type EnumPlan } from './enums.js';
import { Imports } from './imports.js';
import { checkInputKeys, planRenamedInputs, type RenamedInputs } from './inputs.js';
import { findModelReach, type ModelReach } from './model-reach.js';
import { Names, requestNames } from './names.js';
import { checkBuiltInScalars, checkScalar } from './values.js';

export interface Plan {
  readonly rules: Rules;
  readonly names: Names;
  /** Complete once the plan has been printed: only what the output mentions is imported. */
  readonly imports: Imports;
  readonly directives: readonly DirectivePlan[];
  readonly renamedInputs: RenamedInputs;
  readonly modelReach: ModelReach;
  readonly enumOf: (type: GraphQLEnumType) => EnumPlan;
}

export function planOutput(rules: Rules): Plan {
  const names = new Names(requestNames(rules), rules.settings.spellings);
  const enums = new Map<GraphQLEnumType, EnumPlan>();
  return {
    rules,
    names,
    imports: new Imports(rules, names),
    directives: planDirectives(rules),
    renamedInputs: planRenamedInputs(rules),
    modelReach: findModelReach(rules),
    enumOf: (type) => ensure(enums, type, () => planEnum(type, rules)),
  };
}

/** Reports the settings that would make the output wrong. */
export function checkPlan({ rules, enumOf, renamedInputs }: Plan, report: Report): void {
  checkBuiltInScalars(rules, report);
  for (const type of rules.schema.types) {
    const keys = renamedInputs.get(type.name);
    if (keys && isInputObjectType(type)) checkInputKeys(type, keys, report);
    else if (isEnumType(type)) checkEnumValues(enumOf(type), report);
    else if (isScalarType(type)) checkScalar(type, rules, report);
  }
}
