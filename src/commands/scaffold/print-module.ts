import { isAbstractType, isUnionType, print, type GraphQLArgument } from 'graphql';
import { printDoc } from '../../../templates/doc.js';
import { ensure } from '../../common/objects.js';
import { key, literal, union } from '../../core/plan/literals.js';
import type { Rules } from '../../core/model/rules.js';
import { nameOf, type Owed } from '../../analysis/stubs/find-owed.js';

export interface ModulePlan {
  readonly binding: string;
  /** How the module imports the output. */
  readonly specifier: string;
  /** The export of the output that checks it, and the SDL file if that export takes one. */
  readonly check: { readonly name: string; readonly file?: string; readonly isPartial?: boolean };
  /** Whether the type is written as an annotation, in place of `satisfies`. */
  readonly isAnnotated: boolean;
  readonly stubs: readonly Owed[];
}

const PARAMETERS = '_parent, _args, _context';

export function printModule(plan: ModulePlan, rules: Rules): string {
  const { binding, specifier, check, isAnnotated, stubs } = plan;
  const byType = new Map<string, Owed[]>();
  for (const stub of stubs) ensure(byType, stub.type.name, () => []).push(stub);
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
function picked(partial: string, byType: ReadonlyMap<string, readonly Owed[]>): string {
  const members = [...byType].map(([name, stubs]) => {
    const entry = `NonNullable<${partial}[${literal(name)}]>`;
    const keys = stubs.flatMap((stub) => stub.key ?? []).map(literal);
    return `${key(name)}: ${keys.length > 0 ? `Required<Pick<${entry}, ${union(keys)}>>` : entry};`;
  });
  return block(members);
}

function printStub(stub: Owed, rules: Rules): string {
  const { description } = stub.field ?? stub.type;
  const paragraphs = [description, `${signatureOf(stub, rules)}\nOwed because ${stub.reason}.`];
  const doc = printDoc({ description: paragraphs.filter(Boolean).join('\n\n') });
  return `${doc}${key(stub.key ?? stub.type.name)}: ${valueOf(stub)},`;
}

function valueOf(stub: Owed): string {
  // An empty body would compile for a nullable field. This fails on its own line, whatever the
  // field's type, and still says what is wrong if it is run unchecked.
  const unwritten = (parameters: string, name = nameOf(stub)): string => {
    const message = literal(`${name} is not written yet.`);
    return `(${parameters}) => ${block([`throw new Error(${message} satisfies never);`])}`;
  };
  switch (stub.kind) {
    case 'field':
      return unwritten(PARAMETERS);
    case 'type':
      return unwritten('_value, _context');
    case 'reference':
      return unwritten('_reference, _context');
    case 'subscription':
      return block([
        "// Return an async iterable of the field's values.",
        `subscribe: ${unwritten(PARAMETERS)},`,
        'resolve: (event) => event,',
      ]);
    case 'directive': {
      const { name, isOnFields, isOnInputs, givesContext } = stub.type;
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
        `name: ${literal(stub.type.name)},`,
        `serialize: ${unwritten('_value')},`,
        `parseValue: ${unwritten('_input')},`,
      ])})`;
  }
}

/** What the stub answers for, as the SDL would say it. */
function signatureOf({ kind, type, field }: Owed, rules: Rules): string {
  if (field) return `${field.name}${printArguments(field.args)}: ${String(field.type)}`;
  if (kind === 'directive') return `directive ${type.name}${printArguments(type.definition.args)}`;
  if (kind === 'scalar') return `scalar ${type.name}`;
  if (kind === 'type' && isAbstractType(type))
    return `${isUnionType(type) ? 'union' : 'interface'} ${type.name}: ${rules.membersOf(type).join(' | ')}`;
  const keys = rules.federated(type)?.keys.map((fields) => [...fields.keys()].join(' and '));
  return `${type.name}, by ${keys?.join(', or by ')}`;
}

function printArguments(args: readonly GraphQLArgument[]): string {
  return args.length > 0 ? `(${args.map(printArgument).join(', ')})` : '';
}

function printArgument({ name, type, astNode }: GraphQLArgument): string {
  const fallback = astNode?.defaultValue;
  return `${name}: ${String(type)}${fallback ? ` = ${print(fallback)}` : ''}`;
}

function block(members: readonly string[]): string {
  return `{\n${members.join('\n').replace(/^/gm, '  ')}\n}`;
}
