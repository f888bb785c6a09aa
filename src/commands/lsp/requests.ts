// Which function answers each request.
import {
  MessageType,
  ShowMessageNotification,
  type Connection,
  type ReferenceParams,
  type RenameParams,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { pathOf } from './buffers.js';
import { findFixes, rename, resolveFix } from './edits.js';
import { describeTarget } from './hover.js';
import { READS_FILE } from './messages.js';
import {
  complete,
  findDefinition,
  findImplementation,
  findReferences,
  targetAt,
  type Target,
} from './navigation.js';
import type { ProjectState } from './project-state.js';

/** `stateOf` gives nothing while the config is broken, or if it is only for clients. */
export function answerRequests(
  connection: Connection,
  stateOf: () => Promise<ProjectState | undefined>,
  canResolve: () => boolean,
): void {
  const inProject =
    <Params, Result>(answer: (params: Params, state: ProjectState) => Promise<Result>) =>
    async (params: Params): Promise<Result | null> => {
      const state = await stateOf();
      return state ? answer(params, state) : null;
    };
  const atTarget = <Params extends TextDocumentPositionParams, Result>(
    answer: (target: Target, state: ProjectState, params: Params) => Promise<Result> | Result,
  ) =>
    inProject(async (params: Params, state) => {
      const target = await targetAt(params, state);
      return target ? answer(target, state, params) : null;
    });
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    });

  connection.onDefinition(atTarget(findDefinition));
  connection.onImplementation(atTarget(findImplementation));
  connection.onReferences(
    atTarget((target, state, { context }: ReferenceParams) =>
      findReferences(target, context.includeDeclaration, state),
    ),
  );
  connection.onHover(atTarget(describeTarget));
  connection.onCompletion(inProject(complete));
  connection.onCodeAction(inProject((params, state) => findFixes(params, canResolve(), state)));
  connection.onCodeActionResolve(async (action) => (await inProject(resolveFix)(action)) ?? action);
  connection.onPrepareRename(
    atTarget(({ symbol, range }) =>
      symbol.kind === 'directive' ? null : { range, placeholder: symbol.name },
    ),
  );
  connection.onRenameRequest(
    atTarget((target, state, { newName }: RenameParams) => rename(target, newName, state, warn)),
  );
  connection.onRequest<boolean | null, unknown>(
    READS_FILE,
    inProject(async ({ uri }: { uri: string }, { reading }) =>
      (await reading.schemas()).some(({ sources }) => sources.has(pathOf(uri) ?? '')),
    ),
  );
}
