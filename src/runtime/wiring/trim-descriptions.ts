const COMMENT = '#[^\\n\\r]*[\\n\\r]';
const IGNORED = `(?:[\\s,]|${COMMENT})*`;
const STRING = '"""(?:\\\\"""|[^])*?"""|"(?:[^"\\\\]|\\\\.)*"';

/**
 * The SDL without the descriptions that a resolver map has no use for. They can be most of its
 * text, and are slow to parse. A map repeats those of scalars, and those of a field's arguments
 * if one has an object as its default.
 */
export function trimDescriptions(sdl: string): string {
  // A string that follows `=` or `:`, or is in a list, is a value.
  const kept = `${COMMENT}|[=:]${IGNORED}(?:${STRING})`;
  const pieces = new RegExp(`${kept}|[()[\\]{]|${STRING}`, 'g');
  const scalarFollows = new RegExp(`${IGNORED}scalar\\b`, 'y');
  const cuts: [start: number, end: number][] = [];
  let [openLists, openParentheses, cutsBeforeArguments] = [0, 0, 0];
  let hasObject = false;

  for (const { 0: piece, index } of sdl.matchAll(pieces)) {
    if (piece === '[') openLists++;
    else if (piece === ']') openLists--;
    else if (piece === '{') hasObject = true;
    else if (piece === '(') {
      if (openParentheses++ === 0) [cutsBeforeArguments, hasObject] = [cuts.length, false];
    } else if (piece === ')') {
      if (--openParentheses === 0 && hasObject) cuts.length = cutsBeforeArguments;
    } else if (openLists === 0 && piece.startsWith('"')) {
      const end = index + piece.length;
      scalarFollows.lastIndex = end;
      if (!scalarFollows.test(sdl)) cuts.push([index, end]);
    }
  }
  const between = cuts.map(([start], at) => sdl.slice(cuts[at - 1]?.[1] ?? 0, start));
  return [...between, sdl.slice(cuts.at(-1)?.[1] ?? 0)].join(' ');
}
