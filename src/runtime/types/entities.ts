/**
 * The parent of a `@requires` field: the entity, with the required fields in place of its own.
 *
 * @example
 * type Row = { id: number; tons: string };
 * $WithRequired<Row, { tons: number }>;
 * // { id: number; tons: number }
 */
export type $WithRequired<Entity, Required> = Entity extends unknown
  ? [keyof Entity & keyof Required] extends [never]
    ? Entity & Required
    : Omit<Entity, keyof Required> & Required
  : never;
