// Runs genever and typescript-resolvers in turn, and prints the median of their ratios.
// `npm run bench -- generate tsc` runs some parts only.
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { keystrokeContenders } from './keystrokes.js';
import { startLanguageServer } from './language-server.js';
import { measureLoad } from './load.js';
import { GENEVER, inTurn, median, runNode, startWatcher, STOCK_CLI, TSC } from './measure.js';
import { queryContenders } from './queries.js';
import { startUpContenders } from './start-up.js';
import { github, small, useCompiler } from './workloads.js';

const UNITS = {
  time: 'ms',
  memory: 'MB',
  throughput: 'a second',
  eventRate: 'a second',
  fetches: 'fetches',
};
const rows = [];

/** Ratios are taken round by round, because a shared machine's speed drifts between rounds. */
function report(measure, key, ours, other) {
  const [a, b] = [ours, other].map((samples) => median(samples.map((sample) => sample[key])));
  const show = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ${UNITS[key]}`;
  const ratios = ours.map((sample, round) => sample[key] / other[round][key]);
  const ratio = Number(median(ratios).toFixed(median(ratios) < 0.05 ? 3 : 2));
  rows.push([measure, { ours: show(a), beside: show(b), ratio }]);
}

/** What each side holds after collection, at five points from the first round to the last. */
function reportRetained(ours, other) {
  const show = ({ contexts, heap }) => `${contexts} contexts, ${heap.toFixed(1)} MB`;
  const points = [0, 0.25, 0.5, 0.75, 1].map((part) => Math.round(part * (ours.length - 1)));
  for (const round of new Set(points)) {
    const [a, b] = [ours[round], other[round]];
    const ratio = Number((a.heap / b.heap).toFixed(2));
    rows.push([`load: held after round ${round + 1}`, { ours: show(a), beside: show(b), ratio }]);
  }
}

const generating = (bin, { folder, edit }) => {
  return () => {
    edit();
    return runNode([bin], folder);
  };
};

const checking = (version, { folder }) => {
  return () => runNode([TSC[version], '--project', '.'], folder);
};

const PARTS = {
  async generate() {
    const tiny = small();
    const onSmall = await inTurn(9, {
      ours: generating(GENEVER, tiny.ours),
      stock: generating(STOCK_CLI, tiny.stock),
    });
    report('genever, small', 'time', onSmall.ours, onSmall.stock);

    const large = github(1);
    const { ours, hooked, plugin, stock } = await inTurn(9, {
      ours: generating(GENEVER, large.ours),
      hooked: generating(GENEVER, large.hooked),
      plugin: generating(STOCK_CLI, large.ours),
      stock: generating(STOCK_CLI, large.stock),
    });
    report('genever, large', 'time', ours, stock);
    report('genever, large, with documents and a hook', 'time', hooked, stock);
    report('genever, large: memory', 'memory', ours, stock);
    report('plugin under the stock CLI, large', 'time', plugin, stock);
  },

  async watch() {
    const large = github(1);
    const watchers = [
      await startWatcher(GENEVER, large.ours),
      await startWatcher(STOCK_CLI, large.stock),
    ];
    try {
      const { ours, stock } = await inTurn(15, { ours: watchers[0].save, stock: watchers[1].save });
      report('save to output in watch mode, large', 'time', ours, stock);
    } finally {
      for (const { stop } of watchers) stop();
    }
  },

  async tsc() {
    const large = github(1);
    generating(GENEVER, large.ours)();
    generating(STOCK_CLI, large.stock)();
    for (const version of [6, 7]) {
      const { ours, stock } = await inTurn(version === 6 ? 15 : 41, {
        ours: checking(version, large.ours),
        stock: checking(version, large.stock),
      });
      report(`tsc ${version}, large`, 'time', ours, stock);
      // Version 7 works in a child process, whose memory is not seen.
      if (version === 6) report('tsc 6, large: memory', 'memory', ours, stock);
    }
  },

  async editor() {
    const { module, file, stock } = await inTurn(101, keystrokeContenders());
    report('keystroke with ResolverModule, large', 'time', module, stock);
    report('keystroke with ResolversFor, large', 'time', file, stock);
  },

  async lsp() {
    const large = github(1);
    useCompiler(large.ours, 7);
    generating(GENEVER, large.ours)();
    const server = await startLanguageServer(large.ours);
    let watcher;
    try {
      const { keystroke, jump, hover } = server;
      // The first audit is still at work.
      const busy = { jump: [], hover: [] };
      for (; server.isAuditing(); await sleep(100)) {
        busy.jump.push(await jump());
        busy.hover.push(await hover());
      }
      if (busy.jump.length === 0) throw new Error('The audit ended before any request.');

      watcher = await startWatcher(STOCK_CLI, large.stock);
      const idle = await inTurn(7, { keystroke, jump, hover, save: watcher.save });
      watcher.stop();
      for (const name of ['keystroke', 'jump', 'hover'])
        report(`lsp: ${name}, beside a save in watch mode`, 'time', idle[name], idle.save);
      const save = { time: median(idle.save.map(({ time }) => time)) };
      for (const [name, samples] of Object.entries(busy))
        report(
          `lsp: ${name} while an audit runs`,
          'time',
          samples,
          samples.map(() => save),
        );

      // The size rises and falls with each collection, so a hundred edits give one median.
      const hundreds = [];
      while (hundreds.length < 5) {
        const sizes = [];
        for (let edit = 1; edit <= 100; edit++) {
          await keystroke();
          if (edit % 10 === 0) sizes.push(server.memory());
        }
        hundreds.push([{ memory: median(sizes) }]);
        const measure = `lsp: memory up to edit ${hundreds.length}00, beside the first 100`;
        report(measure, 'memory', hundreds.at(-1), hundreds[0]);
      }
    } finally {
      watcher?.stop();
      await server.stop();
    }
  },

  async audit() {
    const { stock } = github(1);
    generating(STOCK_CLI, stock)();
    for (const version of [6, 7]) {
      useCompiler(stock, version);
      const { audit, tsc } = await inTurn(version === 6 ? 3 : 7, {
        // This server has findings. With a baseline, only a run that breaks down fails.
        audit: () => runNode([GENEVER, 'audit', '--baseline', 'known.json'], stock.folder),
        tsc: checking(version, stock),
      });
      report(`audit beside tsc ${version}, large`, 'time', audit, tsc);
    }
  },

  async huge() {
    const [large, huge] = [github(1).ours, github(10).ours];
    const steps = {
      genever: (project) => generating(GENEVER, project),
      'tsc 6': (project) => checking(6, project),
      'tsc 7': (project) => checking(7, project),
    };
    for (const [name, step] of Object.entries(steps)) {
      const samples = await inTurn(3, { huge: step(huge), large: step(large) });
      report(`${name}, huge beside large`, 'time', samples.huge, samples.large);
      if (name === 'tsc 7') continue;
      report(`${name}, huge beside large: memory`, 'memory', samples.huge, samples.large);
    }
  },

  async start() {
    const { createSchema, createResolvers, stock } = await inTurn(15, startUpContenders());
    report('start-up with createSchema, large', 'time', createSchema, stock);
    report('start-up with createResolvers, large', 'time', createResolvers, stock);
  },

  async queries() {
    const { plain, batched, guarded } = await queryContenders();
    const onPlain = await inTurn(1000, plain);
    report('query, beside makeExecutableSchema', 'time', onPlain.ours, onPlain.stock);
    const onBatched = await inTurn(1000, batched);
    report('batch, beside a DataLoader', 'time', onBatched.ours, onBatched.stock);
    const onGuarded = await inTurn(1000, guarded);
    report('guard, beside mapSchema', 'time', onGuarded.ours, onGuarded.stock);
  },

  async load() {
    const rounds = Number(process.env.LOAD_ROUNDS ?? 41);
    if (!Number.isInteger(rounds) || rounds < 1 || rounds > 1000)
      throw new Error('LOAD_ROUNDS must be a whole number from 1 to 1000.');
    const { ours, stock } = await measureLoad(rounds);
    report('load: fetches per query', 'fetches', ours, stock);
    report('load: queries', 'throughput', ours, stock);
    report('load: server CPU time per query', 'time', ours, stock);
    report('load: events delivered', 'eventRate', ours, stock);
    reportRetained(ours, stock);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (chosen.every((name) => Object.hasOwn(PARTS, name))) {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const name of chosen) {
    console.error(`Measuring ${name}...`);
    await PARTS[name]();
  }
  console.table(Object.fromEntries(rows));
} else {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exitCode = 2;
}
