import { printable } from '../diagnostics/code-frame.js';

const CLEAR_LINE = '\r\u001b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/** One line that tells the current step and the time so far. A log or a pipe gets none of it. */
export class Progress {
  readonly #stream: Terminal | undefined;
  readonly #start = performance.now();
  #timer: NodeJS.Timeout | undefined;

  constructor(stream: Terminal) {
    this.#stream = stream.isTTY && process.env.TERM !== 'dumb' ? stream : undefined;
  }

  show(step: string): void {
    const stream = this.#stream;
    if (!stream) return;
    const draw = (): void => {
      const seconds = Math.floor((performance.now() - this.#start) / 1000);
      const line = printable(`${step}...${seconds > 0 ? ` ${seconds} s` : ''}`);
      // A line that wraps could not be cleared.
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
    };
    clearInterval(this.#timer);
    this.#timer = setInterval(draw, 1000).unref();
    draw();
  }

  end(): void {
    if (this.#timer) this.#stream?.write(CLEAR_LINE);
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
