// Says which kinds of name may stand at the cursor. It reads tokens, because a definition that is
// being typed does not parse.
import { TokenKind } from 'graphql';
import { KEYWORDS, type Keyword } from './sdl-definition.js';
import { tokensOf, wordOf } from './tokens.js';

const INPUTS: readonly Keyword[] = ['input', 'enum', 'scalar'];
const OUTPUTS: readonly Keyword[] = ['type', 'interface', 'union', 'enum', 'scalar'];
const OF_FIELDS: Readonly<Record<string, readonly Keyword[]>> = {
  type: OUTPUTS,
  interface: OUTPUTS,
  input: INPUTS,
  schema: ['type'],
};

export interface Expected {
  readonly kinds: readonly Keyword[];
  /** Names that the list at the cursor already has, or that it belongs to. */
  readonly taken?: readonly string[];
}

const NOTHING: Expected = { kinds: [] };

/** `text` runs from the start of a definition to the cursor. */
export function expectedAfter(text: string): Expected {
  const words = wordsBeforeCursor(text);
  const open: ('body' | 'parameters' | 'list' | 'value')[] = [];
  let keyword = '';
  let keywordAt = -1;
  for (const [at, word] of words.entries()) {
    if (word === '{') open.push(open.length === 0 ? 'body' : 'value');
    else if (word === '[') open.push('list');
    else if (word === '(') {
      const isDeclared = keyword === 'directive' && at === keywordAt + 3;
      open.push(words[at - 2] === '@' && !isDeclared ? 'value' : 'parameters');
    } else if (word === '}' || word === ')' || word === ']') open.pop();
    else if (open.length === 0 && opensDefinition(word, words[at - 1], at === keywordAt + 1))
      [keyword, keywordAt] = [word, at];
  }

  const last = words.at(-1);
  if (last === '@') {
    const isNewName = keyword === 'directive' && keywordAt === words.length - 2;
    return isNewName ? NOTHING : { kinds: ['directive'] };
  }
  if (open.length === 0) {
    const [, ...taken] = words.slice(keywordAt);
    if (taken.length === 0 && words[keywordAt - 1] === 'extend')
      return { kinds: KEYWORDS.filter((one) => one === keyword && one !== 'directive') };
    if (keyword === 'union' && (last === '=' || last === '|')) return { kinds: ['type'], taken };
    const isInList = taken[1] === 'implements' && (taken.length === 2 || last === '&');
    return isInList ? { kinds: ['interface'], taken } : NOTHING;
  }

  let before = words.length - 1;
  for (; words[before] === '['; before--) open.pop();
  if (words[before] !== ':') return NOTHING;
  if (open.at(-1) === 'parameters') return { kinds: INPUTS };
  return open.at(-1) === 'body' ? { kinds: OF_FIELDS[keyword] ?? [] } : NOTHING;
}

/** A keyword is also a legal name, so it opens nothing where a name is due. */
function opensDefinition(word: string, previous = '', followsKeyword: boolean): boolean {
  if (word !== 'schema' && !KEYWORDS.some((one) => one === word)) return false;
  return !previous || !(followsKeyword || ['@', '&', '|', '=', 'implements'].includes(previous));
}

/** Leaves out the name that is being typed. There are none in a string or a comment. */
function wordsBeforeCursor(text: string): string[] {
  const tokens = [...tokensOf(text)];
  const end = tokens.pop();
  if (end?.kind !== TokenKind.EOF) return [];
  const touching = end.prev?.end === text.length ? end.prev.kind : undefined;
  if (touching === TokenKind.COMMENT) return [];
  return tokens.slice(0, touching === TokenKind.NAME ? -1 : undefined).map(wordOf);
}
