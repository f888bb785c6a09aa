// Types that know their precedence, for the two places that may need parentheses around one.

export interface Expression {
  readonly text: string;
  /** A `compound` has a union or an intersection in it, at any depth. */
  readonly form: 'name' | 'primary' | 'readonly' | 'compound';
}

export function typeName(text: string): Expression {
  return { text, form: 'name' };
}

export function compound(text: string): Expression {
  return { text, form: 'compound' };
}

/** A type that has its own brackets around its parts, as `Maybe<T>` and `{ id: T }` have. */
export function enclosing(text: string, ...parts: Expression[]): Expression {
  return { text, form: parts.some(({ form }) => form === 'compound') ? 'compound' : 'primary' };
}

export function applied(generic: string, argument: Expression): Expression {
  return enclosing(`${generic}<${argument.text}>`, argument);
}

export function orNull({ text }: Expression): Expression {
  return compound(`${text} | null`);
}

export function arrayOf(item: Expression): Expression {
  const needsParentheses = item.form === 'compound' || item.form === 'readonly';
  return enclosing(needsParentheses ? `(${item.text})[]` : `${item.text}[]`, item);
}

export function readonlyArrayOf(item: Expression): Expression {
  const { text, form } = arrayOf(item);
  return { text: `readonly ${text}`, form: form === 'compound' ? form : 'readonly' };
}

export function unionOf(members: readonly Expression[]): Expression {
  const texts = new Set(members.map(({ text }) => text));
  return texts.size > 1 ? compound([...texts].join(' | ')) : (members[0] ?? typeName('never'));
}

export function intersection(members: readonly Expression[]): string {
  const texts = members.map(({ text, form }) => (form === 'name' ? text : `(${text})`));
  return [...new Set(texts)].join(' & ');
}
