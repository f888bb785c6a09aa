import { isEnumType, isInputObjectType, print } from 'graphql';
import { isObject } from '../../common/objects.js';
import { canBeSent } from './spellings.js';
import { attempt, isSameData, type Leaf } from './leaves.js';
import type { Default } from './own-schema.js';

/**
 * What no resolver map can put right about a default. `isSpelt` says that the built schema holds
 * it as the SDL spells it. Otherwise the builder has converted it.
 */
export function problemsOf(entry: Default, leaves: readonly Leaf[], isSpelt: boolean): string[] {
  const isInputField = isInputObjectType(entry.owner);
  const effects: string[] = [];
  if (isSpelt && leaves.some(failsToPrint)) effects.push('introspection reports an error for it');
  else if (isSpelt && leaves.some(printsWrongly)) effects.push('introspection shows another value');
  if (isInputField && leaves.some(isSpelt ? canBeSent : isRounded)) {
    effects.push('a variable that leaves it out can give resolvers another value');
  }
  const declaration = `${entry.coordinate} = ${print(entry.literal)}`;
  return effects.length > 0 ? [`${declaration}: ${effects.join(', and ')}.`] : [];
}

export function warnOf(problems: readonly string[]): void {
  if (problems.length === 0) return;
  console.warn(
    [
      'genever: a schema that is built from typeDefs and createResolvers gets these defaults wrong.',
      ...problems.map((problem) => `  ${problem}`),
      'Give the server the schema from the generated createSchema instead.',
    ].join('\n'),
  );
}

function failsToPrint({ type, spelt }: Leaf): boolean {
  return isEnumType(type) && attempt(() => type.serialize(spelt)) === undefined;
}

function printsWrongly({ type, spelt, internal }: Leaf): boolean {
  const printed = attempt(() => type.serialize(spelt));
  const right = attempt(() => type.serialize(internal));
  return printed !== undefined && !isSameData(printed, right) && !isSameData(printed, spelt);
}

/** graphql-tools parses the literal's value, by when a 64-bit integer has lost its last digits. */
function isRounded({ type, spelt, internal }: Leaf): boolean {
  const parsed = attempt(() => type.parseValue(spelt));
  return parsed !== undefined && !isObject(parsed) && parsed !== internal;
}
