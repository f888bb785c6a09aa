// Preloaded into each measured process. Reports its peak resident memory, in kilobytes.
process.on('exit', () => {
  process.getBuiltinModule('node:fs').writeSync(3, String(process.resourceUsage().maxRSS));
});
