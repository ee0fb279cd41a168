export { useComplexity } from './use-complexity.js';
