import { Names, asIdentifier, requestNames } from '../../core/plan/names.js';
import type { Spelling } from '../../core/options/spellings.js';
import type { Renaming } from './renaming.js';

/** The new name of each export of the output that the rename changes, by its old name. */
export function changedNames(renaming: Renaming): Map<string, string> {
  const { oldName, newName, isField, rules } = renaming;
  const { spellings } = rules.settings;
  const renamed = (spelling: Spelling): Spelling =>
    isField
      ? { ...spelling, fieldName: () => spelling.fieldName(newName) }
      : {
          ...spelling,
          typeName: (name) => spelling.typeName(newName + name.slice(oldName.length)),
          enumName: () => spelling.enumName(newName),
        };
  const pairs = requestNames(rules).map((before) => {
    const [coordinate = '', suffix] = before.id.split('/');
    const id = renaming.respell(coordinate) + (suffix ? `/${suffix}` : '');
    const spell = (spelling: Spelling): string => before.spell(renamed(spelling));
    return { before, after: id === before.id ? before : { ...before, id, spell } };
  });

  // Both sets are settled in full, because a clash can move the name of another type too.
  const oldNames = new Names(
    pairs.map(({ before }) => before),
    spellings,
  );
  const newNames = new Names(
    pairs.map(({ after }) => after),
    spellings,
  );
  const exported = (names: Names, id: string): string => names.of(id).replace(/\$$/, '');
  const all = new Map(
    pairs.map(({ before, after }) => [exported(oldNames, before.id), exported(newNames, after.id)]),
  );
  // A loose type is also exported under the other spellings.
  for (const { before, after } of pairs.filter((one) => one.before.isLoose)) {
    for (const spelling of [spellings.stock, spellings.conventional, spellings.own]) {
      const name = asIdentifier(before.spell(spelling));
      if (!all.has(name)) all.set(name, asIdentifier(after.spell(spelling)));
    }
  }
  return new Map([...all].filter(([before, after]) => before !== after));
}
