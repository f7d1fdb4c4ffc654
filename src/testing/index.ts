export { audit, type AuditOptions, type Exemption } from './audit.js';
export type { AnyCommand, Finding, FindingCode } from './finding.js';
export { run, type RunOptions, type RunResult } from './run.js';
