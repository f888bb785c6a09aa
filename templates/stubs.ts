// The resolver modules that `genever scaffold` writes.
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

const PARAMETERS = '_parent, _args, _context';

export function printModule(plan: ModulePlan, rules: Rules): string {
  const { binding, specifier, check, isAnnotated, stubs } = plan;
  const byType = groupBy(stubs, ({ owner }) => owner.name);
  const entries = [...byType].map(([name, ofType]) => {
    const members = ofType.map((stub) => printStub(stub, rules));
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

function printStub(stub: Stub, rules: Rules): string {
  const { description } = stub.kind === 'field' ? stub.field : stub.owner;
  const paragraphs = [
    description,
    `${printSignature(stub, rules)}\nOwed because ${stub.explanation}.`,
  ];
  const doc = printDoc({ description: paragraphs.filter(Boolean).join('\n\n') });
  return `${doc}${key(stub.key ?? stub.owner.name)}: ${printValue(stub, rules)},`;
}

function printValue(stub: Stub, rules: Rules): string {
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
      if (!rules.isSubscription(stub.owner)) return unwritten(PARAMETERS);
      return block([
        "// Return an async iterable of the field's values.",
        `subscribe: ${unwritten(PARAMETERS)},`,
        'resolve: (event) => event,',
      ]);
    case 'directive': {
      const { name, isOnFields, isOnInputs, givesContext } = stub.owner;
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
        `name: ${literal(stub.owner.name)},`,
        `serialize: ${unwritten('_value')},`,
        `parseValue: ${unwritten('_input')},`,
      ])})`;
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

function block(members: readonly string[]): string {
  return `{\n${members.join('\n').replace(/^/gm, '  ')}\n}`;
}
