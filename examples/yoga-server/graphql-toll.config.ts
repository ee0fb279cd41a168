import { type GateOptions, recommended } from 'graphql-toll';

/**
 * The cost model and the constant limits. The server and the `graphql-toll` command both read this object.
 * Limits that depend on the caller are in `src/limits.ts`.
 */
export default {
  // Its limits on time and size stay. This shop publishes its prices, so it also refuses by estimate.
  ...recommended,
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
