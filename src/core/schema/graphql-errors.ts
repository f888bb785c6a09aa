import { Kind, type GraphQLError } from 'graphql';
import { catalogue, type Code } from '../../diagnostics/catalogue.js';
import type { Report } from '../../diagnostics/report.js';
import type { Suggestion } from '../../diagnostics/suggest.js';
import type { SeverityAt } from './leniency.js';

// Graphql's errors have no codes, so they are told apart by wording, of both versions 16 and 17.
const CODES: readonly (readonly [RegExp, Code])[] = [
  [/invalid default value|default value .* references itself/, 'invalid-default'],
  [
    /^Interface field argument|required argument .* missing|must not be required/,
    'interface-argument',
  ],
  [/^Interface field .* does not provide it/, 'interface-field-missing'],
  [/^Interface field .* expects type/, 'interface-field-type'],
  [/must not begin with "__"/, 'reserved-name'],
  [
    /must be (Input|Output|Object) [Tt]ype|only (include Object|implement Interface)/,
    'misplaced-type',
  ],
  [/can only be defined once|can be only one/, 'conflicting-definitions'],
  [/[Dd]irective "@|Argument "@|Argument "\w+" (has invalid|of non-null)/, 'misused-directive'],
];

export function reportGraphQLError(
  error: GraphQLError,
  report: Report,
  severityAt: SeverityAt = () => 'error',
): void {
  const code = CODES.find(([wording]) => wording.test(error.message))?.[1] ?? 'invalid-schema';
  // Graphql lists the rule first and the breach after it. The breach is the place to edit.
  const [first, second] = error.nodes ?? [];
  const isPair = code.startsWith('interface-') || code === 'conflicting-definitions';
  const extraArgument = code === 'interface-argument' && !error.message.startsWith('Interface');
  const [at, other] = isPair && second && !extraArgument ? [second, first] : [first, second];
  const note = code.startsWith('interface-') ? 'In the interface.' : 'See also.';
  report.add(code, error.message, {
    at,
    related: [{ message: note, at: other }],
    severity: severityAt(at),
    fix: error.message.startsWith('Query root type must be provided')
      ? 'Define `type Query`, with a capital Q. In a subgraph, set `federation: true`.'
      : suggestionIn(error, code),
  });
}

const MISSPELLABLE: readonly Kind[] = [Kind.ARGUMENT, Kind.OBJECT_FIELD, Kind.ENUM, Kind.STRING];

/** Graphql words its suggestions into the message, and puts the closest first. */
export function suggestionIn({ message, nodes }: GraphQLError, code: Code): Suggestion | undefined {
  const replacement = / Did you mean (?:the enum value )?"(\w+)"/.exec(message)?.[1];
  if (!replacement || !nodes?.[0] || !MISSPELLABLE.includes(nodes[0].kind)) return undefined;
  return { advice: catalogue[code].fix, misspelt: undefined, replacement };
}
