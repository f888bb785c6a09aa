// Quick fixes and rename. The server only offers edits, and the editor makes them.
import {
  CodeActionKind,
  LSPErrorCodes,
  ResponseError,
  type CodeAction,
  type CodeActionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import { planRename } from '../../analysis/rename/rename.js';
import { planStubFor } from '../../analysis/stubs/add-stubs.js';
import { groupBy } from '../../common/objects.js';
import { ownerNameOf } from '../../core/model/resolver-slots.js';
import { messageOf } from '../../diagnostics/report.js';
import { displayPath } from '../../host/paths.js';
import type { Server } from '../../workspace/servers/server.js';
import { pathOf } from './buffers.js';
import type { PlacedEdit, Problem } from './messages.js';
import { isWithin, type Target } from './navigation.js';
import { placeEdits, placeOf } from './problems.js';
import type { ProjectState } from './project-state.js';
import { diagnosticOf } from './publisher.js';

type Stub = NonNullable<Problem['stub']>;

const MOST_DOUBTS = 8;

/** Placing a stub means reading the resolvers, so it waits until it is chosen if the editor `canResolve`. */
export async function findFixes(
  { textDocument, range }: CodeActionParams,
  canResolve: boolean,
  state: ProjectState,
): Promise<CodeAction[]> {
  const path = pathOf(textDocument.uri);
  const problems = (await state.problems()).filter(
    (one) =>
      one.path === path && (isWithin(range.start, one.range) || isWithin(one.range.start, range)),
  );
  const actions: CodeAction[] = [];
  for (const problem of problems) {
    const { edits, stub } = problem;
    const common = {
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnosticOf(problem, state.buffers)],
    };
    if (edits[0]) {
      const title = `Change to ${edits[0].newText}`;
      actions.push({ ...common, title, isPreferred: true, edit: workspaceEditOf(edits, state) });
    }
    if (!stub) continue;
    const edit = canResolve ? undefined : await planStub(stub, state).catch(() => undefined);
    const title = `Add a resolver for ${stub.coordinate}`;
    if (canResolve || edit)
      actions.push({
        ...common,
        title,
        isPreferred: !edits[0],
        ...(edit ? { edit } : { data: stub }),
      });
  }
  return actions;
}

export async function resolveFix(action: CodeAction, state: ProjectState): Promise<CodeAction> {
  return action.edit
    ? action
    : { ...action, edit: await planStub(action.data as Stub, state).catch(refuse) };
}

async function planStub(stub: Stub, state: ProjectState): Promise<WorkspaceEdit> {
  const { reading, options } = state;
  const context = await reading.findServer(options.project, hasName(ownerNameOf(stub.coordinate)));
  const edits = reading.run(() => planStubFor(stub, context));
  if (edits) return workspaceEditOf(placeEdits(edits), state);
  throw new Error(
    `${stub.coordinate} has its resolver already, or no module could take it. genever scaffold writes a new one.`,
  );
}

/** `warn` is told of the uses that were left alone because they are not certain. */
export async function rename(
  { symbol, index }: Target,
  newName: string,
  state: ProjectState,
  warn: (message: string) => void,
): Promise<WorkspaceEdit> {
  const { reading, options } = state;
  const typeName = symbol.kind === 'field' ? symbol.typeName : symbol.name;
  const context = await reading.findServer(options.project, hasName(typeName)).catch(refuse);
  const plan = await reading.run(() => planRename(symbol, newName, { ...context, index }));
  if ('refusal' in plan) return refuse(plan.refusal);

  const doubts = plan.doubts.map(({ message, span }) => {
    const place = span && placeOf(span);
    return place ? `${displayPath(place.path)}:${place.range.start.line + 1}: ${message}` : message;
  });
  const more = doubts.length > MOST_DOUBTS ? [`And ${doubts.length - MOST_DOUBTS} more.`] : [];
  if (doubts.length > 0)
    warn(
      [`Check these after renaming ${symbol.name}:`, ...doubts.slice(0, MOST_DOUBTS), ...more].join(
        '\n',
      ),
    );
  return workspaceEditOf(placeEdits(plan.edits), state);
}

function hasName(name: string): (server: Server) => boolean {
  return ({ schema: { graphql } }) =>
    !!(graphql.getType(name) ?? graphql.getDirective(name.replace('@', '')));
}

function refuse(reason: unknown): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, messageOf(reason));
}

function workspaceEditOf(edits: readonly PlacedEdit[], { buffers }: ProjectState): WorkspaceEdit {
  const byFile = [...groupBy(edits, ({ path }) => buffers.uriOf(path))];
  return {
    changes: Object.fromEntries(
      byFile.map(([uri, own]) => [uri, own.map(({ range, newText }) => ({ range, newText }))]),
    ),
  };
}
