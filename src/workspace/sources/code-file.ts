import { parse } from 'graphql';
import { MARK } from '../../../templates/output.js';
import { messageOf, Report, type SourceText } from '../../diagnostics/report.js';
import { isObject } from '../../common/objects.js';
import { parseSources } from '../../core/schema/parse-sources.js';
import { loadModuleParser } from '../../typescript/parse-module.js';
import { embeddedSdl, sdlOf } from './embedded-sdl.js';
import { exportedSdl } from './exported-sdl.js';
import { findTemplates, type PluckConfig, type Template } from './templates.js';

export const CODE_FILE: RegExp = /\.([cm]?[jt]s|[jt]sx)$/i;

export interface CodeOptions {
  readonly pluckConfig?: PluckConfig | undefined;
  readonly noPluck?: boolean | undefined;
  readonly noRequire?: boolean | undefined;
  readonly runsCode: boolean;
  /** Whether the config names this very file. A pattern also matches files that hold no schema. */
  readonly isNamed: boolean;
}

const MAY_EXPORT_SCHEMA =
  /\bexport\s*(default\b|\*|=|(const|let|var)\s*(\{|(schema|typeDefs|data)\b)|\{[^}]*\b(default|schema|typeDefs|data)\b)|\bexports\b/;
const EXPORT_OF_SDL = /^export\s+(default|const\s+(schema|typeDefs)\s*(:\s*string\s*)?=)\s*`$/;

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
  const templates = await templatesOf(file, options.pluckConfig, faults);
  const marked = templates.filter(
    (template) => template.isMarked && !options.noPluck && sdlOf(file, template).trim(),
  );
  const broken = marked.filter((template) => !parses(sdlOf(file, template)));
  if (marked.length > 0 && broken.length === 0) return embeddedSdl(file, marked, report);

  const plain = templates.filter((template) => isExportedAsItIs(file, template));
  if (plain.length === 1 && !options.noRequire) return embeddedSdl(file, plain, report);

  let failure: string | undefined;
  const mayExport = !options.noRequire && MAY_EXPORT_SCHEMA.test(file.body);
  if (mayExport && options.runsCode) {
    try {
      const sdl = await exportedSdl(path);
      if (sdl !== undefined) return placed(file, templates, [sdl], report);
    } catch (error) {
      failure = messageOf(error).trim().split('\n')[0];
    }
  }

  // Each is parsed alone, so that its fault is not found in the next one.
  for (const template of broken) parseSources(embeddedSdl(file, [template], faults), faults);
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
export async function placeInCode(
  text: SourceText,
  sdls: readonly string[],
  report: Report,
): Promise<SourceText[]> {
  const file = withLineFeeds(text);
  if (isOurOutput(file)) return [];
  return placed(file, await templatesOf(file, undefined, new Report()), sdls, report);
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
    ...computed.map((body) => ({ name: file.name, body, isDerived: true })),
  ];
}

async function templatesOf(
  file: SourceText,
  config: PluckConfig | undefined,
  report: Report,
): Promise<Template[]> {
  if (!file.body.includes('`')) return [];
  const parseModule = await loadModuleParser();
  try {
    // Any JavaScript file may hold JSX.
    return findTemplates(parseModule(file.name.replace(/js$/, 'jsx'), file.body), config);
  } catch (error) {
    const start = isObject(error) && typeof error.pos === 'number' ? error.pos : 0;
    report.add('file-unreadable', messageOf(error), {
      at: { source: file, start, end: start },
      fix: 'Correct the code, or exclude the file with "!".',
    });
    return [];
  }
}

/** The usual home of a `#graphql` string, whose value is known without running anything. */
function isExportedAsItIs({ body }: SourceText, { start, end }: Template): boolean {
  const before = body.slice(body.lastIndexOf('export', start), start);
  return (
    EXPORT_OF_SDL.test(before) &&
    !/\$\{|\\[^`]/.test(body.slice(start, end)) &&
    /^`\s*(;|$|\n\w)/.test(body.slice(end)) &&
    (before.includes('default') || !/\bexport\s+default\b/.test(body))
  );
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

function withLineFeeds({ name, body }: SourceText): SourceText {
  return { name, body: body.replace(/\r\n?/g, '\n') };
}
