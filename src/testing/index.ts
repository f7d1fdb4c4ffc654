export {
  audit,
  type AuditOptions,
  type Exemption,
  type StrictAuditOptions,
} from './audit.js';
export type {
  AnyCommand,
  Finding,
  FindingCode,
  StrictCode,
} from './finding.js';
export type { RunResult } from './run/run-state.js';
export type { RunOptions } from './run/options.js';
export { run } from './run/run.js';
