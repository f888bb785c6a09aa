import type * as Yaml from 'yaml';

export interface ParsedYaml {
  /** The library, which is loaded on demand. */
  readonly yaml: typeof Yaml;
  readonly document: Yaml.Document.Parsed;
  /** The text that was parsed. It has the offsets of the file's. */
  readonly masked: string;
  /** With the environment's variables filled in. */
  readonly textOf: (scalar: Yaml.Scalar) => string;
}

/** Parses a config with its places. `${NAME}` is filled in before YAML sees it, so it is no syntax. */
export async function parseYaml(body: string): Promise<ParsedYaml> {
  const [yaml, { env }] = await Promise.all([import('yaml'), import('string-env-interpolation')]);
  const masked = body.replace(/\$\{\w+(:[^}\n]+)?\}/g, ({ length }) => '_'.repeat(length));
  const textOf = ({ range, type, value }: Yaml.Scalar): string => {
    const [start = 0, end = 0] = range ?? [];
    const quote = Number(!!type?.startsWith('QUOTE'));
    const written = body.slice(start + quote, end - quote);
    return masked.startsWith(written, start + quote) ? String(value) : env(written);
  };
  return { yaml, document: yaml.parseDocument(masked, { uniqueKeys: false }), masked, textOf };
}
