// The stubs of resolvers, and the modules that `genever scaffold` writes them in.
import { isAbstractType, isUnionType, print, type GraphQLArgument } from 'graphql';
import { groupBy } from '../src/common/objects.js';
import type { DescribedSlot } from '../src/core/model/required-resolvers.js';
import type { Rules } from '../src/core/model/rules.js';
import { key, literal, union } from './literals.js';
import { printDoc } from './doc.js';

export type Stub = DescribedSlot & {
  /** Why it is needed, as a clause. */
  readonly explanation: string;
};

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

/** How the file that gets a stub is written. */
export interface StubStyle {
  readonly indent: string;
  readonly hasTrailingCommas: boolean;
  /** What stands inside braces on one line. */
  readonly padding: string;
  /** What ends a statement, which may be nothing. */
  readonly semicolon: string;
  readonly isTypeScript: boolean;
  /** The file's name for `GraphQLScalarType`. */
  readonly scalarClass: string;
  string(text: string): string;
  key(name: string): string;
}

export const SCALAR_CLASS = 'GraphQLScalarType';

const NEW_FILE: StubStyle = {
  indent: '  ',
  hasTrailingCommas: true,
  padding: ' ',
  semicolon: ';',
  isTypeScript: true,
  scalarClass: SCALAR_CLASS,
  string: literal,
  key,
};

const PARAMETERS = '_parent, _args, _context';

export function printModule(plan: ModulePlan, rules: Rules): string {
  const { binding, specifier, check, isAnnotated, stubs } = plan;
  const byType = groupBy(stubs, ({ owner }) => owner.name);
  const map = object(printEntries(stubs, rules, NEW_FILE), NEW_FILE);

  const type = check.file === undefined ? check.name : `${check.name}<${literal(check.file)}>`;
  const hasScalar = stubs.some(({ kind }) => kind === 'scalar');
  return [
    ...(hasScalar ? [printScalarImport(NEW_FILE)] : []),
    `import type { ${check.name} } from ${literal(specifier)};`,
    '',
    isAnnotated
      ? `export const ${binding}: ${check.isPartial ? picked(type, byType) : type} = ${map};`
      : `export const ${binding} = ${map} satisfies ${type};`,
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
  return block(members, NEW_FILE);
}

/** The members of a resolver map that hold the stubs: one for each type. */
export function printEntries(stubs: readonly Stub[], rules: Rules, style: StubStyle): string[] {
  return [...groupBy(stubs, ({ owner }) => owner.name)].flatMap(([name, ofType]) => {
    const members = ofType.map((stub) => printStub(stub, rules, style));
    return ofType.every((stub) => stub.key === undefined)
      ? members
      : `${style.key(name)}: ${object(members, style)}`;
  });
}

/** One property with its comment, and no comma. */
export function printStub(stub: Stub, rules: Rules, style: StubStyle): string {
  const { description } = stub.kind === 'field' ? stub.field : stub.owner;
  const paragraphs = [
    description,
    `${printSignature(stub, rules)}\nRequired because ${stub.explanation}.`,
  ];
  const doc = printDoc({ description: paragraphs.filter(Boolean).join('\n\n') });
  return `${doc}${style.key(stub.key ?? stub.owner.name)}: ${printValue(stub, rules, style)}`;
}

/** What stands between the braces of the import that a scalar's stub needs. */
export function printScalarBinding({ scalarClass }: StubStyle): string {
  return scalarClass === SCALAR_CLASS ? SCALAR_CLASS : `${SCALAR_CLASS} as ${scalarClass}`;
}

export function printScalarImport(style: StubStyle): string {
  const { padding, semicolon } = style;
  const names = `{${padding}${printScalarBinding(style)}${padding}}`;
  return `import ${names} from ${style.string('graphql')}${semicolon}`;
}

function printValue(stub: Stub, rules: Rules, style: StubStyle): string {
  // An empty body would compile for a nullable field. This fails on its own line, whatever the
  // field's type, and still says what is wrong if it is run unchecked.
  const unwritten = (parameters: string, name = stub.coordinate): string => {
    const message = style.string(`${name} is not written yet.`);
    const check = style.isTypeScript ? ' satisfies never' : '';
    const body = `throw new Error(${message}${check})${style.semicolon}`;
    return `(${parameters}) => ${block([body], style)}`;
  };
  switch (stub.kind) {
    case '__resolveType':
      return unwritten('_value, _context');
    case '__resolveReference':
      return unwritten('_reference, _context');
    case 'field': {
      if (!rules.isSubscription(stub.owner)) return unwritten(PARAMETERS);
      const advice = "// Return an async iterable of the field's values.";
      const subscribe = `${advice}\n${style.key('subscribe')}: ${unwritten(PARAMETERS)}`;
      return object([subscribe, `${style.key('resolve')}: (event) => event`], style);
    }
    case 'directive': {
      const { name, isOnFields, isOnInputs, givesContext } = stub.owner;
      const advice = givesContext
        ? '// Throw to refuse. To allow, return what the context gains.'
        : '// Throw to refuse. To map the value instead, write `result(value, args, call)`.';
      const guard = `${advice}\n${style.key('guard')}: ${unwritten('_args, _call', `${name}.guard`)}`;
      const input = `${style.key('input')}: ${unwritten('_value, _args, _call', `${name}.input`)}`;
      const hooks = [...(isOnFields ? [guard] : []), ...(isOnInputs ? [input] : [])];
      return hooks.length > 0
        ? object(hooks, style)
        : block(['// The schema applies it nowhere, so it needs no hook yet.'], style);
    }
    case 'scalar': {
      const members = [
        `${style.key('name')}: ${style.string(stub.owner.name)}`,
        `${style.key('serialize')}: ${unwritten('_value')}`,
        `${style.key('parseValue')}: ${unwritten('_input')}`,
      ];
      return `new ${style.scalarClass}(${object(members, style)})`;
    }
  }
}

/** What the stub answers for, as the SDL would say it. */
function printSignature(stub: Stub, rules: Rules): string {
  const { kind, owner } = stub;
  switch (kind) {
    case 'field':
      return `${stub.key}${printArguments(stub.field.args)}: ${String(stub.field.type)}`;
    case '__resolveType': {
      const members = isAbstractType(owner) ? rules.membersOf(owner) : [];
      return `${isUnionType(owner) ? 'union' : 'interface'} ${owner.name}: ${members.join(' | ')}`;
    }
    case '__resolveReference': {
      const keys = rules.federated(owner)?.keys.map((fields) => [...fields.keys()].join(' and '));
      return `${owner.name}, by ${keys?.join(', or by ') ?? ''}`;
    }
    case 'directive':
      return `directive ${owner.name}${printArguments(owner.definition.args)}`;
    case 'scalar':
      return `scalar ${owner.name}`;
  }
}

function printArguments(args: readonly GraphQLArgument[]): string {
  const printed = args.map(({ name, type, astNode }) => {
    const value = astNode?.defaultValue;
    return `${name}: ${String(type)}${value ? ` = ${print(value)}` : ''}`;
  });
  return args.length > 0 ? `(${printed.join(', ')})` : '';
}

function object(members: readonly string[], style: StubStyle): string {
  return block([members.join(',\n') + (style.hasTrailingCommas ? ',' : '')], style);
}

function block(lines: readonly string[], { indent }: StubStyle): string {
  return `{\n${lines.join('\n').replace(/^/gm, indent)}\n}`;
}
