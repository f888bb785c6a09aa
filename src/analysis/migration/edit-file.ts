// The edits to one hand-written file: its types' new forms, and the imports that those need.
import type * as t from '@babel/types';
import { isEnumType } from 'graphql';
import { dirname } from 'node:path';
import {
  printTypeImport,
  printUncheckedFields,
  UNCHECKED_FIELDS,
  type TypeImport,
} from '../../../templates/migration.js';
import { removeImport } from '../../typescript/module-text.js';
import { specifierOf } from '../../typescript/specifiers.js';
import { insertAt, SplicedText, type Splice } from '../../typescript/splices.js';
import { rangeOf } from '../../typescript/code-style.js';
import type { Subject, UsingFile } from './subject.js';
import type { Form } from './typed-places.js';

const MODULE_TYPE = 'ResolverModule';

export interface FileEdits {
  readonly forms: readonly (Form & { readonly unchecked: readonly string[] })[];
  readonly isLoose: (typeName: string) => boolean;
  /** Statements for the end of the file. */
  readonly appended: readonly string[];
}

export function editFile(file: UsingFile, edits: FileEdits, subject: Subject): SplicedText {
  const { forms, isLoose, appended } = edits;
  const { local, splices } = importModuleType(file, forms, subject);
  const gap = file.text.endsWith('\n') ? '\n' : '\n\n';
  const ending = appended.map((line) => `${inStyleOf(file, line)}\n`).join('');
  return new SplicedText(file.text, [
    ...splices,
    ...(forms.some(({ unchecked }) => unchecked.length > 0) &&
    !file.table.imports.has(UNCHECKED_FIELDS)
      ? [
          addImport(file, {
            specifier: 'genever',
            name: UNCHECKED_FIELDS,
            local: UNCHECKED_FIELDS,
          }),
        ]
      : []),
    ...forms.flatMap(({ splices, unchecked }) =>
      splices(unchecked.length > 0 ? printUncheckedFields(local, unchecked, quoteOf(file)) : local),
    ),
    ...enumMemberTypes(file, isLoose, subject),
    ...(ending ? [insertAt(file.text.length, gap + ending)] : []),
  ]);
}

/** A strict enum is a union and a constant, so a member's type is `typeof Role.Admin`. */
function enumMemberTypes(
  file: UsingFile,
  isLoose: FileEdits['isLoose'],
  subject: Subject,
): Splice[] {
  const { names, rules, server } = subject;
  return file.uses.flatMap(({ name, ancestors: [member, reference, outer] }) => {
    if (member?.type !== 'TSQualifiedName' || reference?.type !== 'TSTypeReference') return [];
    const type = server.schema.graphql.getType(names.meaningOf(name)?.typeName ?? '');
    if (!isEnumType(type) || isLoose(type.name) || !rules.isLoose(type)) return [];
    const { start, end } = rangeOf(member);
    if (outer?.type !== 'TSArrayType') return insertAt(start, 'typeof ');
    return [insertAt(start, '(typeof '), insertAt(end, ')')];
  });
}

function importModuleType(
  file: UsingFile,
  forms: readonly Form[],
  subject: Subject,
): { local: string; splices: Splice[] } {
  const { imports, declarations } = file.table;
  const isTaken = imports.has(MODULE_TYPE) || declarations.has(MODULE_TYPE);
  const local = isTaken ? `Generated${MODULE_TYPE}` : MODULE_TYPE;
  if (!forms.some(({ needsModuleType }) => needsModuleType)) return { local, splices: [] };

  const gives = (from: string, name: string): boolean =>
    subject.uses.originOf(from, name, file.path)?.name === MODULE_TYPE;
  const present = [...imports].find(([, { from, name }]) => gives(from, name))?.[0];
  const replaced = forms.flatMap((form) => form.replaced);
  const statements = file.program.body.filter((node) => node.type === 'ImportDeclaration');
  const specifiers = statements.flatMap((statement) =>
    statement.specifiers
      .filter((node) => node.type === 'ImportSpecifier')
      .map((node) => ({
        statement,
        node,
        uses: file.uses.filter((use) => use.local === node.local.name),
      })),
  );
  const unused = specifiers.filter(
    ({ uses }) => uses.length > 0 && uses.every((use) => replaced.includes(use)),
  );
  const hosts = specifiers.filter(({ statement }) => gives(statement.source.value, MODULE_TYPE));
  const host = present
    ? undefined
    : (hosts.find(({ uses }) => uses.some((use) => replaced.includes(use))) ?? hosts.at(-1));

  const splices = unused
    .filter((one) => one !== host)
    .flatMap(({ node }) => removeImport(file.program, file.text, node.local.name));
  if (host) {
    const { node, statement } = host;
    const isMarked =
      statement.importKind !== 'type' &&
      (node.importKind === 'type' || !host.uses.some((use) => replaced.includes(use)));
    const text = `${isMarked ? 'type ' : ''}${MODULE_TYPE}${isTaken ? ` as ${local}` : ''}`;
    const { start, end } = rangeOf(node);
    const before = /(\r?\n[ \t]*)$/.exec(file.text.slice(0, start))?.[1] ?? ' ';
    splices.push(
      unused.includes(host) ? { start, end, text } : insertAt(start, `${text},${before}`),
    );
  } else if (!present) {
    const specifier = specifierFor(subject.server.outputPath, dirname(file.path), subject);
    splices.push(addImport(file, { specifier, name: MODULE_TYPE, local }));
  }
  return { local: present ?? local, splices };
}

function addImport(file: UsingFile, imported: TypeImport): Splice {
  const { body, directives, interpreter } = file.program;
  const line = inStyleOf(file, printTypeImport(imported, quoteOf(file)));
  const last =
    body.findLast(({ type }) => type === 'ImportDeclaration') ?? directives.at(-1) ?? interpreter;
  return last
    ? insertAt(lineEndAfter(rangeOf(last).end, file), `\n${line}`)
    : insertAt(0, `${line}\n`);
}

/** The end of the line, if only a comment stands before it. */
function lineEndAfter(offset: number, { text }: UsingFile): number {
  return offset + (/^[ \t]*\/\/[^\r\n]*/.exec(text.slice(offset))?.[0].length ?? 0);
}

function firstImportOf({ program }: UsingFile): t.ImportDeclaration | undefined {
  return program.body.find((node) => node.type === 'ImportDeclaration');
}

export function quoteOf(file: UsingFile): string {
  return file.text[firstImportOf(file)?.source.start ?? -1] ?? "'";
}

/** Drops the semicolons at the ends of lines if the file writes none. */
export function inStyleOf(file: UsingFile, code: string): string {
  const end = firstImportOf(file)?.end;
  return end && file.text[end - 1] !== ';' ? code.replace(/;$/gm, '') : code;
}

/** A relative import, with an extension if the project's own have one. */
export function specifierFor(path: string, folder: string, { files, project }: Subject): string {
  const hasExtension = [...files.values()].some(({ table }) =>
    [...table.imports.values()].some(({ from }) => /^\..*\.js$/.test(from)),
  );
  const { compilerOptions } = project;
  return specifierOf(path, folder, { compilerOptions, importExtension: hasExtension ? '.js' : '' });
}
