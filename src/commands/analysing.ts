// The entry of the bundle that the command loads on demand.
export { runAudit } from './audit/run-audit.js';
export { runScaffold } from './scaffold/run-scaffold.js';
export { runMigrate } from './migrate/run-migrate.js';
