// All that the language server knows of one config's project, and when each part is out of date.
import { setTimeout as sleep } from 'node:timers/promises';
import type { FieldAccount } from '../../analysis/findings.js';
import { groupBy } from '../../common/objects.js';
import { Recorder } from '../../host/recorder.js';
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

/** For this long after the start, a request in a code file waits for the first audit. */
const PATIENCE_MS = 5000;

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
  readonly #patience = sleep(PATIENCE_MS);
  #reading: Reading;
  #auditedInputs = new Recorder();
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
    this.#requestAudit();
  }

  get reading(): Reading {
    return this.#reading;
  }

  /** A buffer was edited or closed. */
  noteTyping(path: string): void {
    // Most code is neither SDL nor a model, and a keystroke there must cost nothing.
    this.#refresh(!isCodeFile(path) || !this.#reading.takeEdit(path, this.buffers.unsaved));
  }

  noteDiskChange(): void {
    // A fault that stopped the last audit may be mended, and the generator says so at once.
    if (this.#result?.hasStoppedEarly) {
      const problems = this.#result.problems.filter(({ isGeneral }) => isGeneral);
      this.#result = { ...this.#result, problems };
    }
    this.#refresh(true);
    this.#requestAudit();
  }

  /** What to watch on the disk. */
  get inputs(): Recorder[] {
    return [...new Set([this.#reading.inputs, this.#auditedInputs, this.audit.inputs])];
  }

  /** A later reading would take a change on the disk for granted, though the audit has not seen it. */
  #requestAudit(): void {
    const reading = this.#reading;
    this.#auditedInputs = reading.inputs;
    // It records only what it reads. Whoever publishes its problems shows a failure.
    reading.problems().catch(() => undefined);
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

  /** An editor waits for all its servers, so a slow first audit must not hold up TypeScript's answers. */
  async factsSoon(): Promise<CodeFacts | undefined> {
    await Promise.race([this.#firstFacts, this.#patience]);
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
