import { ensure } from '../../common/objects.js';
import type { ConfigPath, Diagnostic, Span } from '../../diagnostics/report.js';
import { editsFor } from '../../diagnostics/suggest.js';
import { UNNAMED } from '../sources/gather.js';
import { keysToProject, type ConfigFile } from './config-file.js';
import { parseConfigTree, type ConfigNode } from './config-tree.js';
import type { Written } from './module-values.js';
import { PLUGIN } from './outputs.js';

/** The node that the first `depth` keys of a path lead to. */
interface Match {
  readonly node: ConfigNode | undefined;
  readonly depth: number;
}

/** Points diagnostics at the text of the config. It is parsed only if one of them needs that. */
export class ConfigLocator {
  readonly #file: ConfigFile;
  readonly #children = new Map<ConfigNode, Map<string | undefined, ConfigNode>>();
  #tree: Promise<ConfigNode | undefined> | undefined;

  constructor(file: ConfigFile) {
    this.#file = file;
  }

  /** `output` is the key of `generates` that the diagnostics came from, if that is known. */
  async locate<Fault extends Diagnostic>(
    faults: readonly Fault[],
    output?: string,
  ): Promise<Fault[]> {
    const { path, source } = this.#file;
    const placed = faults.map((fault) => this.#withInlineSdlPlaced(fault));
    if (placed.every(({ span, configPath }) => span ?? !configPath)) return placed;
    const find = this.#finder(await (this.#tree ??= parseConfigTree(path, source)), output);
    const spanOf = ({ start, end }: Written): Span => ({ source, start, end });
    return placed.map((fault) => {
      const { span, configPath, configEdit } = fault;
      if (span ?? !configPath) return fault;
      const { node, depth } = find(configPath);
      if (!node) return fault;
      const key = node.key ?? node.value;
      const target = configEdit?.part === 'value' ? node.value : key;
      // A place that is only near the fault must not be edited.
      const edits =
        configEdit && depth === configPath.length
          ? editsFor(configEdit, { ...target, source })
          : [];
      return { ...fault, span: spanOf(key), edits: [...fault.edits, ...edits] };
    });
  }

  /**
   * A path starts at the options of the plugin or at the root, and `schema` also at an output.
   * The longest match wins.
   */
  #finder(tree: ConfigNode | undefined, output: string | undefined): (path: ConfigPath) => Match {
    const at = (node: ConfigNode | undefined, ...path: string[]): ConfigNode | undefined =>
      path.reduce((parent, key) => parent && this.#childrenOf(parent).get(key), node);
    const has = (keys: string[]): boolean => !!at(tree, ...keys);
    const project = at(tree, ...keysToProject(this.#file, has));
    const root = this.#file.project ? at(project, 'extensions', 'codegen') : project;
    const named = output === undefined ? undefined : at(root, 'generates', output);
    const outputs = named ? [named] : (at(root, 'generates')?.children() ?? []);

    return (path) => {
      const starts = outputs.flatMap((entry) => {
        // Of the layers of options, the innermost that has an option hides the others.
        const options = [
          at(at(entry, 'plugins') ?? entry, PLUGIN),
          at(entry, 'presetConfig', 'typesPluginsConfig'),
          at(entry, 'config'),
          at(root, 'config'),
        ].find((layer) => at(layer, path[0] ?? ''));
        return path[0] === 'schema' ? [entry] : [options];
      });
      return [...starts, root, project]
        .map((start) => this.#follow(start, path))
        .reduce((best, match) => (match.depth > best.depth ? match : best));
    };
  }

  #follow(start: ConfigNode | undefined, path: ConfigPath): Match {
    let match: Match = { node: undefined, depth: 0 };
    for (const key of path) {
      const parent = match.node ?? start;
      const node = parent && this.#childrenOf(parent).get(key);
      if (!node) break;
      match = { node, depth: match.depth + 1 };
    }
    return match;
  }

  /** An item of a list goes by its index, its text or its first key. A string is a list of itself. */
  #childrenOf(node: ConfigNode): Map<string | undefined, ConfigNode> {
    return ensure(this.#children, node, () => {
      const byName = new Map<string | undefined, ConfigNode>();
      byName.set(node.value.text, { value: node.value, children: () => [] });
      for (const [index, child] of node.children().entries()) {
        const named = child.key ? child : (child.children()[0] ?? child);
        byName.set((named.key ?? named.value).text, named);
        if (child.key) continue;
        byName.set(String(index), child);
        // An item of `fieldContextTypes` or `directiveContextTypes` starts with its key.
        const prefix = /^@?([\w.]+)#/.exec(child.value.text ?? '')?.[1];
        if (prefix) byName.set(prefix, child);
      }
      return byName;
    });
  }

  #withInlineSdlPlaced<Fault extends Diagnostic>(fault: Fault): Fault {
    const place = <Part extends { span: Span }>(part: Part): Part => ({
      ...part,
      span: this.#placeInlineSdl(part.span),
    });
    return {
      ...fault,
      span: fault.span && this.#placeInlineSdl(fault.span),
      edits: fault.edits.map(place).filter(({ span }) => span.source.name !== UNNAMED),
      related: fault.related.map(place),
    };
  }

  /** SDL that stands in the config is searched for line by line, as YAML takes its indentation away. */
  #placeInlineSdl(span: Span): Span {
    if (span.source.name !== UNNAMED) return span;
    const { source } = this.#file;
    let lineStart = 0;
    let from = 0;
    for (const line of span.source.body.split('\n')) {
      const found = source.body.indexOf(line, from);
      if (found < 0) return span;
      if (span.start <= lineStart + line.length) {
        const shift = found - lineStart;
        return { source, start: span.start + shift, end: span.end + shift };
      }
      lineStart += line.length + 1;
      from = found + line.length;
    }
    return span;
  }
}
