import { expect, test } from 'vitest';
import { withoutUnused } from '../../templates/probe/reachable.js';

test("the probe's types keep what is used, at any remove, and nothing else", () => {
  const kept = [
    "export type Ship$Fields = {\n  Port?: Resolver<Rank, 'Cargo'>;\n};",
    "export type Rank = 'MATE' | Ship$Fields;",
    "export declare namespace Rank {\n  type Mate = 'MATE';\n}",
    'type Resolver<Value, Child> = () => Value | Flag;',
    'export interface Flag {}',
  ];
  const unused = [
    'export type Port = Cargo;',
    'export type Cargo = Port;',
    'export type Ship = {};',
  ];
  expect(withoutUnused([...unused, ...kept], ['Ship$Fields'])).toEqual(kept);
});
