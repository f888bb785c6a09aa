/** What one `@link` of a subgraph says. No name in it has an `@`. */
export interface Link {
  /** The name in its URL, such as `federation`. */
  readonly spec: string;
  /** What is not imported goes by `prefix__name`. */
  readonly prefix: string;
  /** The subgraph's names for what it imports, by the spec's names. */
  readonly imports: ReadonlyMap<string, string>;
}

/** `read` gives the plain value of one of the directive's arguments. */
export function linkFrom(read: (argument: string) => unknown): Link {
  const bare = (name: unknown): string => String(name).replace('@', '');
  const spec = /([^/]+)\/v\d+\.\d+\/?$/.exec(String(read('url')))?.[1] ?? '';
  const entries = [read('import') ?? []].flat().map((entry): [string, string] => {
    const { name = entry, as } = Object(entry) as { name?: unknown; as?: unknown };
    return [bare(name), bare(as ?? name)];
  });
  return { spec, prefix: bare(read('as') ?? spec), imports: new Map(entries) };
}
