const DECLARED_NAME = /^export (?:type|interface|declare namespace) ([\w$]+)[ <]/;
/** A property's key and a quoted name are matched with their punctuation, so they refer to nothing. */
const WORD = /^ {2}\w+\??:|'\w+'|[\w$]+/gm;

/**
 * Leaves out the types that `users` do not lead to. They are about half of an output, and the
 * compiler would parse and bind them for nothing.
 */
export function withoutUnused(declarations: readonly string[], users: readonly string[]): string[] {
  const unused = new Map<string, string[]>();
  const reached = new Set<string>();
  for (const text of declarations) {
    const name = DECLARED_NAME.exec(text)?.[1];
    if (name === undefined) reached.add(text);
    else unused.set(name, [...(unused.get(name) ?? []), text]);
  }
  const follow = (text: string): void => {
    for (const word of text.match(WORD) ?? []) {
      const found = unused.get(word);
      if (!found) continue;
      unused.delete(word);
      for (const one of found) reached.add(one);
    }
  };
  users.forEach(follow);
  reached.forEach(follow);
  return declarations.filter((text) => reached.has(text));
}
