/** The TypeScript project that a server is compiled in. Paths are absolute. */
export interface Project {
  readonly tsconfigPath: string;
  /** With those that it extends. */
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** What the tsconfig includes, tests and declaration files too. */
  readonly files: readonly string[];
  /** The script of the project's own `tsc`. */
  readonly tscPath: string;
  /** The source file behind an import. Undefined for an installed package, or for nothing. */
  resolve(module: string, importer: string): string | undefined;
}
