// The resolver modules that `genever scaffold` writes.
import { ensure } from '../src/common/objects.js';
import { key, literal, union } from './literals.js';
import { printDoc } from './doc.js';

/** Its type and its default value are SDL. */
export interface StubArgument {
  readonly name: string;
  readonly type: string;
  readonly defaultValue: string | undefined;
}

export type Stub = {
  /** Its key in the resolver map, and its key within that entry if the entry has keys. */
  readonly entry: string;
  readonly key: string | undefined;
  readonly coordinate: string;
  readonly description: string | null | undefined;
  /** Why it is needed, as a clause. */
  readonly explanation: string;
} & (
  | { kind: 'field'; args: StubArgument[]; type: string; isSubscription: boolean }
  | { kind: '__resolveType'; members: string[]; isUnion: boolean }
  | { kind: '__resolveReference'; entityKeys: string[][] }
  | { kind: 'scalar' }
  | ({ kind: 'directive'; args: StubArgument[] } & Record<
      'isOnFields' | 'isOnInputs' | 'givesContext',
      boolean
    >)
);

export interface ModulePlan {
  readonly binding: string;
  /** How the module imports the output. */
  readonly specifier: string;
  /** The export of the output that checks it, and the SDL file if that export takes one. */
  readonly check: { readonly name: string; readonly file?: string; readonly isPartial?: boolean };
  /** Whether the type is written as an annotation, in place of `satisfies`. */
  readonly isAnnotated: boolean;
  readonly stubs: readonly Stub[];
}

const PARAMETERS = '_parent, _args, _context';

export function printModule(plan: ModulePlan): string {
  const { binding, specifier, check, isAnnotated, stubs } = plan;
  const byType = new Map<string, Stub[]>();
  for (const stub of stubs) ensure(byType, stub.entry, () => []).push(stub);
  const entries = [...byType].map(([name, ofType]) => {
    const members = ofType.map(printStub);
    return ofType.every((stub) => stub.key === undefined)
      ? members.join('\n')
      : `${key(name)}: ${block(members)},`;
  });

  const type = check.file === undefined ? check.name : `${check.name}<${literal(check.file)}>`;
  const hasScalar = stubs.some(({ kind }) => kind === 'scalar');
  return [
    ...(hasScalar ? ["import { GraphQLScalarType } from 'graphql';"] : []),
    `import type { ${check.name} } from ${literal(specifier)};`,
    '',
    isAnnotated
      ? `export const ${binding}: ${check.isPartial ? picked(type, byType) : type} = ${block(entries)};`
      : `export const ${binding} = ${block(entries)} satisfies ${type};`,
    '',
  ].join('\n');
}

/** As an annotation, a partial type would hide which resolvers the module has. This names them. */
function picked(partial: string, byType: ReadonlyMap<string, readonly Stub[]>): string {
  const members = [...byType].map(([name, stubs]) => {
    const entry = `NonNullable<${partial}[${literal(name)}]>`;
    const keys = stubs.flatMap((stub) => stub.key ?? []).map(literal);
    return `${key(name)}: ${keys.length > 0 ? `Required<Pick<${entry}, ${union(keys)}>>` : entry};`;
  });
  return block(members);
}

function printStub(stub: Stub): string {
  const paragraphs = [
    stub.description,
    `${printSignature(stub)}\nOwed because ${stub.explanation}.`,
  ];
  const doc = printDoc({ description: paragraphs.filter(Boolean).join('\n\n') });
  return `${doc}${key(stub.key ?? stub.entry)}: ${printValue(stub)},`;
}

function printValue(stub: Stub): string {
  // An empty body would compile for a nullable field. This fails on its own line, whatever the
  // field's type, and still says what is wrong if it is run unchecked.
  const unwritten = (parameters: string, name = stub.coordinate): string => {
    const message = literal(`${name} is not written yet.`);
    return `(${parameters}) => ${block([`throw new Error(${message} satisfies never);`])}`;
  };
  switch (stub.kind) {
    case '__resolveType':
      return unwritten('_value, _context');
    case '__resolveReference':
      return unwritten('_reference, _context');
    case 'field':
      if (!stub.isSubscription) return unwritten(PARAMETERS);
      return block([
        "// Return an async iterable of the field's values.",
        `subscribe: ${unwritten(PARAMETERS)},`,
        'resolve: (event) => event,',
      ]);
    case 'directive': {
      const { entry: name, isOnFields, isOnInputs, givesContext } = stub;
      const guard = [
        givesContext
          ? '// Throw to refuse. To allow, return what the context gains.'
          : '// Throw to refuse. To map the value instead, write `result(value, args, call)`.',
        `guard: ${unwritten('_args, _call', `${name}.guard`)},`,
      ];
      const input = `input: ${unwritten('_value, _args, _call', `${name}.input`)},`;
      const hooks = [...(isOnFields ? guard : []), ...(isOnInputs ? [input] : [])];
      return block(
        hooks.length > 0 ? hooks : ['// The schema applies it nowhere, so it needs no hook yet.'],
      );
    }
    case 'scalar':
      return `new GraphQLScalarType(${block([
        `name: ${literal(stub.entry)},`,
        `serialize: ${unwritten('_value')},`,
        `parseValue: ${unwritten('_input')},`,
      ])})`;
  }
}

/** What the stub answers for, as the SDL would say it. */
function printSignature(stub: Stub): string {
  switch (stub.kind) {
    case 'field':
      return `${stub.key}${printArguments(stub.args)}: ${stub.type}`;
    case '__resolveType':
      return `${stub.isUnion ? 'union' : 'interface'} ${stub.entry}: ${stub.members.join(' | ')}`;
    case '__resolveReference':
      return `${stub.entry}, by ${stub.entityKeys.map((names) => names.join(' and ')).join(', or by ')}`;
    case 'directive':
      return `directive ${stub.entry}${printArguments(stub.args)}`;
    case 'scalar':
      return `scalar ${stub.entry}`;
  }
}

function printArguments(args: readonly StubArgument[]): string {
  const printed = args.map(
    ({ name, type, defaultValue }) => `${name}: ${type}${defaultValue ? ` = ${defaultValue}` : ''}`,
  );
  return args.length > 0 ? `(${printed.join(', ')})` : '';
}

function block(members: readonly string[]): string {
  return `{\n${members.join('\n').replace(/^/gm, '  ')}\n}`;
}
