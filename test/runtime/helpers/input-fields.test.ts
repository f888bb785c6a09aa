import { describe, expect, test } from 'vitest';
import { misuse, SAME, server } from '../../support/servers.js';
import { SEES_LITERALS } from '../../support/versions.js';

const schema = `scalar JSON scalar Day
  enum Soil { CLAY SAND }
  input Bed { rowCount: Int next: Bed }
  input Spot @oneOf { bed: Bed potId: ID }
  input PlotPatch {
    plotName: String ownerId: ID soil: Soil beds: [[Bed]!] spot: Spot notes: JSON sown: Day tags: [String]
  }
  input Lease { leaseId: ID! plotName: String weeks: Int = 4 }
  directive @oneOf on INPUT_OBJECT
  type Query { ok: Boolean }`;
const scalars = { Day: 'Date' };
const renaming = { scalars, propertyCase: 'snake_case' };

describe.each([
  ['without renames', { scalars }, ['plotName', 'rowCount']],
  ['with renames', renaming, ['plot_name', 'row_count']],
])('%s', (_, config, [name, count]) => {
  const plots = server({ schema, config });
  const load = async () => (await plots.load('generated')).PlotPatch;

  test('every helper drops the keys that its input lacks, at any depth', async () => {
    const PlotPatch = await load();
    const stray = { isAdmin: true, plot_name: 'stray', row_count: 0 };
    const bed = { rowCount: 1, next: { next: { rowCount: 3, ...stray }, ...stray }, ...stray };
    const notes = { isAdmin: true, deep: [{ rowCount: 1 }] };
    const sent = {
      plotName: 'East',
      beds: [[null, bed]],
      spot: { bed, ...stray },
      notes,
      ...stray,
    };
    const kept = { [count]: 1, next: { next: { [count]: 3 } } };
    const changes = { [name]: 'East', beds: [[null, kept]], spot: { bed: kept }, notes };
    expect(PlotPatch.changes(sent)).toStrictEqual(changes);
    expect(PlotPatch.for().changes(sent)).toStrictEqual(changes);
    expect(PlotPatch.apply({ isAdmin: false }, sent)).toStrictEqual({ isAdmin: false, ...changes });
  });

  test("an instance gives its class's getters", async () => {
    class Bed {
      secret = 2;
      get rowCount() {
        return this.secret;
      }
    }
    expect((await load()).changes({ beds: [[new Bed()]] })).toStrictEqual({
      beds: [[{ [count]: 2 }]],
    });
  });
});

const mapped = server({
  schema: `directive @span on INPUT_FIELD_DEFINITION
    input Range { from: Int } input Filter { range: Range @span } type Query { ok: Boolean }`,
  config: { loose: true, directiveArgumentAndInputFieldMappings: { span: './models.js#Span' } },
  models: 'export interface Span { start: number }',
});

test('a field that a directive gives another type keeps its keys', async () => {
  const { Filter } = await mapped.load('generated');
  expect(Filter.changes({ range: { start: 1 }, stray: 1 })).toEqual({ range: { start: 1 } });
});

misuse('the types go by the value that is given', {
  schema,
  config: renaming,
  code: `import { Lease, PlotPatch, type Bed } from './generated.js'; ${SAME}
    declare const patch: PlotPatch, lease: Lease, anything: any;
    interface Row { spot?: unknown; plot_name: string; owner_id: number; soil: 'CLAY'; notes: { a: 1 }; tags: string[]; sown: Date; beds: ({ row_count?: number | null; next?: unknown } | null)[][] }
    declare const row: Row, term: { plot_name: string | null; weeks: number };
    const { changes } = PlotPatch.for<Row>();
    const { plotName } = patch;
    const some = changes({ plotName, ownerId: undefined }, { plotName: 'reject' });
    same<typeof some, { plot_name?: string }>();
    ${
      SEES_LITERALS
        ? `const narrow = changes({ soil: 'CLAY', notes: { a: 1 as const }, tags: ['a'], sown: new Date() });
    same<typeof narrow, { soil: 'CLAY'; notes: { readonly a: 1 }; tags: ['a']; sown: Date }>();`
        : ''
    }
    declare const wider: { isAdmin: true; beds: (Bed & { isAdmin: true })[][] };
    changes(wider).beds[0]?.[0]?.row_count;
    changes(wider).isAdmin; // fails: 'isAdmin' does not exist
    changes(wider).beds[0]?.[0]?.isAdmin; // fails: 'isAdmin' does not exist
    changes({ plotName }); // fails: RowCannotHold<"plot_name">
    changes({ ownerId: '1' }); // fails: RowCannotHold<"owner_id">
    changes({ soil: 'SAND' }); // fails: RowCannotHold<"soil">
    changes({ tags: [null] }); // fails: RowCannotHold<"tags">
    changes({ plotName: 'East', soyl: 'CLAY' }); // fails: 'soyl' does not exist
    changes({ beds: [[{ rowCount: 1, nxt: null }]] }); // fails: 'nxt' does not exist
    declare const either: { plotName: string } | { ownerId: string };
    changes(either); // fails: RowCannotHold<"owner_id">
    changes(anything as PlotPatch); // fails: RowCannotHold
    PlotPatch.apply(row, anything); // fails: RowCannotHold
    PlotPatch.apply(row, { plotName: 'East' }).owner_id.toFixed();
    PlotPatch.apply(row, { plotName }); // fails: RowCannotHold<"plot_name">

    const { leaseId, ...rest } = lease;
    const left = Lease.changes(rest, { weeks: 'reject' });
    same<typeof left, { plot_name?: string | null; weeks: number }>();
    Lease.apply(term, rest, { weeks: 'ignore' });
    Lease.for<typeof term>().changes(rest, { weeks: 'ignore' });
    Lease.apply(term, lease, { weeks: 'ignore' }); // fails: RowCannotHold<"lease_id">
    declare const maybeWhole: Lease | typeof rest;
    Lease.changes(maybeWhole).lease_id; // fails: 'lease_id' does not exist
    Lease.changes({ weeks: '4' }); // fails: 'string' is not assignable`,
});

misuse('a whole input keeps the declared types, also in generic code', {
  schema,
  code: `import { Lease, PlotPatch } from './generated.js'; ${SAME}
    export function renew<Sent extends Lease>(sent: Sent, row: Required<Lease>): Lease[] {
      return [Lease.changes(sent), Lease.for<Lease>().changes(sent), Lease.apply(row, sent)];
    }
    export const later = (sent: Promise<PlotPatch>): Promise<PlotPatch> => sent.then(PlotPatch.changes);
    const changes = PlotPatch.changes({ plotName: 'East', soil: 'CLAY', beds: [[{ next: {} }]], spot: { potId: '1' } });
    changes.ownerId = '1';
    same<Parameters<typeof Lease.changes>[0], Lease>();
    export const rest = <Sent extends Lease>({ plotName, ...others }: Sent): string => Lease.changes(others).leaseId;
    export const forward = (sent: Lease, nulls: Parameters<typeof Lease.changes>[1]) => Lease.changes(sent, nulls);
    export const viaCallback = (sent: Promise<Lease>): Promise<Lease> => sent.then(Lease.changes);
    export const typed: (sent: Lease, nulls?: { weeks: 'reject' }) => Lease = Lease.changes;
    export const spread = <Sent extends Lease>(sent: Sent): Lease => ({ ...Lease.changes(sent), weeks: 1 });
    export const read = <Sent extends Lease>(sent: Sent): number => Lease.changes(sent, { weeks: 'reject' }).weeks;
    export const some = <Sent extends PlotPatch>(sent: Sent): PlotPatch => PlotPatch.changes(sent);
    declare const lease: Lease;
    Lease.apply<Required<Lease>>({ leaseId: '1', plotName: null, weeks: 1 }, lease);
    Lease.changes<{ weeks: 'reject' }>(lease, { weeks: 'reject' }).weeks.toFixed();
    PlotPatch.changes({ plotName: 'East', soyl: 'CLAY' }); // fails: 'soyl' does not exist`,
});

misuse('a null policy counts only if every branch has it', {
  schema,
  config: renaming,
  code: `import { Lease } from './generated.js'; ${SAME}
    declare const lease: Lease, isStrict: boolean;
    declare const optional: { weeks?: 'reject' }, absent: { weeks: 'reject' } | undefined;
    declare const apart: { weeks: 'ignore' } | { plotName: 'reject' }, unset: { weeks: 'reject' | undefined };
    const row = { lease_id: '1', plot_name: null as string | null, weeks: 1 };
    const { changes } = Lease.for<typeof row>();
    changes(lease, isStrict ? { weeks: 'reject', plotName: 'reject' } : { weeks: 'ignore' });
    changes(lease, { weeks: isStrict ? 'reject' : 'ignore' });
    changes(lease, isStrict ? { weeks: 'reject' } : undefined); // fails: RowCannotHold<"weeks">
    changes(lease, isStrict ? { weeks: 'reject' } : {}); // fails: RowCannotHold<"weeks">
    changes(lease, { weeks: isStrict ? 'reject' : 'clear' }); // fails: RowCannotHold<"weeks">
    changes(lease, { ...(isStrict && { weeks: 'reject' as const }) }); // fails: RowCannotHold<"weeks">
    changes(lease, optional); // fails: RowCannotHold<"weeks">
    changes(lease, unset); // fails: RowCannotHold<"weeks">
    changes(lease, apart); // fails: RowCannotHold<"weeks">
    Lease.apply(row, lease, absent); // fails: RowCannotHold<"weeks">
    Lease.apply(row, lease, undefined); // fails: RowCannotHold<"weeks">
    Lease.changes(lease, isStrict ? { weeks: 'reject', wks: 'reject' } : undefined); // fails: 'never'
    const [kept, dropped] = [Lease.changes(lease, absent), Lease.changes(lease, apart)];
    same<Pick<typeof kept, 'weeks'>, { weeks: number | null }>();
    same<Pick<typeof dropped, 'weeks' | 'plot_name'>, { weeks?: number | null; plot_name?: string | null }>();
    const maybe = Lease.changes(lease, isStrict ? { weeks: 'ignore' } : undefined);
    same<Pick<typeof maybe, 'weeks'>, { weeks?: number | null }>();`,
});
