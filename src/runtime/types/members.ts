/** The keys under which no value could be of both types. */
type Conflicts<Model, Member, Key = keyof Model & keyof Member> = Key extends keyof Model &
  keyof Member
  ? [Model[Key] & Member[Key]] extends [never]
    ? Key
    : never
  : never;

/** Whether one of the two is a kind of the other, or the model has each key that the member needs. */
type AreAkin<Model, Member> = Model extends Member
  ? true
  : Member extends Model
    ? true
    : Pick<Member, keyof Member & keyof Model> extends Member
      ? true
      : false;

/** The members' values, without those that any object would pass for. */
type Demanding<Members> = {
  [Name in keyof Members]: object extends Members[Name] ? never : Members[Name];
}[keyof Members];

/**
 * A value must be the model and one of the members. If the model alone passes for some member,
 * nothing makes a value carry more, so only the members that are akin to the model can be served.
 */
type CanBe<Model, Member, All> = Model extends unknown
  ? Member extends unknown
    ? [Model & Member] extends [never]
      ? false
      : [Conflicts<Model, Member>] extends [never]
        ? Model extends All
          ? AreAkin<Model, Member>
          : true
        : false
    : never
  : never;

/**
 * The members that `__resolveType` may name for a value of `Model`. `Members` has their values.
 *
 * @example
 * type Members = { Cat: { kind: 'cat' }; Dog: { kind: 'dog' } };
 * $Nameable<{ kind: 'cat' }, Members>;
 * // 'Cat'
 */
export type $Nameable<Model, Members> = {
  [Name in keyof Members]: true extends CanBe<Model, Members[Name], Demanding<Members>>
    ? Name
    : never;
}[keyof Members];
