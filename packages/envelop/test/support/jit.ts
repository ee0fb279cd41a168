// For the tests at the root, where this package is not installed.
export { useGraphQlJit } from '@envelop/graphql-jit';
