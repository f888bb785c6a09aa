import { isAbstractType, isObjectType, isScalarType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { Rules } from '../../core/model/rules.js';
import type { Findings } from '../findings.js';
import { measuringSettings } from '../probe/measuring.js';
import { ModelFinder } from '../probe/models.js';
import { Probe } from '../probe/probe.js';
import { valuesTakenBy, type ScalarValues } from '../probe/scalar-values.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import type { ResolverIndex } from '../resolver-index.js';
import { Coverage } from './coverage.js';
import { judgeFields } from './judge-fields.js';
import { judgeAbstract, judgeRequired } from './judge-types.js';
import { judgeWritten } from './judge-written.js';
import { FindingCollector } from './finding-collector.js';

/** What every judging pass works with. */
export interface AuditContext {
  /** As the config has them. */
  readonly rules: Rules;
  /** As the probe's types have them, where every loose type has a model. */
  readonly measuring: Rules;
  readonly coverage: Coverage;
  readonly finder: ModelFinder;
  readonly probe: Probe;
  /** What each scalar with an implementation takes. */
  readonly scalarValues: ReadonlyMap<string, ScalarValues>;
  readonly locate: Server['locate'];
}

/** A pass first puts its questions to the probe. This is the rest of it, for when the compiler has answered. */
export type DeferredCheck = (findings: FindingCollector) => void;

export function createAuditContext(
  server: Server,
  written: ResolverIndex,
  project: Project,
): AuditContext {
  const { schema } = server;
  const rules = new Rules(schema, server.settings, true);
  const coverage = new Coverage(written, rules);
  const scalarValues = new Map(
    schema.types
      .filter(isScalarType)
      .flatMap((type) => coverage.resolversOf(type))
      .map((written) => [written.typeName, valuesTakenBy(written, project)]),
  );
  const measuring = new Rules(schema, measuringSettings(rules, coverage, scalarValues), true);
  const probe = new Probe(server, rules, measuring.settings, project);
  const finder = new ModelFinder(rules, coverage, (resolver) => probe.canLocate(resolver));
  return { rules, measuring, coverage, finder, probe, scalarValues, locate: server.locate };
}

/** Sets what the schema asks for against what is written. Undefined if the compiler failed. */
export async function judge(
  audit: AuditContext,
  project: Project,
  report: Report,
): Promise<Findings | undefined> {
  const { schema, required } = audit.measuring;
  const checks = [
    ...schema.types.flatMap((type) => {
      if (isObjectType(type)) return judgeFields(type, audit);
      return isAbstractType(type) ? judgeAbstract(type, audit) : [];
    }),
    ...required.all.map((one) => judgeRequired(one, audit)),
  ];
  if (!(await audit.probe.run(project, report))) return undefined;

  const findings = new FindingCollector(audit.coverage, audit.locate);
  for (const check of checks) check(findings);
  judgeWritten(audit, findings);
  return findings.sorted;
}
