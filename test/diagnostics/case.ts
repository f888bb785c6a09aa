import type { Files } from '../support/folders.js';

export interface Case {
  /** `code file:line:column` for each diagnostic, in order. */
  expected: string[];
  sdl?: string;
  options?: object;
  root?: object;
  files?: Files;
  /** Whether the project must be where no package resolves. */
  isolated?: boolean;
}

export const Q = 'type Query { a: Int }\n';
export const at = (code: string, ...places: string[]) =>
  places.map((place) => `${code} schema.graphql:${place}`);
export const inConfig = (code: string, ...places: string[]) =>
  places.map((place) => `${code} codegen.json:${place}`);
