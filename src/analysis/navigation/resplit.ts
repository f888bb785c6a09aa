import { detached } from '../../core/schema/pieces.js';
import { splitDefinitions } from '../../core/schema/split-definitions.js';
import { SdlDefinition } from './sdl-definition.js';

/**
 * The definitions that make up `body`, given those of its last version. Splitting parses, so only
 * the part that changed is split again, with a neighbour on each side that it may have joined.
 */
export function resplit(body: string, old: readonly SdlDefinition[]): readonly SdlDefinition[] {
  const textAt = (index: number): string => old[index]?.text ?? '';
  let [first, start] = [0, 0];
  while (first < old.length && holds(body, textAt(first), start)) start += textAt(first++).length;
  if (first === old.length && start === body.length) return old;
  let [last, end] = [old.length, body.length];
  while (last > first) {
    const from = end - textAt(last - 1).length;
    if (from < start || !holds(body, textAt(last - 1), from)) break;
    [last, end] = [last - 1, from];
  }
  if (first > 0) start -= textAt(--first).length;
  if (last < old.length) end += textAt(last++).length;

  const replaced = old.slice(first, last);
  const changed = body.slice(start, end);
  // A block string that is opened or closed changes the meaning of text that is far away.
  if (opensBlockString(changed) || replaced.some(({ text }) => opensBlockString(text)))
    return split(body, old);
  return [...old.slice(0, first), ...split(changed, replaced), ...old.slice(last)];
}

function split(body: string, old: readonly SdlDefinition[]): SdlDefinition[] {
  const known = new Map(old.map((definition) => [definition.text, definition]));
  return splitDefinitions(body).map(({ start, end }) => {
    const text = body.slice(start, end);
    return known.get(text) ?? new SdlDefinition(detached(text));
  });
}

/** Comparing a slice is several times as fast as `startsWith`. */
function holds(body: string, text: string, offset: number): boolean {
  return body.slice(offset, offset + text.length) === text;
}

function opensBlockString(text: string): boolean {
  return text.split('"""').length % 2 === 0;
}
