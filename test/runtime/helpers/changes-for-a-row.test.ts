import { expect, test } from 'vitest';
import { misuse, server } from '../../support/servers.js';
import { SEES_LITERALS } from '../../support/versions.js';

const shops = {
  schema: `type Query { ok: Boolean }
    input ShopPatch { tradeName: String floorArea: Int branches: [Address!] }
    input Address { postCode: String! doorNote: String }
    input Tree { label: String children: [Tree!] }`,
  config: { propertyCase: 'snake_case' },
  models: `export interface Branch { post_code: string; door_note?: string | null }
    export interface Row { id: number; trade_name: string; floor_area?: number | null; branches: Branch[] | null }`,
};

const updating = server({
  ...shops,
  code: `import { ShopPatch } from './generated.js';
    import type { Row } from './models.js';
    export const update = (patch: ShopPatch): Partial<Row> =>
      ShopPatch.for<Row>().changes(patch, { tradeName: 'reject' });`,
});

test('for gives the changes, under the policies', async () => {
  const { update } = await updating.load();
  expect(update({ floorArea: null, branches: [{ postCode: 'N1' }] })).toEqual({
    floor_area: null,
    branches: [{ post_code: 'N1' }],
  });
  expect(() => update({ tradeName: null })).toThrow('ShopPatch.tradeName cannot be null');
});

misuse('each key needs a place of its type in the row', {
  ...shops,
  code: `import type { ColumnType, Generated, Updateable } from 'kysely';
    import { ShopPatch, Tree } from './generated.js';
    import type { Branch, Row } from './models.js';
    declare const patch: ShopPatch, tree: Tree;
    const nulls = { tradeName: 'ignore' } as const;
    type With<Columns> = Omit<Row, keyof Columns> & Columns;
    interface Node { label?: string | null; children?: Node[] | null }
    Tree.for<Node>().changes(tree);
    ShopPatch.for<Updateable<With<{ id: Generated<number> }>>>().changes(patch, nulls);
    ShopPatch.for<With<{ branches: unknown }>>().changes(patch, nulls);
    ShopPatch.for<With<{ branches: Record<string, unknown>[] | null }>>().changes(patch, nulls);
    ShopPatch.for<With<{ branches: string | readonly Branch[] | null }>>().changes(patch, nulls);
    ShopPatch.for<any>().changes(patch);
    const sample = { tradeName: 'Ink' };
    ShopPatch.for<Omit<Row, 'floor_area'>>().changes(sample);
    ${SEES_LITERALS ? `ShopPatch.for<Omit<Row, 'floor_area'>>().changes({ tradeName: 'Ink' }); // fails: RowCannotHold<"floor_area">` : ''}
    ShopPatch.for<Row>().changes(patch); // fails: RowCannotHold<"trade_name">
    ShopPatch.for<Row>().changes(patch, { tradeName: 'clear' }); // fails: RowCannotHold<"trade_name">
    ShopPatch.for<Omit<Row, 'floor_area'>>().changes(patch, nulls); // fails: RowCannotHold<"floor_area">
    ShopPatch.for<With<{ floor_area: string | null }>>().changes(patch, nulls); // fails: RowCannotHold<"floor_area">
    ShopPatch.for<With<{ floor_area?: number }>>().changes(patch, nulls); // fails: RowCannotHold<"floor_area">
    ShopPatch.for<With<{ branches: { post_code: string }[] | null }>>().changes(patch, nulls); // fails: RowCannotHold<"branches.door_note">
    ShopPatch.for<Updateable<With<{ trade_name: ColumnType<string, string, never> }>>>().changes(patch, nulls); // fails: RowCannotHold<"trade_name">
    ShopPatch.for<Row>().changes(patch, { ...nulls, trade_name: 'reject' }); // fails: 'never'`,
});
