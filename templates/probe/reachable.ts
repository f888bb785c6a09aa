/** A declaration whose name has no `$`: a type's full shape, an input type or an enum. */
const PLAIN_DECLARATION = /^export (?:type|interface|declare namespace) (\w+)[ <]/;
/** A quoted name, as in `__typename`, is matched with its quotes, so it refers to nothing. */
const WORD = /'\w+'|[\w$]+/g;

/**
 * Leaves out the plain declarations that neither the others nor `users` lead to. They are about half
 * of an output, and the compiler would parse and bind them for nothing.
 */
export function withoutUnused(declarations: readonly string[], users: readonly string[]): string[] {
  const unused = new Map<string, string[]>();
  const reached = new Set<string>();
  for (const text of declarations) {
    const name = PLAIN_DECLARATION.exec(text)?.[1];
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
