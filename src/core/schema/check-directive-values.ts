// Graphql's rules for SDL check the names of a directive's arguments, and not their values.
import {
  getNamedType,
  isLeafType,
  TypeInfo,
  ValidationContext,
  valueFromAST,
  ValuesOfCorrectTypeRule,
  visit,
  visitWithTypeInfo,
  type ConstDirectiveNode,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import type { Severity } from '../../diagnostics/catalogue.js';
import type { Report } from '../../diagnostics/report.js';
import { suggestionIn } from './graphql-errors.js';
import { directivesIn } from './members.js';
import { documentOf, type Definition } from './nodes.js';

/** Reports each value that does not fit its argument. A directive with no severity is skipped. */
export function checkDirectiveValues(
  schema: GraphQLSchema,
  definitions: readonly Definition[],
  severityOf: (directiveName: string) => Severity | undefined,
  report: Report,
): void {
  for (const { use } of definitions.flatMap(directivesIn)) {
    const severity = severityOf(use.name.value);
    if (!severity || isPlainlyRight(use, schema)) continue;
    for (const fault of faultsOf(use, schema)) {
      report.add('misused-directive', `In @${use.name.value}: ${fault.message}`, {
        at: fault.nodes?.[0] ?? use,
        fix: suggestionIn(fault, 'misused-directive'),
        severity,
      });
    }
  }
}

/** Visiting is slow, and only an input object can hide a fault from `valueFromAST`. */
function isPlainlyRight(use: ConstDirectiveNode, schema: GraphQLSchema): boolean {
  return (use.arguments ?? []).every(({ name, value }) => {
    const declared = schema.getDirective(use.name.value)?.args;
    const type = declared?.find((argument) => argument.name === name.value)?.type;
    return !type || (isLeafType(getNamedType(type)) && valueFromAST(value, type) !== undefined);
  });
}

function faultsOf(use: ConstDirectiveNode, schema: GraphQLSchema): GraphQLError[] {
  const faults: GraphQLError[] = [];
  const typeInfo = new TypeInfo(schema);
  const context = new ValidationContext(schema, documentOf([]), typeInfo, (fault) => {
    faults.push(fault);
  });
  visit(use, visitWithTypeInfo(typeInfo, ValuesOfCorrectTypeRule(context)));
  return faults;
}
