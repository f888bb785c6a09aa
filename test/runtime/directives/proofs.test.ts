// What a guard with `context` may give, by the real compiler's verdict.
import { expect, test } from 'vitest';
import { compile } from '../../support/compile.js';
import { makeFolder } from '../../support/folders.js';

const PRELUDE = `
import type { $Call, $Guard, $Proof } from 'genever';
export type Guard<Context, Wanted> = $Guard<{}, $Call<unknown, {}, Context>, $Proof<Context, Wanted>>;
export interface User { name: string; language?: string; mode?: 'a' | 'b' }
export interface Admin extends User { level: number }
export interface Context { language: string; mode: 'a' | 'b'; db: object; user?: User; note?: string }
export interface Session { user: User }
export interface Localised extends Session { language: string }
export declare const user: User, admin: Admin | undefined, session: Session, localised: Localised;
export declare const whole: Context & { user?: Admin };
export type SignsIn = Guard<Context, Session>;
export type Narrows = Guard<Context, { user?: Admin }>;`;

const ACCEPTED = [
  'SignsIn = () => ({ user })',
  'SignsIn = async () => session',
  'SignsIn = () => localised',
  'SignsIn = () => ({ user, note: undefined })',
  "SignsIn = () => ({ user, mode: 'a' })",
  'SignsIn = (_, { context }) => ({ ...context, user })',
  'SignsIn = () => ({ user, ...(user.language ? { language: user.language } : {}) })',
  "SignsIn = () => (admin ? { user, language: 'fi' } : { user })",
  'Narrows = () => ({ user: admin })',
  'Narrows = () => whole',
  'Guard<Context, { extra?: number }> = () => {}',
  'Guard<Context, { language: string }> = async () => {}',
  'Guard<Context, { user?: undefined }> = () => ({ user: undefined })',
  'Guard<Record<string, unknown>, Session> = () => ({ user })',
  'Guard<unknown, Session> = () => session',
  'Guard<any, Session> = () => session',
];

const REFUSED = [
  ['SignsIn = () => ({ user, language: user.language })', 'undefined'],
  ['SignsIn = async () => ({ user, language: user.language })', 'undefined'],
  ['SignsIn = () => ({ user, mode: user.mode })', 'undefined'],
  ['SignsIn = () => ({})', 'user'],
  ['Narrows = () => {}', 'void'],
  ['Narrows = () => ({})', '{}'],
  ['Narrows = (_, { context }) => context', 'Context'],
  ['Guard<{ user?: User }, { user?: Admin }> = () => {}', 'void'],
];

test('a guard proves what it narrows, and erases nothing that is needed', async () => {
  const guards = [...REFUSED.map(([guard]) => guard), ...ACCEPTED];
  const lines = guards.map((guard, index) => `export const guard${index}: ${guard};`);
  const folder = makeFolder({
    'package.json': '{ "type": "module" }',
    'guards.ts': lines.join('\n') + PRELUDE,
  });
  const errors = await compile(folder, { noEmit: true, exactOptionalPropertyTypes: false });
  expect(errors.map(({ line, message }) => [line, message])).toEqual(
    REFUSED.map(([, says], index) => [index + 1, expect.stringContaining(says)]),
  );
});
