import type { Report } from '../../diagnostics/report.js';
import type { Imports } from './imports.js';
import type { LooseTexts } from './loose/loose-texts.js';
import type { Names } from './names.js';
import type { Rules } from '../model/rules.js';
import type { TypeTexts } from './type-texts.js';

/** What every pass of the plan works with. */
export interface Scope {
  readonly rules: Rules;
  readonly names: Names;
  readonly imports: Imports;
  readonly texts: TypeTexts;
  readonly loose: LooseTexts;
  readonly report: Report;
}
