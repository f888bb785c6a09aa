import {
  Kind,
  print,
  type ConstDirectiveNode,
  type GraphQLEnumType,
  type StringValueNode,
} from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { argumentOf, directivesOn } from './nodes.js';

/** By state, then by event: the next state. States are GraphQL names, and the first is initial. */
export type Transitions = ReadonlyMap<string, ReadonlyMap<string, string>>;

export function readTransitions(type: GraphQLEnumType, report: Report): Transitions | undefined {
  const states = type.getValues();
  if (states.every((state) => directivesOn(state, 'transition').length === 0)) return undefined;

  const errorsBefore = report.errorCount;
  const names = states.map(({ name }) => name);
  const table = new Map<string, Map<string, string>>();
  for (const state of states) {
    const row = new Map<string, string>();
    const events = new Map<string, StringValueNode>();
    for (const directive of directivesOn(state, 'transition')) {
      const event = stringArgument(directive, 'on', report);
      const target = stringArgument(directive, 'to', report);
      if (!event || !target) continue;
      const earlier = events.get(event.value);
      if (earlier) {
        const message = `${type.name}.${state.name} has two transitions on ${print(event)}.`;
        const related = [{ message: 'The other one.', at: earlier }];
        report.add('duplicate-transition', message, { at: event, related });
      }
      if (!type.getValue(target.value)) {
        report.add('unknown-state', `${print(target)} is not a value of ${type.name}.`, {
          at: target,
          fix: report.suggest(target.value, names),
        });
      }
      events.set(event.value, event);
      row.set(event.value, target.value);
    }
    table.set(state.name, row);
  }
  if (report.errorCount === errorsBefore) reportUnreachable(type, table, report);
  return table;
}

function stringArgument(
  directive: ConstDirectiveNode,
  name: string,
  report: Report,
): StringValueNode | undefined {
  const value = argumentOf(directive, name);
  // Graphql reports an argument that is missing.
  if (!value || (value.kind === Kind.STRING && value.value !== '')) return value;
  const message = `"${name}" of @transition takes a name in quotes, not ${print(value)}.`;
  const fix = 'Write it as in @transition(on: "approve", to: "APPROVED").';
  report.add('misused-directive', message, { at: value, fix });
  return undefined;
}

function reportUnreachable(type: GraphQLEnumType, table: Transitions, report: Report): void {
  const [initial = ''] = table.keys();
  const reached = new Set([initial]);
  for (const state of reached)
    for (const next of table.get(state)?.values() ?? []) reached.add(next);
  for (const { name, astNode } of type.getValues()) {
    if (reached.has(name)) continue;
    report.add('unreachable-state', `${type.name}.${name} cannot be reached from ${initial}.`, {
      at: astNode,
    });
  }
}
