import { expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';

const doors = {
  schema: `
    enum Door {
      WIDE_OPEN @transition(on: "close", to: "SHUT")
      SHUT @transition(on: "open", to: "WIDE_OPEN") @transition(on: "brick up; it's over", to: "WALL")
      WALL
    }
    type Query { close(door: Door!): Door }`,
  config: { enumCase: { Door: 'camelCase' } },
};

const service = server({
  ...doors,
  code: `import { DoorMachine } from './generated.js';
    export const resolvers: Resolvers = { Query: { close: (_, { door }) => DoorMachine.next(door, 'close') } };`,
});

test('a legal event moves on, and an illegal one names the state and the event', async () => {
  expect(await service.run('{ a: close(door: WIDE_OPEN) b: close(door: WALL) }')).toMatchObject({
    data: { a: 'SHUT', b: null },
    errors: [
      {
        message: 'The event "close" is not allowed in the state WALL.',
        extensions: { code: 'ILLEGAL_TRANSITION', state: 'WALL', event: 'close' },
      },
    ],
  });
});

test('the machine answers questions in internal values', async () => {
  const { DoorMachine: machine } = await service.load('generated');
  expect(machine.initial).toBe('wideOpen');
  expect([
    machine.can('shut', 'open'),
    machine.can('shut', 'close'),
    machine.can('shut', 'toString'),
  ]).toEqual([true, false, false]);
  expect(machine.events('shut')).toEqual(['open', "brick up; it's over"]);
  expect([machine.isFinal('shut'), machine.isFinal('wall')]).toEqual([false, true]);
  expect(machine.mermaid().split('\n  ')).toEqual([
    'stateDiagram-v2',
    '[*] --> WIDE_OPEN',
    'WIDE_OPEN --> SHUT: close',
    'SHUT --> WIDE_OPEN: open',
    'SHUT --> WALL: brick up#59; it#39;s over',
    'WALL --> [*]',
  ]);
});

misuse('unknown events and illegal pairs of literals do not compile', {
  ...doors,
  code: `import { DoorMachine, type Door } from './generated.js'; ${SAME}
    declare const door: Door;
    const next = DoorMachine.next(door, 'open');
    same<typeof next, 'wideOpen'>();
    DoorMachine.next(door, 'slam'); // fails: "slam"
    DoorMachine.can(door, 'slam'); // fails: "slam"
    DoorMachine.next('wideOpen', 'open'); // fails: '"open"' is not assignable to parameter of type '"close"'
    DoorMachine.next('wall', 'open'); // fails: 'never'
    DoorMachine.next('SHUT', 'open'); // fails: "SHUT"`,
});
