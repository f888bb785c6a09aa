// All that the language server knows of one config's project, and when each part is out of date.
import type { FieldAccount } from '../../analysis/findings.js';
import { groupBy } from '../../common/objects.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import type { ConfigFile } from '../../workspace/config/config-file.js';
import { BackgroundAudit } from './background-audit.js';
import type { Buffers } from './buffers.js';
import type {
  FieldSource,
  Problem,
  ProjectOptions,
  ResultMessage,
  SourceMessage,
} from './messages.js';
import { Caches, Reading } from './reading.js';
import { Snapshot } from './snapshot.js';

/** What the last audit that got so far found in the code. */
export interface CodeFacts {
  readonly fields: ReadonlyMap<string, readonly FieldSource[]>;
  readonly keys: SourceMessage['keys'];
  readonly snapshot: Snapshot;
}

export interface StateListener {
  /** The problems may have changed. */
  onChange(): void;
  onFailure(message: string): void;
}

export class ProjectState {
  readonly options: ProjectOptions;
  readonly buffers: Buffers;
  readonly audit: BackgroundAudit;
  readonly #read: () => Reading;
  readonly #listener: StateListener;
  readonly #firstFacts: Promise<void>;
  #reading: Reading;
  #facts: CodeFacts | undefined;
  #result: (ResultMessage & { readonly snapshot: Snapshot }) | undefined;

  constructor(
    options: ProjectOptions,
    config: ConfigFile,
    buffers: Buffers,
    noteRunning: (path: string) => void,
    listener: StateListener,
  ) {
    this.options = options;
    this.buffers = buffers;
    this.#listener = listener;
    const caches = new Caches();
    this.#read = () => new Reading(config, buffers.unsaved, caches, noteRunning);
    this.#reading = this.#read();

    let stopWaiting = (): void => undefined;
    this.#firstFacts = new Promise((done) => (stopWaiting = done));
    this.audit = new BackgroundAudit(options, {
      onSources: (sources) => {
        const fields = groupBy(
          sources.flatMap((one) => one.fields),
          ({ coordinate }) => coordinate,
        );
        const snapshot = new Snapshot(
          sources.flatMap(({ texts }) => texts),
          buffers,
        );
        this.#facts = { fields, keys: sources.flatMap(({ keys }) => keys), snapshot };
        stopWaiting();
      },
      onEnd: (result) => {
        this.#result = result && { ...result, snapshot: new Snapshot(result.texts, buffers) };
        if (!result)
          listener.onFailure(
            "The audit failed, so its findings are not shown. The server's log has the cause.",
          );
        stopWaiting();
        listener.onChange();
      },
    });
    this.audit.request();
  }

  get reading(): Reading {
    return this.#reading;
  }

  /** A buffer was edited or closed. */
  noteTyping(path: string): void {
    // Most code is neither SDL nor a model, and a keystroke there must cost nothing.
    this.#refresh(!isCodeFile(path) || this.#reading.hasRead(path));
  }

  noteDiskChange(): void {
    this.#refresh(true);
    this.audit.request();
  }

  #refresh(readsAgain: boolean): void {
    if (readsAgain) this.#reading = this.#read();
    this.#facts?.snapshot.forgetComparisons();
    this.#result?.snapshot.forgetComparisons();
    this.#listener.onChange();
  }

  /** It waits for the first audit, and never for a later one. */
  async facts(): Promise<CodeFacts | undefined> {
    await this.#firstFacts;
    return this.#facts;
  }

  accountOf(coordinate: string): FieldAccount | undefined {
    return this.#result?.accounts.find((one) => one.coordinate === coordinate);
  }

  /** The generator's problems from the buffers, and the last audit's where their text is unchanged. */
  async problems(): Promise<Problem[]> {
    const generated = await this.#reading.problems();
    const result = this.#result;
    if (!result || (result.hasStoppedEarly && this.buffers.unsaved.size > 0)) return generated;
    const { snapshot } = result;
    const audited = result.problems.flatMap((problem) => {
      const edits = problem.edits.flatMap((edit) => snapshot.carry(edit) ?? []);
      const related = problem.related.flatMap((note) => snapshot.carry(note) ?? []);
      return (
        snapshot.carry({
          ...problem,
          related,
          edits: edits.length === problem.edits.length ? edits : [],
        }) ?? []
      );
    });
    return [...generated, ...audited];
  }
}
