import type { ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { isObject } from '../common/objects.js';
import { messageOf, type SourceText, type Span } from '../diagnostics/report.js';
import { library } from '../host/packages.js';
import { isDeclarationFile } from '../host/paths.js';

export function isCodeFile(path: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(path);
}

export function isTypeScriptFile(path: string): boolean {
  return /\.([cm]?ts|tsx)$/i.test(path);
}

/** Parses TypeScript or JavaScript, and throws for what is neither. */
export function parseModule(path: string, text: string): t.Program {
  const plugins: ParserPlugin[] = [
    ['typescript', { dts: isDeclarationFile(path) }],
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'sourcePhaseImports',
  ];
  // In a .ts file, `<T>value` is a type assertion. Any other file may hold JSX.
  if (!/\.[cm]?ts$/i.test(path)) plugins.push('jsx');
  const parseWith = (decorators: ParserPlugin): t.Program =>
    library('@babel/parser').parse(text, {
      sourceType: 'module',
      // What has a clear syntax tree is for the compiler to judge. This admits decorators on
      // parameters, and CommonJS code that is not strict or that returns at its top level.
      errorRecovery: true,
      plugins: [...plugins, decorators],
    }).program;
  try {
    return parseWith('decorators');
  } catch (standardError) {
    // TypeScript takes both grammars of decorators, and Babel takes one at a time.
    try {
      return parseWith('decorators-legacy');
    } catch (legacyError) {
      throw offsetOf(legacyError) > offsetOf(standardError) ? legacyError : standardError;
    }
  }
}

/** Undefined for a file that does not parse, which is left for the compiler to report. */
export function tryParseModule(path: string, text: string): t.Program | undefined {
  try {
    return parseModule(path, text);
  } catch {
    return undefined;
  }
}

export interface SyntaxFault {
  readonly message: string;
  readonly at: Span;
}

/** Locates what `parseModule` threw. */
export function syntaxFault(error: unknown, source: SourceText): SyntaxFault {
  const start = offsetOf(error);
  const message = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
  return { message, at: { source, start, end: start } };
}

function offsetOf(error: unknown): number {
  return isObject(error) && typeof error.pos === 'number' ? error.pos : 0;
}

/** Visits a node and all below it, types included, parents first. `ancestors` starts with the parent. */
export function visitNodes(
  node: t.Node,
  visit: (node: t.Node, ancestors: readonly t.Node[]) => void,
  ancestors: t.Node[] = [],
): void {
  visit(node, ancestors);
  ancestors.unshift(node);
  for (const child of childrenOf(node)) visitNodes(child, visit, ancestors);
  ancestors.shift();
}

/** The nodes that hold an offset, the innermost first. */
export function nodesAt(root: t.Node, offset: number): t.Node[] {
  const child = childrenOf(root).find(
    (one) => !one.type.startsWith('Comment') && holds(one, offset),
  );
  return child ? [...nodesAt(child, offset), root] : [root];
}

export function holds({ start, end }: t.Node, offset: number): boolean {
  return (start ?? 0) <= offset && offset < (end ?? 0);
}

function childrenOf(node: t.Node): t.Node[] {
  const values = Object.values(node).flat() as unknown[];
  return values.filter((one): one is t.Node => isObject(one) && typeof one.type === 'string');
}

/** The value of a string, or of a template without interpolations. */
export function stringValue(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}
