import { Report } from '../../diagnostics/report.js';
import { loadConfig } from '../../workspace/config/config-file.js';
import { EXIT, showDiagnostics } from '../terminal.js';
import { tuneEngine } from '../tune-engine.js';
import { generateAll } from './generate-all.js';

export async function run(configName: string | undefined, check: boolean): Promise<number> {
  const report = new Report();
  const file = await loadConfig(configName, report);
  showDiagnostics(report.diagnostics);
  if (!file) return EXIT.failed;
  if (file.value.watch && !check) return (await import('../watch/watch.js')).watch(configName);
  tuneEngine();
  const { code, delegated } = await generateAll(file, { check });
  if (!delegated) return code;
  const { delegate } = await import('./stock-cli.js');
  return (await delegate(delegated, file, { check })) || code;
}
