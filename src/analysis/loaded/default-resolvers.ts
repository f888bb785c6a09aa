// Tells a resolver that somebody wrote from one that only reads the parent's property. Neither is
// ever called, since a resolver may write to a database. The inspector shows what a wrapper wraps.
import { Session, type Runtime } from 'node:inspector';

/** graphql's own, and the one that genever's `readProperty` makes. */
const DEFAULT_NAMES = ['defaultFieldResolver', 'defaultPropertyResolver'];
/** `resolve ?? defaultFieldResolver` and its like, in which the first name decides. */
const FALLBACK =
  /(?<![.\w$])([\w$]+)\s*(?:\?\?|\|\||\?\s*(?:await )?\1\b[^:;]*:)[\s\w$.,|?(]*defaultFieldResolver/;
const MAILBOX = '__geneverAudit';

interface Scope {
  readonly description: string;
  readonly object: Readonly<Record<string, unknown>>;
}

const verdicts = new Map<unknown, boolean>();
let session: Session | undefined;

/** Whether it is a default resolver, or wraps one at any depth. */
export function isDefaultResolver(resolve: unknown): boolean {
  if (typeof resolve !== 'function') return false;
  // graphql-tools binds each resolver to its map.
  const target = resolve.name.startsWith('bound ') && internalOf(resolve, '[[TargetFunction]]');
  if (target) return isDefaultResolver(target);
  if (DEFAULT_NAMES.includes(resolve.name)) return true;
  const known = verdicts.get(resolve);
  if (known !== undefined) return known;
  // Functions may refer to each other.
  verdicts.set(resolve, false);
  const text = Function.prototype.toString.call(resolve);
  // A wrapper hands on its arguments, of which a default resolver needs the fourth.
  const mayWrap = resolve.length >= 4 || /\.\.\.|\barguments\b/.test(text);
  const verdict = mayWrap && wrapsDefault(text, scopesOf(resolve));
  verdicts.set(resolve, verdict);
  return verdict;
}

function wrapsDefault(text: string, scopes: readonly Scope[]): boolean {
  const scopeOf = (name: string): Scope['object'] | undefined =>
    scopes.find(({ object }) => Object.hasOwn(object, name))?.object;
  const [, first] = FALLBACK.exec(text) ?? [];
  const holder = first === undefined ? undefined : scopeOf(first);
  if (first && holder) return !holder[first] || isDefaultResolver(holder[first]);
  const names = new Set(text.match(/(?<![.\w$])[a-z_$][\w$]*/gi));
  // A resolver that calls graphql's by its own name was written to do more than that.
  names.delete('defaultFieldResolver');
  return [...names].some((name) => isDefaultResolver(scopeOf(name)?.[name]));
}

/** The variables that a function closes over, from the innermost scope outwards. */
function scopesOf(resolve: unknown): Scope[] {
  const scopes = Array.from((internalOf(resolve, '[[Scopes]]') ?? []) as ArrayLike<Scope>);
  return scopes.filter(({ description }) => description !== 'Global');
}

/** A property that only the engine and its inspector see. */
function internalOf(owner: unknown, property: string): unknown {
  if (!session) (session = new Session()).connect();
  const inspector = session;
  const mailbox: { owner: unknown; value?: unknown } = { owner };
  Reflect.set(globalThis, MAILBOX, mailbox);
  // A session with its own thread answers before `post` returns.
  inspector.post('Runtime.evaluate', { expression: `${MAILBOX}.owner` }, (_, { result }) => {
    const request = { objectId: result.objectId ?? '', ownProperties: true };
    inspector.post('Runtime.getProperties', request, (_, answer) => {
      const { internalProperties } = answer as Runtime.GetPropertiesReturnType;
      const objectId = internalProperties?.find(({ name }) => name === property)?.value?.objectId;
      const functionDeclaration = `function () { ${MAILBOX}.value = this; }`;
      if (objectId) inspector.post('Runtime.callFunctionOn', { objectId, functionDeclaration });
    });
  });
  return mailbox.value;
}
