import { parse, print, visit } from 'graphql';
import { expect, test } from 'vitest';
import { trimDescriptions } from '../../src/runtime/wiring/trim-descriptions.js';

const STRINGS = ['"a"', '""', '"\\"[ #"', '"\\\\"', '"""a\n" ] b"""', '"""\\""""""', '"""= #"""'];

const withoutDescriptions = (sdl: string) =>
  print(
    visit(parse(sdl), {
      enter: (_, key) => (key === 'description' ? null : undefined),
    }),
  );

test.each(STRINGS)('%s stays where it is a value or is needed, and only there', (text) => {
  const sdl = `# an odd " and [
    ${text} # kept
    scalar Any
    ${text} type Query @tag(a: ${text} b: [${text} true, [${text}] ${text} null]) {
      ${text} find(${text} by: [Any!] # kept
        = # a value follows
        ${text} ${text} plain: Any): Any
      sort(${text} first: Int @tag(a: 1) ${text} order: Where = {} ${text} last: Int): Any
    }
    input Where { a: Any = { b: ${text} c: 1 } ${text} d: Any }`;
  const trimmed = trimDescriptions(sdl);
  expect(withoutDescriptions(trimmed)).toBe(withoutDescriptions(sdl));
  const described: string[] = [];
  visit(parse(trimmed), {
    enter(node) {
      if ('description' in node && node.description && 'name' in node) {
        described.push(node.name.value);
      }
    },
  });
  expect(described).toEqual(['Any', 'first', 'order', 'last']);
});
