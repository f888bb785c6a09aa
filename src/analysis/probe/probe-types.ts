/**
 * The generics that the probe's questions are asked with. `$Supplied` alone decides whether a model
 * supplies a field; the rest only finds out why not. An answer is 0, or a tuple that starts with a word.
 */
export const PROBE_TYPES = `
type Known<T> = IsAny<T> extends true ? never : T;
type Called<T> = T extends (...args: never[]) => infer Result ? Result : T;
type Returned<T> = IsAny<T> extends true ? any
  : T extends (...args: never[]) => infer Result ? Result
  : T extends { resolve: (...args: never[]) => infer Result } ? Result
  : T extends undefined ? never : any;
type Items<T> = IsAny<T> extends true ? any : unknown extends T ? any
  : T extends Iterable<infer Item> ? Awaited<Item> : never;
type Data<T> = T extends readonly unknown[] ? never : T extends Error ? ('stack' extends keyof T ? never : T) : T;
type Objects<T> = IsAny<T> extends true ? any : unknown extends T ? any
  : Data<Exclude<Extract<T, object>, MayBePopulated<T> extends true ? ObjectId : never>>;
type Read<Model, Key> = Model extends unknown ? (Key extends keyof Model ? Model[Key] : undefined) : never;
type Has<Model, Key> = Model extends unknown ? (Key extends keyof Model ? true : false) : never;
type IsOpen<Model> = Model extends unknown ? (string extends keyof Model ? true : false) : never;
type Leaves<T> = T extends string ? T : T extends Iterable<infer Item> ? Leaves<Awaited<Item>> : NonNullable<T>;
type ObjectId = { toHexString(): string };
type MayBePopulated<Leaf> = [Extract<Leaf, ObjectId>] extends [never] ? false
  : [Extract<Exclude<Leaf, ObjectId>, object>] extends [never] ? false : true;

type Describe<Model> = IsAny<Model> extends true ? ['any']
  : unknown extends Model ? ['any']
  : [Model] extends [never] ? 0
  : true extends IsOpen<Model> ? ['open', Model]
  : true extends Has<Model, '__typename'> ? ['tagged', Model] : ['plain', Model];

type Demands<Map, Key> = Key extends keyof Map ? (undefined extends Map[Key] ? 0 : ['required']) : 0;

type Stray<Extra, Value> = string extends Extra ? ['wide', Value]
  : [Extra] extends [never] ? ['other', Value]
  : number extends Extra ? ['other', Value]
  : [Extra] extends [string] ? ['member', \`\${Extra & string}\`]
  : [Extra] extends [number] ? ['member', Extra] : ['other', Value];

type Verdict<Model, Supplied, Fields, Name extends string, Key, Enum = never, Value = Read<Model, Key>> =
  IsAny<Model> extends true ? 0
  : [Model] extends [never] ? 0
  : IsAny<Value> extends true ? ['any']
  : Name extends Supplied ? 0
  : Has<Model, Key> extends false ? ['absent']
  : unknown extends Value ? ['wide', Value]
  : MayBePopulated<Leaves<Awaited<Value>>> extends true ? ['populated', Value]
  : Name extends $Supplied<{ [Field in Name]: NonNullable<Awaited<Value>> }, Fields, {}, unknown>
    ? (false extends Has<Model, Key> ? ['partly'] : ['nullable', Value])
  : [Extract<Value, Function>] extends [never]
    ? ([Enum] extends [never] ? ['other', Value] : Stray<Exclude<Leaves<Awaited<Value>>, Enum>, Value>)
  : ['method', Value];
`;
