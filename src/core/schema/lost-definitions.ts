// A definition that does not parse is left out of the schema. This tells the diagnostics that would
// be true whatever it says from those that may only follow from its absence.
import type { Code } from '../../diagnostics/catalogue.js';
import type { DiagnosticFilter } from '../../diagnostics/report.js';

/** These are about text that is there, and no other definition could mend it. */
const SELF_CONTAINED: readonly Code[] = [
  'conflicting-definitions',
  'duplicate-transition',
  'one-of-ignored',
  'reserved-name',
];

/** These name each definition that they depend on. A code in neither list waits for a whole schema. */
const NAMING_THEIR_CAUSES: readonly Code[] = [
  'config-unknown-name',
  'directive-in-operations',
  'directive-unlisted',
  'directive-unserved',
  'extension-without-base',
  'interface-argument',
  'interface-field-missing',
  'interface-field-type',
  'invalid-schema',
  'mark-contradicted',
  'misplaced-type',
  'misused-directive',
  'models-ambiguous',
  'repeated-definition',
  'undeclared-directive',
  'unknown-type',
];

/** An entry of these depends on more than it names: on a pattern, an inherited model, or any use. */
const INDIRECT_OPTIONS = ['directives', 'loose', 'properties', 'propertyCase', 'requireResolvers'];

/** A name counts only with the sign that follows it, since it may be half typed itself. */
const HEAD = String.raw`(?:extend\s+)?(?:(?:type|interface|input|enum|union|scalar)\s+(\w+)\s+(?:[{=@]|implements\b)|directive\s*@(\w+)(?:\s*\((?=\s*(?:["#]|\w+\s*:|$))|\s+(?:on|repeatable)\b))`;
const HEADS = new RegExp(String.raw`(?:^|[}"])[ \t]*${HEAD}`, 'gm');
const FIRST_HEAD = new RegExp(`^${HEAD}`);
const PREAMBLE = /^(?:[\s,]+|#.*|"""[^]*?(?<!\\)"""|"(?:[^"\\\n]|\\.)*")*/;

/** Passes the diagnostics that cannot follow from the loss of these texts. */
export function unaffectedBy(lost: readonly string[]): DiagnosticFilter {
  // Text with no readable name could define anything, and `schema` bears on everything.
  const areAllNamed = lost.every((text) => FIRST_HEAD.test(text.replace(PREAMBLE, '')));
  const names = new Set(
    lost.flatMap((text) =>
      [...text.matchAll(HEADS)].map(([, type, directive]) => type ?? directive),
    ),
  );
  return (code, message, [option = ''] = []) =>
    SELF_CONTAINED.includes(code) ||
    (areAllNamed &&
      NAMING_THEIR_CAUSES.includes(code) &&
      !INDIRECT_OPTIONS.includes(option) &&
      !message.split(/\W+/).some((word) => names.has(word)));
}
