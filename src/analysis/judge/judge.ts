import { isAbstractType, isObjectType, isScalarType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { Rules } from '../../core/model/rules.js';
import { implementedDirectives } from '../../core/model/implemented-directives.js';
import type { Findings } from '../findings.js';
import { measuringSettings } from '../probe/measuring.js';
import { ModelFinder } from '../probe/models.js';
import { Probe } from '../probe/probe.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { Written } from '../written.js';
import { Coverage } from './coverage.js';
import { judgeFields } from './judge-fields.js';
import { judgeAbstract, judgeDirective, judgeReference, judgeScalar } from './judge-types.js';
import { judgeWritten } from './judge-written.js';
import { Verdicts } from './verdicts.js';

/** What every judging pass works with. */
export interface Case {
  /** As the config has them. */
  readonly rules: Rules;
  /** As the probe's types have them, where every loose type has a model. */
  readonly measuring: Rules;
  readonly coverage: Coverage;
  readonly finder: ModelFinder;
  readonly probe: Probe;
  readonly locate: Server['locate'];
}

/** A pass first asks its questions. This is the rest of it, for when the compiler has answered. */
export type Ruling = (verdicts: Verdicts) => void;

export function openCase(server: Server, written: Written): Case {
  const { schema } = server;
  const rules = new Rules(schema, server.settings, true);
  const coverage = new Coverage(written, rules);
  const measuring = new Rules(schema, measuringSettings(rules, coverage), true);
  const probe = new Probe(server, rules, measuring.settings);
  const finder = new ModelFinder(rules, coverage);
  return { rules, measuring, coverage, finder, probe, locate: server.locate };
}

/** Sets what the schema asks for against what is written. Undefined if the compiler failed. */
export async function judge(
  on: Case,
  project: Project,
  report: Report,
): Promise<Findings | undefined> {
  const rulings = on.rules.schema.types.flatMap((type) => {
    if (isScalarType(type)) return judgeScalar(type, on);
    if (isObjectType(type)) return [judgeFields(type, on), judgeReference(type, on)];
    return isAbstractType(type) ? [judgeAbstract(type, on), judgeReference(type, on)] : [];
  });
  rulings.push(
    ...implementedDirectives(on.rules).map((directive) => judgeDirective(directive, on)),
  );
  if (!(await on.probe.run(project, report))) return undefined;

  const verdicts = new Verdicts(on.coverage, on.locate);
  for (const ruling of rulings) ruling(verdicts);
  judgeWritten(on, verdicts);
  return verdicts.findings;
}
