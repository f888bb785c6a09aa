import type * as t from '@babel/types';
import { parse } from 'graphql';
import { MARK } from '../../../templates/output.js';
import { messageOf, Report, type SourceText } from '../../diagnostics/report.js';
import { moduleTable, type Export } from '../../typescript/module-table.js';
import {
  parseModule,
  syntaxFault,
  tryParseModule,
  visitNodes,
} from '../../typescript/parse-module.js';
import { embeddedSdl, sdlOf } from './embedded-sdl.js';
import { EXPORT_NAMES, exportedSdl } from './exported-sdl.js';
import { findTemplates, type PluckConfig, type Template } from './templates.js';

export interface CodeOptions {
  readonly pluckConfig?: PluckConfig | undefined;
  readonly noPluck?: boolean | undefined;
  readonly noRequire?: boolean | undefined;
  readonly runsCode: boolean;
  /** Whether the config names this very file. A pattern also matches files that hold no schema. */
  readonly isNamed: boolean;
}

/** A module with none of these exports no schema, so it need not be parsed for one. */
const SIGNS_OF_EXPORT = [...EXPORT_NAMES, 'exports', 'export *', 'export*', 'export =', 'export='];

/** As under the stock CLI, a module's marked templates count, or else what it exports. */
export async function readCode(
  path: string,
  text: SourceText,
  options: CodeOptions,
  report: Report,
): Promise<SourceText[]> {
  const file = withLineFeeds(text);
  if (isOurOutput(file)) return [];
  const faults = new Report();
  const hasSign =
    file.body.includes('export') && SIGNS_OF_EXPORT.some((sign) => file.body.includes(sign));
  const program = file.body.includes('`')
    ? parseOrReport(file, faults)
    : hasSign
      ? tryParseModule(file.name, file.body)
      : undefined;
  const templates = program ? findTemplates(program, options.pluckConfig) : [];
  const marked = templates.filter(
    (template) => template.isMarked && !options.noPluck && sdlOf(file, template).trim(),
  );
  const broken = marked.filter((template) => !parses(sdlOf(file, template)));
  if (marked.length > 0 && broken.length === 0) return embeddedSdl(file, marked, report);

  const literal = program && exportedTemplate(program);
  const plain = templates.filter(({ start }) => start - 1 === literal?.start);
  if (plain.length === 1 && !options.noRequire) return embeddedSdl(file, plain, report);

  let failure: string | undefined;
  const mayExport = !options.noRequire && (program ? mayExportSchema(program) : hasSign);
  const isMistyped = broken.some((template) => !mayBeCompleted(file, template));
  if (mayExport && options.runsCode && !isMistyped) {
    try {
      const sdl = await exportedSdl(path);
      if (sdl !== undefined) return placed(file, templates, [sdl], report);
    } catch (error) {
      failure = messageOf(error).trim().split('\n')[0];
    }
  }

  if (broken.length > 0) {
    // Each broken template is a source of its own, so that its fault is not found in the next one.
    const sound = marked.filter((template) => !broken.includes(template));
    const alone = broken.flatMap((template) =>
      embeddedSdl(file, [template], mayBeCompleted(file, template) ? report : new Report()),
    );
    return [...embeddedSdl(file, sound, report), ...alone];
  }
  report.addAll(faults.diagnostics);
  if (faults.errorCount > 0) return [];

  const hinted = templates.filter(({ start }) => /^\s*#graphql\b/.test(file.body.slice(start)));
  if (!options.runsCode && hinted.length > 0) return embeddedSdl(file, hinted, report);
  const start = hinted[0]?.start ?? 0;
  const at = { source: file, start, end: start };
  const severity = options.isNamed ? 'error' : 'warning';
  const fix = 'Put /* GraphQL */ before each template that holds SDL.';
  if (failure !== undefined) {
    report.add('file-unreadable', `This module was run for its schema, and threw: ${failure}`, {
      at,
      fix: `${fix} If there is none, exclude the file with "!".`,
    });
  } else if (mayExport && !options.runsCode) {
    const message = 'Only running this module could give a schema, and this command runs no code.';
    report.add('no-schema', message, { at, severity, fix: `${fix} Or name an SDL file.` });
  } else if (options.isNamed || hinted.length > 0) {
    const message = 'This module marks no SDL, and exports none as default, schema or typeDefs.';
    report.add('no-schema', message, { at, severity, fix });
  }
  return [];
}

/** Finds the places of the texts that the stock CLI took from a module. */
export function placeInCode(
  text: SourceText,
  sdls: readonly string[],
  report: Report,
): SourceText[] {
  const file = withLineFeeds(text);
  if (isOurOutput(file)) return [];
  const program = file.body.includes('`') && tryParseModule(file.name, file.body);
  return placed(file, program ? findTemplates(program) : [], sdls, report);
}

function placed(
  file: SourceText,
  templates: readonly Template[],
  sdls: readonly string[],
  report: Report,
): SourceText[] {
  // The stock CLI changes the indentation.
  const keyOf = (sdl: string): string => sdl.replace(/\s+/g, ' ').trim();
  const keys = new Set(sdls.map(keyOf));
  const matches = templates.filter((template) => keys.has(keyOf(sdlOf(file, template))));
  const found = new Set(matches.map((template) => keyOf(sdlOf(file, template))));
  const computed = [...new Set(sdls)].filter((sdl) => !found.has(keyOf(sdl)));
  return [
    ...embeddedSdl(file, matches, report),
    ...computed.map((body) => ({ ...file, body, isDerived: true })),
  ];
}

function parseOrReport(file: SourceText, report: Report): t.Program | undefined {
  try {
    return parseModule(file.name, file.body);
  } catch (error) {
    const { message, at } = syntaxFault(error, file);
    report.add('file-unreadable', message, {
      at,
      fix: 'Correct the code, or exclude the file with "!".',
    });
    return undefined;
  }
}

/** The exports that the stock CLI would take for a schema, in its order. */
function schemaExports(exports: readonly Export[]): Export[] {
  const values = exports.filter(
    ({ name, isTypeOnly, definitions: [first] }) =>
      !isTypeOnly && (name === 'default' || first?.type !== 'FunctionDeclaration'),
  );
  return EXPORT_NAMES.flatMap((wanted) => values.filter(({ name }) => name === wanted));
}

function mayExportSchema(program: t.Program): boolean {
  const { exports, exportsAll, commonJs } = moduleTable(program);
  // Compiled CommonJS fills `exports` in many ways.
  let usesExports = !!commonJs;
  visitNodes(
    program,
    (node) => (usesExports ||= node.type === 'Identifier' && node.name === 'exports'),
  );
  return usesExports || exportsAll.length > 0 || schemaExports(exports).length > 0;
}

/** The usual home of a `#graphql` string, whose value is known without running anything. */
function exportedTemplate(program: t.Program): t.Node | undefined {
  const exports = schemaExports(moduleTable(program).exports).filter(({ name }) => name !== 'data');
  const isConstant = (node: t.Node): boolean =>
    program.body.some((statement) => {
      const one = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      return (
        one?.type === 'VariableDeclaration' &&
        one.kind === 'const' &&
        one.declarations.some((declarator) => declarator === node)
      );
    });
  const values = exports.map(({ definitions: [node] }) =>
    node?.type === 'VariableDeclarator' && isConstant(node) ? node.init : node,
  );
  // Beside the default export, a `schema` that is built from `typeDefs` need not be run either.
  return values.slice(0, exports[0]?.name === 'default' ? 1 : undefined).find(isPlainTemplate);
}

function isPlainTemplate(node: t.Node | null | undefined): node is t.TemplateLiteral {
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return false;
  return node.quasis.every(({ value }) => value.raw.replaceAll('\\`', '`') === value.cooked);
}

/** Whether code may make whole SDL of a template that does not parse by itself. */
function mayBeCompleted({ body }: SourceText, { start, end }: Template): boolean {
  const text = body.slice(start, end).replace(/#.*/g, '');
  // An interpolation at the start or after a closing brace stands between definitions.
  const interpolatesInside = /[^\s}]\s*\$\{/.test(text);
  const isJoined =
    body
      .slice(0, start - 1)
      .trimEnd()
      .endsWith('+') || /^\s*\+/.test(body.slice(end + 1));
  const holdsDefinition =
    /\b(?:(?:type|interface|input|enum|union|scalar)\s+\w|directive\s*@|schema\s*[{@])/.test(text);
  // Some fields alone may be interpolated into another template.
  return interpolatesInside || isJoined || (!holdsDefinition && body.includes('${'));
}

function parses(sdl: string): boolean {
  try {
    parse(sdl, { noLocation: true });
    return true;
  } catch {
    return !sdl.replace(/#.*/g, '').trim();
  }
}

/** A pattern may match the output, whose `typeDefs` would keep deleted fields alive. */
function isOurOutput({ body }: SourceText): boolean {
  return body.includes(MARK);
}

function withLineFeeds(source: SourceText): SourceText {
  return { ...source, body: source.body.replace(/\r\n?/g, '\n') };
}
