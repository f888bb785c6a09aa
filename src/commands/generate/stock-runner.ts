// A process of its own, which runs the stock CLI on some of a config's outputs.
import { pathToFileURL } from 'node:url';

export interface WorkerRequest {
  /** The path of the stock CLI's index. */
  readonly stockCli: string;
  readonly configPath: string;
  readonly project: string | undefined;
  readonly outputs: readonly string[];
  readonly check: boolean;
  readonly watch: boolean;
}

/** What the hooks that end a run need to know. */
export interface WorkerReply {
  readonly paths: readonly string[];
  readonly error?: string | undefined;
}

interface Context {
  useProject(name: string | undefined): void;
  getConfig(): { generates: Record<string, unknown>; hooks?: object; watch?: unknown };
  updateConfig(config: object): void;
  enableCheckMode(): void;
  readonly checkModeStaleFiles: readonly string[];
}

interface StockApi {
  loadContext(path: string): Promise<Context>;
  generate(context: Context): Promise<{ filename: string }[] | undefined>;
}

async function runRequest({
  outputs,
  check,
  watch,
  ...request
}: WorkerRequest): Promise<WorkerReply> {
  const stock = (await import(pathToFileURL(request.stockCli).href)) as StockApi;
  const context = await stock.loadContext(request.configPath);
  context.useProject(request.project);
  const config = context.getConfig();
  context.updateConfig({
    generates: Object.fromEntries(outputs.map((output) => [output, config.generates[output]])),
    watch: watch && (config.watch || true),
    // The hooks of a run as a whole are genever's. While watching, each side makes its own runs.
    hooks: {
      ...config.hooks,
      afterStart: [],
      beforeDone: [],
      ...(watch ? {} : { beforeAllFileWrite: [], afterAllFileWrite: [] }),
    },
  });
  if (check) context.enableCheckMode();
  const paths = (await stock.generate(context))?.map(({ filename }) => filename) ?? [];
  for (const path of check ? context.checkModeStaleFiles : []) {
    console.error(`${path} is stale. Run genever to update it.`);
    process.exitCode = 1;
  }
  return { paths };
}

process.on('disconnect', () => process.exit(1));
process.once('message', (request: WorkerRequest) => {
  void runRequest(request)
    .catch((error: unknown): WorkerReply => ({ paths: [], error: String(error) }))
    .then((reply) => process.send?.(reply, () => process.exit()));
});
