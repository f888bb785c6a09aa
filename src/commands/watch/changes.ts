import { setTimeout as sleep } from 'node:timers/promises';
import { FolderWatcher } from '../../host/folder-watcher.js';
import { CLOCK_STEP_MS, type Recorder } from '../../host/recorder.js';

/** One save is several events. */
const SETTLE_MS = CLOCK_STEP_MS + 1;

const POLL_MS = 1000;

/**
 * Waits for inputs to change. Events only say when to look: they get lost, as when a folder far
 * above is renamed, so it also looks unasked.
 */
export class Changes {
  readonly #watcher = new FolderWatcher(() => {
    this.#lastEvent = performance.now();
    this.#wake?.();
  });
  #lastEvent = 0;
  #wake: (() => void) | undefined;

  /** Gives the first recorder that has changed, and where. They are asked for anew at each look. */
  async next(recorders: () => readonly Recorder[]): Promise<{ inputs: Recorder; path: string }> {
    for (;;) {
      const start = performance.now();
      const all = recorders();
      this.#watcher.follow(all.flatMap(({ folders }) => folders));
      for (const inputs of all) {
        const path = inputs.findChange();
        if (path) return { inputs, path };
      }

      // A large project is looked at less often, so that an idle watcher stays idle.
      const pause = Math.max(POLL_MS, 50 * (performance.now() - start));
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((wake) => (timer = setTimeout((this.#wake = wake), pause)));
      clearTimeout(timer);
      await sleep(SETTLE_MS);
      // A file that is read too soon after its last write would have to be read again.
      const rest = this.#lastEvent + SETTLE_MS - performance.now();
      if (rest > 0) await sleep(rest);
    }
  }

  close(): void {
    this.#watcher.follow([]);
  }
}
