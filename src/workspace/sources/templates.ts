// Finds SDL in code by the rules of graphql-tag-pluck, which the stock CLI uses.
import type * as t from '@babel/types';
import { specifierIn } from '../../typescript/module-table.js';
import { visitNodes } from '../../typescript/parse-module.js';

/** The stock CLI's option of the same name. */
export interface PluckConfig {
  readonly modules?: readonly { readonly name: string; readonly identifier?: string }[];
  readonly globalGqlIdentifierName?: string | readonly string[];
  readonly gqlMagicComment?: string;
}

/** What stands between two backticks. */
export interface Template {
  readonly start: number;
  readonly end: number;
  /** Whether a tag, a call or a comment says that it is GraphQL. */
  readonly isMarked: boolean;
}

const exporting = (identifier: string, names: string): { name: string; identifier: string }[] =>
  names.split(/\s+/).map((name) => ({ name, identifier }));

const TAG_MODULES: NonNullable<PluckConfig['modules']> = [
  { name: 'graphql-tag' },
  { name: 'graphql-tag.macro' },
  ...exporting(
    'gql',
    `@apollo/client @apollo/client/core apollo-angular apollo-boost apollo-server graphql.macro
    apollo-server-express apollo-server-koa apollo-server-hapi apollo-server-fastify
    apollo-server-micro apollo-server-azure-functions apollo-server-cloud-functions
    apollo-server-cloudflare urql @urql/core @urql/preact @urql/svelte @urql/vue`,
  ),
  ...exporting(
    'graphql',
    'gatsby react-relay react-relay/hooks relay-runtime babel-plugin-relay/macro',
  ),
];

/** Every template literal of a module, in source order. */
export function findTemplates(program: t.Program, config: PluckConfig = {}): Template[] {
  const { modules = TAG_MODULES, gqlMagicComment = 'graphql' } = config;
  const tags = new Set([config.globalGqlIdentifierName ?? ['gql', 'graphql']].flat());
  const moduleNamed = (name: string): (typeof modules)[number] | undefined =>
    modules.find((module) => module.name.toLowerCase() === name.toLowerCase());
  const isTag = (node: { type: string; name?: unknown }): boolean =>
    node.type === 'Identifier' && tags.has(String(node.name));
  const hasComment = ({ leadingComments }: t.Node): boolean =>
    leadingComments?.at(-1)?.value.trim().toLowerCase() === gqlMagicComment.toLowerCase();

  const marked = new Set<unknown>();
  const templates: Template[] = [];
  visitNodes(program, (node) => {
    if (node.type === 'ImportDeclaration') {
      const module = moduleNamed(node.source.value);
      const wanted = module?.identifier?.toLowerCase();
      const tag = node.specifiers.find((specifier) =>
        specifier.type === 'ImportSpecifier'
          ? 'name' in specifier.imported && specifier.imported.name === wanted
          : specifier.type === 'ImportDefaultSpecifier' && !wanted,
      );
      if (module && tag) tags.add(tag.local.name);
    } else if (node.type === 'VariableDeclarator') {
      if (node.id.type === 'Identifier' && moduleNamed(specifierIn(node.init) ?? ''))
        tags.add(node.id.name);
    } else if (node.type === 'CallExpression' && isTag(node.callee)) {
      const [first] = node.arguments;
      marked.add(first?.type === 'TSAsExpression' ? first.expression : first);
    } else if (node.type === 'TaggedTemplateExpression' && isTag(node.tag)) {
      marked.add(node.quasi);
    } else if (node.type === 'ExpressionStatement' && hasComment(node)) {
      marked.add(node.expression);
    } else if (node.type === 'TemplateLiteral') {
      const isMarked = marked.has(node) || hasComment(node);
      templates.push({ start: (node.start ?? 0) + 1, end: (node.end ?? 0) - 1, isMarked });
    }
  });
  return templates.sort((a, b) => a.start - b.start);
}
