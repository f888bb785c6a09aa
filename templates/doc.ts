export interface Doc {
  readonly description?: string | null | undefined;
  readonly deprecationReason?: string | null | undefined;
}

/** A JSDoc comment and its line break, or nothing. */
export function printDoc(doc: Doc | undefined, indent = ''): string {
  if (!doc) return '';
  const { description, deprecationReason } = doc;
  let text = description ? asComment(description) : '';
  if (typeof deprecationReason === 'string') {
    text += `${text && '\n'}@deprecated ${asComment(deprecationReason)}`.trimEnd();
  }
  if (!text) return '';
  if (!text.includes('\n')) return `${indent}/** ${text} */\n`;
  const lines = text.split('\n').map((line) => `${indent} * ${line}`.trimEnd());
  return `${indent}/**\n${lines.join('\n')}\n${indent} */\n`;
}

// Text must not end the comment, or start a tag: `@internal` and `@ts-ignore` steer the compiler.
const SPECIAL = /\*\/|(?<!\w)@|\r\n?|[\u2028\u2029]|[^\P{Cc}\n\t]|\p{Cs}/gu;

/** Most descriptions have none of these, and this is much quicker to search for. */
const MAYBE_SPECIAL = /[^\n -)+-?A-~]/;

function asComment(text: string): string {
  return (MAYBE_SPECIAL.test(text) ? text.replace(SPECIAL, escape) : text).trim();
}

function escape(found: string): string {
  if (found === '*/') return '*\\/';
  if (found === '@') return '\\@';
  return /[\r\u2028\u2029]/.test(found) ? '\n' : ' ';
}
