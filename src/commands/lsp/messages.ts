// What the language server's processes tell each other, beside the protocol's own messages.
import type { Diagnostic, Range } from 'vscode-languageserver';
import type { FieldAccount } from '../../analysis/findings.js';
import type { FieldFacts } from '../../analysis/navigation/field-facts.js';
import type { SdlSymbol } from '../../analysis/navigation/sdl-index.js';

/** The last argument of a project's process and of an audit's, as JSON. */
export interface ProjectOptions {
  /** Absolute. */
  readonly config: string;
  /** The value of `--project`. */
  readonly project: string | undefined;
}

/** A request with a file's URI. The answer is whether the file is a part of the project's schema. */
export const READS_FILE = 'genever/readsFile';

/** A project's process ends with this when its config has changed, since Node never unloads a module. */
export const WANTS_RESTART = 75;

export interface Place {
  /** Absolute, with links followed. */
  readonly path: string;
  readonly range: Range;
}

export interface PlacedEdit extends Place {
  readonly newText: string;
}

/** A diagnostic in the protocol's terms, with what its quick fixes need. */
export interface Problem extends Place, Pick<Diagnostic, 'severity'> {
  readonly code: string;
  readonly message: string;
  readonly fix: string;
  readonly related: readonly (Place & { readonly message: string })[];
  readonly edits: readonly PlacedEdit[];
  /** Set if a resolver would mend it. */
  readonly stub?: { readonly coordinate: string; readonly reason: string | undefined } | undefined;
  /** Whether it has no place of its own, and so stands at the top of the config. */
  readonly isGeneral: boolean;
}

export type FieldSource = FieldFacts<Place>;

/** By path, the text of each file at the time when places in it were found. */
export type Texts = readonly (readonly [path: string, text: string])[];

/** An audit sends this for each server, before the compiler runs. */
export interface SourceMessage {
  readonly kind: 'source';
  readonly fields: readonly FieldSource[];
  /** The keys of the resolver maps, and what each stands for. */
  readonly keys: readonly (Place & { readonly symbol: SdlSymbol })[];
  /** The project's files. A change to one calls for another audit. */
  readonly inputs: readonly string[];
  readonly texts: Texts;
}

export interface ResultMessage {
  readonly kind: 'result';
  readonly problems: readonly Problem[];
  /** Whether it ended at a fault in the saved schema or config, which the generator reports too. */
  readonly hasStoppedEarly: boolean;
  readonly accounts: readonly FieldAccount[];
  readonly texts: Texts;
}
