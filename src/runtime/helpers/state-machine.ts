import { GraphQLError } from 'graphql';
import { mappingOf } from './enums.js';
import { own } from '../../common/objects.js';

type State<Values> = Values[keyof Values];

/** The rows of the transition table for the given internal values. */
type Rows<Values, Table, From> = {
  [Name in keyof Values & keyof Table]: Values[Name] extends From ? Table[Name] : never;
}[keyof Values & keyof Table];

type EventsIn<Row> = Row extends unknown ? keyof Row & string : never;

type Events<Values, Table, From = State<Values>> = EventsIn<Rows<Values, Table, From>>;

type TargetsIn<Row, Event> = Row extends unknown ? Row[Event & keyof Row] : never;

type Targets<Values, Table, From, Event> = Values[TargetsIn<Rows<Values, Table, From>, Event> &
  keyof Values];

/** The transitions that `@transition` declares on an enum. States are internal values. */
export interface $StateMachine<Values, Table, Initial extends keyof Values> {
  /** The enum's first value. */
  readonly initial: Values[Initial];
  /** The state that `event` leads to. Throws `ILLEGAL_TRANSITION` if there is none. */
  readonly next: <From extends State<Values>, Event extends Events<Values, Table>>(
    state: From,
    event: [Targets<Values, Table, From, Event>] extends [never]
      ? Events<Values, Table, From>
      : Event,
  ) => Targets<Values, Table, From, Event>;
  /** Whether `event` is legal in `state`. */
  readonly can: (state: State<Values>, event: Events<Values, Table>) => boolean;
  /** The events that are legal in `state`. */
  readonly events: <From extends State<Values>>(state: From) => Events<Values, Table, From>[];
  /** Whether no event leaves `state`. */
  readonly isFinal: (state: State<Values>) => boolean;
  /** The machine as a Mermaid state diagram. */
  readonly mermaid: () => string;
}

type Transitions = Readonly<Record<string, Readonly<Record<string, string>>>>;

export function $stateMachine<Values, Table extends Transitions, Initial extends keyof Values>(
  enumName: string,
  values: Values,
  table: Table,
  initial: Initial,
): $StateMachine<Values, Table, Initial> {
  const { toGraphQL, fromGraphQL } = mappingOf(enumName, values as Record<string, unknown>);
  const rowOf = (state: unknown): Transitions[string] => own(table, toGraphQL(state)) ?? {};
  const machine = {
    initial: values[initial],
    next(state: unknown, event: string): unknown {
      const target = own(rowOf(state), event);
      if (target !== undefined) return fromGraphQL(target);
      const name = toGraphQL(state);
      throw new GraphQLError(`The event "${event}" is not allowed in the state ${name}.`, {
        extensions: { code: 'ILLEGAL_TRANSITION', state: name, event },
      });
    },
    can: (state: unknown, event: string) => Object.hasOwn(rowOf(state), event),
    events: (state: unknown) => Object.keys(rowOf(state)),
    isFinal: (state: unknown) => Object.keys(rowOf(state)).length === 0,
    mermaid: () => drawDiagram(table, String(initial)),
  };
  return machine as unknown as $StateMachine<Values, Table, Initial>;
}

function drawDiagram(table: Transitions, initial: string): string {
  const arrows = [`[*] --> ${initial}`];
  for (const [state, row] of Object.entries(table)) {
    for (const [event, target] of Object.entries(row)) {
      const label = event.replace(/[^\p{L}\p{N}_ ]/gu, (sign) => `#${sign.codePointAt(0) ?? 0};`);
      arrows.push(`${state} --> ${target}: ${label}`);
    }
    if (Object.keys(row).length === 0) arrows.push(`${state} --> [*]`);
  }
  return ['stateDiagram-v2', ...arrows].join('\n  ');
}
