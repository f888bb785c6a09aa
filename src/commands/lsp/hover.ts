import { MarkupKind, type Hover } from 'vscode-languageserver';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import { displayPath } from '../../host/paths.js';
import type { Target } from './navigation.js';
import type { ProjectState } from './project-state.js';

/** The signature and the description. For a field, also what supplies it and the guards that hold. */
export async function describeTarget(
  { symbol, index, range, isInSdl }: Target,
  state: ProjectState,
): Promise<Hover | null> {
  const signature = index.signatureOf(symbol);
  if (!signature) return null;
  const fence = backticksFor(signature.sdl, 3);
  const facts =
    symbol.kind === 'field'
      ? await describeField(coordinateOf(symbol.typeName, symbol.name), isInSdl, state)
      : [];
  // A description comes last: it is Markdown, and may leave a code block open.
  const parts = [`${fence}graphql\n${signature.sdl}\n${fence}`, ...facts, signature.description];
  return {
    range,
    contents: { kind: MarkupKind.Markdown, value: parts.filter(Boolean).join('\n\n') },
  };
}

async function describeField(
  coordinate: string,
  isInSdl: boolean,
  state: ProjectState,
): Promise<(string | false)[]> {
  const [field] = (await state.facts())?.fields.get(coordinate) ?? [];
  if (!field) return [];
  const { resolvers, property, guards } = field;
  const { status, reason } = state.accountOf(coordinate) ?? {};
  const files = [...new Set(resolvers.map(({ path }) => code(displayPath(path))))];
  // Only the compiler can say that a property supplies the field.
  const verb = status === 'supplied' ? 'Supplied by' : 'Read from';
  const read =
    property &&
    (property.isDeclared || status === 'supplied') &&
    `${verb} ${code(property.label)}.`;
  const plain = status === 'supplied' && 'Supplied by a key of the value that its parent gives.';
  return [
    isInSdl && (files.length > 0 ? `Resolved in ${files.join(' and ')}.` : read || plain),
    status === 'not-checked' && `Not checked. ${escaped(reason ?? '')}`,
    guards.length > 0 && `Guarded by ${guards.map(code).join(', ')}.`,
  ];
}

function code(text: string): string {
  const ticks = backticksFor(text, 1);
  return ticks.length > 1 ? `${ticks} ${text} ${ticks}` : `\`${text}\``;
}

/** More than the text has in a row, so that it cannot end its code span. */
function backticksFor(text: string, fewest: number): string {
  return '`'.repeat(Math.max(fewest, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

function escaped(text: string): string {
  return text.replace(/[\\*_<>[\]]/g, '\\$&');
}
