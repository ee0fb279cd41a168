// What the other packages share with the core, and users can't import. The command reaches the core's own files only
// through this one.

export { analysisOf } from './analysis/analysis-of.js';
export { inDetail, type Pricing } from './analysis/price.js';
export { admit } from './gate/admit.js';
export { withDefaults } from './gate/defaults.js';
export { abandon } from './gate/end.js';
export { gateOf } from './gate/gate.js';
export type { Run } from './gate/run.js';
export { estimateLimits } from './gate/settings.js';
export { estimateOf } from './gate/stops.js';
export { findRemedy } from './limits/remedy/find-remedy.js';
export { findViolations } from './limits/violations.js';
export { forEachLimit, LIMITS, type Limit } from './measures.js';
export { declarationsOf } from './model/declaration.js';
export { formatCount, formatNumber } from './numbers.js';
export { countedTotal } from './response/counting.js';
export { RUN_LIMIT_NAMES, RUN_LIMITS } from './run-limits.js';
export { isList } from './schema/fields.js';
export { andThen, isPromise, isRecord } from './values.js';
