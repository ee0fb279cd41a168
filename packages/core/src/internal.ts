// What the other packages share with the core, and users can't import. The command reaches the core's own files only
// through this one.

export { admit } from './gate/admit.js';
export { withDefaults } from './gate/defaults.js';
export { abandon } from './gate/end.js';
export { gateOf } from './gate/gate.js';
export { baseLimits } from './limits/limits.js';
export { forEachLimit, LIMITS, type Limit } from './measures.js';
export { declarationsOf } from './model/declaration.js';
export { formatCount, formatNumber } from './numbers.js';
export { isList } from './schema/fields.js';
export { andThen, ignoreRejection, isPromise, isRecord } from './values.js';
