export { type ComplexityPlugin, useComplexity } from './use-complexity.js';
