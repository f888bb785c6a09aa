import { MARK } from '../../../templates/output.js';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { readBytes, statOf } from '../../host/disk.js';
import { displayPath } from '../../host/paths.js';

// typescript-resolvers writes no header, but always this type. A server that switches has that file in place.
const STOCK_OUTPUT = /^(export )?type (ResolverTypeWrapper<T> =|Scalars = \{\s+ID: )/m;

/** Reports an output file that holds something other than generated code. */
export function checkOverwrite(path: string, report: Report): void {
  if (!statOf(path)) return;
  try {
    const bytes = readBytes(path);
    // Another plugin on the same output may have written above the mark.
    if (bytes.includes(MARK)) return;
    const text = bytes.toString();
    if (text.trim() === '' || STOCK_OUTPUT.test(text)) return;
    report.add(
      'output-hand-written',
      `${displayPath(path)} was not generated, so it is left as it is.`,
    );
  } catch (error) {
    // It was deleted meanwhile.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    report.add('output-unwritable', `${displayPath(path)}: ${messageOf(error)}`);
  }
}
