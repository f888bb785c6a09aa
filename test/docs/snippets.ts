// Reads the code blocks of a page as small projects.
//
// - A `graphql` block that starts with `# name.graphql` begins a project. Blocks in a row that
//   are named `schema/...` begin one together.
// - A `ts` block is a file, named by a first line of `// name.ts`, or else starts with `config:`.
// - A `ts` block that starts with `// From generated.ts` quotes declarations of the output.
// - A `prisma` block holds the models of `// schema.prisma`. Vitest runs each `*.test.ts`.
// - Giving a file or the config again begins a new version of the project. So does SDL that starts
//   with `# name.graphql, changed`.
// - Node runs a test that imports `node:test`. A `main.ts` that listens on a port is only compiled.
// - Any other `graphql` block is an operation, and the `json` block after it holds its data.
// - A `text` block is what the generator or the compiler prints.
// - A `text` block that starts with `$ ` is a session of `npx genever ...` and `cat FILE` commands,
//   each with what it prints. Its project is one that has not switched to genever.
// - A `json` block that starts with `// name.json` is a file. A `package.json` in a folder is a
//   workspace package.
// - A `console` block holds commands that run in the compiled project, each with what it prints.
// - The `lua` block is Neovim's set-up, which `npm run test:editors` runs.
// - A line may end in `// => value`, or in `// error: part of the compiler's message`.

export interface Project {
  files: Record<string, string>;
  config?: string;
  operations: { source: string; data?: unknown }[];
  printed?: string;
  excerpts?: string[];
  session?: Command[];
  commands?: Command[];
}

export interface Command {
  command: string;
  prints: string;
}

export function projectsOf(markdown: string) {
  const projects: Project[] = [];
  const current = () => projects[projects.length - 1];
  function branch() {
    const { files, config } = current();
    projects.push({ files: { ...files }, config, operations: [] });
  }

  for (const [, language, code] of markdown.matchAll(/^```(\w*)\n([^]*?)^```$/gm)) {
    const name = /^(?:#|\/\/) (\S+\.(?:graphql|json|prisma|ts))\n/.exec(code)?.[1];
    const changedSdl = /^# (\S+\.graphql), changed\n/.exec(code)?.[1];
    const isMoreSdl =
      name?.startsWith('schema/') &&
      projects.length > 0 &&
      Object.keys(current().files).every((file) => file.startsWith('schema/'));
    if (changedSdl) {
      branch();
      current().files[changedSdl] = code;
    } else if (isMoreSdl) current().files[name] = code;
    else if (language === 'graphql' && name)
      projects.push({ files: { [name]: code }, operations: [] });
    else if (language === 'graphql') current().operations.push({ source: code });
    else if (language === 'json' && name) current().files[name] = code.replace(/.*\n/, '');
    else if (language === 'console')
      current().commands = [...(current().commands ?? []), ...sessionOf(code)];
    else if (language === 'json')
      Object.assign(current().operations.at(-1), { data: JSON.parse(code) });
    else if (language === 'text' && code.startsWith('$ '))
      current().session = [...(current().session ?? []), ...sessionOf(code)];
    else if (language === 'text') current().printed = code.trim();
    else if (code.startsWith('// From generated.ts\n'))
      (current().excerpts ??= []).push(...code.replace(/.*\n/, '').split('\n\n'));
    else if (['ts', 'prisma'].includes(language) && name) {
      if (name in current().files) branch();
      current().files[name] = code;
    } else if (language === 'ts' && code.startsWith('config:')) {
      if (current().config) projects.push({ files: schemaOf(current()), operations: [] });
      current().config = code;
    } else if (!['sh', 'mermaid', 'lua'].includes(language))
      throw new Error(`No test reads:\n${code}`);
  }
  return projects;
}

function sessionOf(code: string) {
  const steps = code.split(/^\$ /m).slice(1);
  return steps.map((step) => {
    const [command, ...lines] = step.split('\n');
    return { command, prints: lines.join('\n').trim() };
  });
}

function schemaOf({ files }: Project) {
  return Object.fromEntries(Object.entries(files).filter(([name]) => name.endsWith('.graphql')));
}

/** The project's files, with each `// =>` turned into an assertion. */
export function filesOf({ files, config = 'config: {},' }: Project) {
  const asserting = (code: string) =>
    code.includes('; // => ')
      ? `${code.replace(/^(.+); \/\/ => (.+)$/gm, 'deepStrictEqual($1, $2);')}
        import { deepStrictEqual } from 'node:assert';`
      : code;
  return {
    'codegen.ts': `import type { GeneverConfig } from 'genever/plugin';
      const output: { plugins: string[]; config: GeneverConfig } = { plugins: ['genever/plugin'], ${config} };
      export default { schema: '${'schema.graphql' in files ? 'schema.graphql' : 'schema/*.graphql'}', generates: { 'generated.ts': output } };`,
    ...Object.fromEntries(Object.entries(files).map(([name, code]) => [name, asserting(code)])),
  };
}

export function errorsMarkedIn({ files }: Project) {
  // The compiler reports file by file, in the order of their names.
  const inOrder = Object.keys(files)
    .sort()
    .map((name) => files[name]);
  return inOrder.flatMap((code) =>
    Array.from(code.matchAll(/^.*\/\/ error: (.*)$/gm), ([line, says]) => ({
      at: line.trim(),
      says,
    })),
  );
}

/** The project without the lines that must not compile. */
export function withoutErrors(project: Project): Project {
  const mended = Object.entries(project.files).map(([name, code]) => [
    name,
    code.replace(/^.*\/\/ error: .*$/gm, ''),
  ]);
  return { ...project, files: Object.fromEntries(mended) };
}
