import { expect, test } from 'vitest';
import { createAuditContext, judge } from '../../src/analysis/judge/judge.js';
import { indexResolvers } from '../../src/analysis/source/index-resolvers.js';
import { applyEdits } from '../../src/diagnostics/edits.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadProject } from '../../src/typescript/project.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { writeFiles } from '../support/folders.js';
import { audited, serverIn } from './support.js';

const SDL = 'type Query { ship: Ship tide: Int wind: Int } type Ship { name: String crew: Int }';

/** `«wrong|right»` marks a slip. */
const RESOLVERS = `\uFEFFconst tyde = () => 1;
export const resolvers = {
  Query: { '«shipp|ship»': () => ({}), «tyde|tide: tyde», «wynd|wind»() { return tyde(); } },
  «Shp|Ship»: { name: () => 'Shp', crew: () => 1 },
};
declare function createSchema(options: object): unknown;
createSchema({ typeDefs: '', resolvers });
`.replaceAll('\n', '\r\n');

test("the audit's edits correct misspelt resolver keys", async () => {
  const [broken, intended] = ['$1', '$2'].map((side) => RESOLVERS.replace(/«(.*?)\|(.*?)»/g, side));
  const folder = serverIn({ 'schema.graphql': SDL, 'resolvers.ts': broken });
  const { certain } = await withHost(nodeHost(folder), async () => {
    const report = new Report();
    const workspace = await loadWorkspace(undefined, report, { runsCode: false });
    const server = await workspace.serverOf(workspace.outputs[0]);
    const project = loadProject(undefined, server.outputPath, report);
    const context = createAuditContext(server, indexResolvers(project, server), project);
    return judge(context, project, report);
  });

  const mended = applyEdits(
    broken,
    certain.flatMap(({ edits }) => edits),
  );
  expect(mended).toBe(intended);
  writeFiles(folder, { 'resolvers.ts': mended });
  expect((await audited(folder)).found).toEqual([]);
});
