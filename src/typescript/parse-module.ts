import type { parse } from '@babel/parser';

export type Program = ReturnType<typeof parse>['program'];

/** Parses TypeScript or JavaScript, and throws for what is neither. */
export type ModuleParser = (path: string, body: string) => Program;

/** Babel is slow to load, so it is loaded only for a config that needs it. */
export async function loadModuleParser(): Promise<ModuleParser> {
  const { parse } = await import('@babel/parser');
  return (path, body) =>
    parse(body, {
      sourceType: 'module',
      errorRecovery: true,
      plugins: [
        ['typescript', { dts: path.includes('.d.') }],
        'decorators-legacy',
        'decoratorAutoAccessors',
        ...(path.endsWith('x') ? (['jsx'] as const) : []),
      ],
    }).program;
}
