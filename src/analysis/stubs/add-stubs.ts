// Plans stubs for the modules that exist. It runs no compiler, and writes nothing.
import type { Stub } from '../../../templates/stubs.js';
import { groupBy } from '../../common/objects.js';
import { ownerNameOf, slotsOf } from '../../core/model/resolver-slots.js';
import { Rules } from '../../core/model/rules.js';
import type { TextEdit } from '../../diagnostics/edits.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { Coverage } from '../judge/coverage.js';
import { findingCoordinate } from '../judge/finding-collector.js';
import type { ResolverIndex } from '../resolver-index.js';
import { explain, isWritten } from './find-needed.js';
import { insertStubs, type PlacedStub } from './insert-stubs.js';
import { StubPlaces } from './place-stubs.js';
import { findWrittenMaps } from './written-maps.js';

/** The stubs that one file gains. */
export interface Addition {
  /** Absolute. */
  readonly path: string;
  readonly stubs: readonly Stub[];
  readonly edits: readonly TextEdit[];
}

/**
 * The edits that insert the stub for a finding. Undefined if the resolver is written already, if
 * the coordinate can have none, or if there is no place for it.
 */
export function planStubFor(
  wanted: { readonly coordinate: string; readonly reason?: string | undefined },
  context: { readonly server: Server; readonly project: Project; readonly written: ResolverIndex },
): TextEdit[] | undefined {
  const { server, project, written } = context;
  const rules = new Rules(server.schema, server.settings, true);
  const ownerName = ownerNameOf(wanted.coordinate);
  const owner = rules.required.owners.find(({ name }) => name === ownerName);
  const found = (owner ? slotsOf(owner, rules) : []).find(
    (one) => findingCoordinate(one.owner, one.key) === wanted.coordinate,
  );
  const slot = found && rules.required.describe(found);
  const coverage = new Coverage(written, rules);
  if (!slot || isWritten(slot, coverage)) return undefined;

  const stub = { ...slot, explanation: wanted.reason ?? explain(slot, coverage) };
  const place = new StubPlaces(findWrittenMaps(server, project, written), server, written).of(stub);
  return place && insertStubs(place.file, [{ stub, place }], rules);
}

export function planAdditions(placed: readonly PlacedStub[], rules: Rules): Addition[] {
  return [...groupBy(placed, ({ place }) => place.file)].map(([file, inFile]) => ({
    path: file.path,
    stubs: inFile.map(({ stub }) => stub),
    edits: insertStubs(file, inFile, rules),
  }));
}
