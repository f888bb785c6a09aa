// A scalar's implementation says which values it takes, whatever type the config gives it.
import type * as t from '@babel/types';
import { tryReadText } from '../../host/disk.js';
import { moduleTable, type Import, type ModuleTable } from '../../typescript/module-table.js';
import type { Project } from '../../typescript/project.js';
import type { WrittenResolver } from '../resolver-index.js';
import { isFunction, keyOf, walk } from './syntax-tree.js';

export interface ScalarValues {
  /** The types that it takes beside the config's. */
  readonly types: readonly string[];
  /** Whether it may take still others. */
  readonly isOpen: boolean;
}

interface Module {
  readonly path: string;
  readonly program: t.Program;
  readonly table: ModuleTable;
}

const UNKNOWN: ScalarValues = { types: [], isOpen: true };
const MOST_STEPS = 12;

/** From each `serialize` in graphql-scalars. It exports `X` as `GraphQLX` and as `XResolver`. */
const GRAPHQL_SCALARS: ReadonlyMap<string, ScalarValues> = new Map([
  ['DateTime', { types: ['Date', 'string', 'number'], isOpen: false }],
  ['DateTimeISO', { types: ['Date', 'string', 'number'], isOpen: false }],
  ['Timestamp', { types: ['Date', 'string', 'number'], isOpen: false }],
  ['Date', { types: ['Date', 'string'], isOpen: false }],
  ['Time', { types: ['Date', 'string'], isOpen: false }],
  ['URL', { types: ['string'], isOpen: true }],
  ['BigInt', { types: ['bigint', 'string', 'number'], isOpen: true }],
]);

export function valuesTakenBy({ at }: WrittenResolver, project: Project): ScalarValues {
  let steps = 0;
  const follow = (node: t.Node | null | undefined, module: Module): ScalarValues => {
    if (!node || ++steps > MOST_STEPS) return UNKNOWN;
    if (isFunction(node)) return readSerialize(node);
    switch (node.type) {
      case 'Identifier': {
        const imported = module.table.imports.get(node.name);
        if (imported) return followImport(imported, module);
        return follow(module.table.declarations.get(node.name)?.[0], module);
      }
      case 'VariableDeclarator':
        return node.id.type === 'Identifier' ? follow(node.init, module) : UNKNOWN;
      case 'ObjectProperty':
        return follow(node.value, module);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return follow(node.expression, module);
      case 'NewExpression':
        return follow(node.arguments[0], module);
      case 'ObjectExpression':
        return follow(
          node.properties.find((one) => 'key' in one && keyOf(one.key) === 'serialize'),
          module,
        );
      case 'MemberExpression': {
        const whole = module.table.imports.get(keyOf(node.object));
        const isNamespace = whole?.name === '*' && !node.computed;
        return isNamespace
          ? followImport({ ...whole, name: keyOf(node.property) }, module)
          : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  };
  const followImport = ({ from, name }: Import, importer: Module): ScalarValues => {
    if (from === 'graphql-scalars')
      return GRAPHQL_SCALARS.get(name.replace(/^GraphQL|Resolver$/, '')) ?? UNKNOWN;
    const module = read(project.resolve(from, importer.path), project);
    const exported = module?.table.exports.find((one) => one.name === name);
    if (!module || !exported || ++steps > MOST_STEPS) return UNKNOWN;
    if (exported.imported) return followImport(exported.imported, module);
    return follow(exported.definitions[0], module);
  };

  const module = read(at.source.path, project);
  if (!module) return UNKNOWN;
  let written: t.Node | undefined;
  walk(module.program, (node) => {
    const name = 'key' in node ? node.key : node.type === 'VariableDeclarator' && node.id;
    if (name && name.start === at.start) written = node;
  });
  return follow(written, module);
}

function read(path: string | undefined, project: Project): Module | undefined {
  if (path === undefined) return undefined;
  const program = project.parse(path, tryReadText(path) ?? '');
  return program && { path, program, table: moduleTable(program) };
}

/** One that only reads members of its value needs the config's type. Any other use may take more. */
function readSerialize({ params: [value], body }: t.Function): ScalarValues {
  if (value?.type !== 'Identifier') return UNKNOWN;
  let isOpen = false;
  walk(body, (node, parent) => {
    if (node.type !== 'Identifier' || node.name !== value.name) return;
    const isMember = parent?.type === 'MemberExpression';
    const isRead = isMember && !/^(toString|valueOf)$/.test(keyOf(parent.property));
    const isTested = parent?.type === 'BinaryExpression' && parent.operator === 'instanceof';
    isOpen ||= !isRead && !isTested;
  });
  return { types: [], isOpen };
}
