// As under the stock CLI, a file takes from its `#import`s only what its own definitions lead to.
// A file of nothing but imports takes all that they name.
import { dirname, resolve } from 'node:path';
import {
  Kind,
  parse,
  visit,
  Lexer,
  Source,
  TokenKind,
  type ASTNode,
  type DefinitionNode,
  type Token,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import { parseSources } from '../../core/schema/parse-sources.js';
import type { Report, SourceText, Span } from '../../diagnostics/report.js';
import { absolutePath, statOf } from '../../host/disk.js';
import { requireFrom } from '../../host/packages.js';
import { readText } from '../../host/read-text.js';
import { blank } from './embedded-sdl.js';

/** A definition, or one field of it. */
interface Part {
  readonly name: string;
  readonly node: DefinitionNode;
  readonly field?: ASTNode;
}

interface File {
  readonly source: SourceText;
  readonly own: readonly Part[];
  /** Its own parts, and those that it takes from others. */
  offered: readonly Part[];
}

/** Each file that the importers draw on, themselves included, with what is not taken blanked out. */
export function followImports(importers: readonly SourceText[], report: Report): SourceText[] {
  const files = new Map<string, File>();

  function load(path: string, text?: SourceText): File | undefined {
    if (files.has(path)) return files.get(path);
    const source = text ?? readText(path, report);
    if (!source) return undefined;
    const own = partsOf(source, report);
    const file: File = { source, own, offered: own };
    files.set(path, file);

    const named: Part[] = [];
    const others: Part[] = [];
    for (const { path: from, names, at } of readImports(source, report)) {
      const offered = load(from)?.offered ?? [];
      others.push(...offered);
      if (!names) named.push(...offered);
      for (const name of offered.length > 0 ? (names ?? []) : []) {
        const parts = offered.filter((part) => isNamedBy(name, part));
        if (parts.length === 0)
          report.add('unknown-type', `The imported file does not define "${name}".`, { at });
        named.push(...parts);
      }
    }
    // A gateway reaches an entity though no field leads to it.
    const roots = own.length === 0 ? named : [...own, ...named.filter(isEntity)];
    // Of a type that is imported by name, only the named fields are meant.
    const names = new Set(named.map(({ name }) => name));
    file.offered = reach(roots, [...named, ...others.filter(({ name }) => !names.has(name))]);
    return file;
  }

  const taken = importers.flatMap(
    (source) => load(source.path ?? source.name, source)?.offered ?? [],
  );
  const kept = new Set(taken.flatMap(({ node, field }) => [node, field]));
  return [...files.values()].map((file) => keepOnly(kept, file));
}

function partsOf(source: SourceText, report: Report): Part[] {
  let definitions: readonly DefinitionNode[] = [];
  try {
    ({ definitions } = parse(source.body));
  } catch {
    // This tells a fault from a file of nothing but comments.
    parseSources([source], report);
  }
  return definitions.flatMap((node): Part[] => {
    const name = 'name' in node && node.name ? node.name.value : 'schema';
    const fields: readonly ASTNode[] = ('fields' in node && node.fields) || [];
    return fields.length > 0 ? fields.map((field) => ({ name, node, field })) : [{ name, node }];
  });
}

function isNamedBy(name: string, part: Part): boolean {
  const field = part.field && 'name' in part.field && part.field.name?.value;
  return name === part.name || name === `${part.name}.${field}`;
}

function isEntity({ node }: Part): boolean {
  return !!node.directives?.some(({ name }) => /^(federation__)?key$/.test(name.value));
}

/** A name leads to each part that bears it, and an interface to its implementers. */
function reach(roots: readonly Part[], pool: readonly Part[]): Part[] {
  const byName = new Map<string, Part[]>();
  for (const part of pool) {
    const interfaces = ('interfaces' in part.node && part.node.interfaces) || [];
    for (const name of [part.name, ...interfaces.map((type) => type.name.value)])
      ensure(byName, name, () => []).push(part);
  }
  const reached = new Set(roots);
  const follow = (name: string): void => {
    for (const part of byName.get(name) ?? []) reached.add(part);
    byName.delete(name);
  };
  for (const { name, node, field } of reached) {
    follow(name);
    visit(field ? ({ ...node, fields: [field] } as ASTNode) : node, {
      enter(child) {
        if (child.kind === Kind.NAMED_TYPE || child.kind === Kind.DIRECTIVE)
          follow(child.name.value);
      },
    });
  }
  return [...reached];
}

function keepOnly(kept: ReadonlySet<unknown>, { source, own }: File): SourceText {
  let body = '';
  for (const { node, field = node } of own) {
    const { loc } = kept.has(node) ? field : node;
    if (kept.has(field) || !loc || loc.start < body.length) continue;
    body += source.body.slice(body.length, loc.start);
    body += blank(source.body.slice(loc.start, loc.end));
  }
  return { ...source, body: body + source.body.slice(body.length) };
}

interface ImportComment {
  /** Absolute. */
  readonly path: string;
  /** `Type` or `Type.field`. Undefined stands for everything. */
  readonly names: readonly string[] | undefined;
  readonly at: Span;
}

const SIGN = /#(?<=^[ \t\uFEFF]*#)[ \t]*import\s.*["']/m;
const FORM = /^\s*import\s+(?:(.+?)\s+from\s+)?["'](.+)["'];?\s*$/;

export function hasImports(source: SourceText): boolean {
  return commentsOf(source).length > 0;
}

function readImports(source: SourceText, report: Report): ImportComment[] {
  return commentsOf(source).flatMap(({ value, start, end }) => {
    const at = { source, start, end };
    const [, list = '*', from = ''] = FORM.exec(value) ?? [];
    const path = locate(from, source.path ?? absolutePath(source.name));
    if (!path) {
      report.add('file-unreadable', `There is no file "${from}" to import.`, { at });
      return [];
    }
    const names = list.split(',').map((name) => name.trim().replace(/\.\*$/, ''));
    return { path, names: names.includes('*') ? undefined : names, at };
  });
}

/** The lexer tells a comment from a line of a description. */
function commentsOf({ body }: SourceText): Token[] {
  if (!SIGN.test(body)) return [];
  const lexer = new Lexer(new Source(body));
  const first = lexer.token;
  try {
    while (lexer.advance().kind !== TokenKind.EOF);
  } catch {
    // The parser reports the fault.
  }
  const comments: Token[] = [];
  for (let token = first.next; token; token = token.next) {
    const startsLine = token.prev?.line !== token.line;
    if (token.kind === TokenKind.COMMENT && startsLine && FORM.test(token.value))
      comments.push(token);
  }
  return comments;
}

/** A path beside the importer, or else a file of a package. */
function locate(from: string, importer: string): string | undefined {
  const beside = resolve(dirname(importer), from);
  if (statOf(beside)?.isFile()) return beside;
  try {
    return requireFrom(dirname(importer)).resolve(from.replace(/^require:/, ''));
  } catch {
    return undefined;
  }
}
