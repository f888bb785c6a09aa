const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Calls `cleanUp` after `work`, however that ends, a signal included. `stop` fires just before. */
export async function withCleanUp<Result>(
  cleanUp: () => void,
  work: (stop: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const end = (): void => {
    controller.abort();
    cleanUp();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    end();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  process.once('exit', end);
  try {
    return await work(controller.signal);
  } finally {
    end();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', end);
  }
}
