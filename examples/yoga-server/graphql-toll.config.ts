import type { GateOptions } from 'graphql-toll';

/**
 * The cost model and the constant limits. The server and the `graphql-toll` command both read this object.
 * Limits that depend on the caller are in `src/limits.ts`.
 */
export default {
  // With no options, an operation is stopped at 50,000 points of real work, which this small shop would hardly reach.
  // It publishes its prices, so it sets lower limits and also refuses by estimate. Time and size keep their defaults.
  maxComplexity: 5000,
  maxActualComplexity: 5000,
  maxDepth: 10,
  maxListSize: 100,

  // The page that these return when the client asks for no size. The three lists of shelves and their books
  // are left out, so their size is a guess: `graphql-toll audit` finds them, and `suggest` learns their sizes.
  listSizes: {
    'Query.books': { assumedSize: 10 },
    'Author.books': { assumedSize: 10 },
  },
} satisfies GateOptions;
