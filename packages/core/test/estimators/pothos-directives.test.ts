import SchemaBuilder from '@pothos/core';
import DirectivesPlugin from '@pothos/plugin-directives';
import { getComplexity } from 'graphql-toll';
import { expect, test } from 'vitest';

test.for([false, true])(
  'weights are read from Pothos, with unordered directives: %s',
  (useGraphQLToolsUnorderedDirectives) => {
    const builder = new SchemaBuilder({
      plugins: [DirectivesPlugin],
      directives: { useGraphQLToolsUnorderedDirectives },
    });
    const Post = builder.objectRef('Post').implement({
      directives: { cost: { weight: 2 } },
      fields: (t) => ({ score: t.int({ extensions: { complexity: 5 }, resolve: () => 1 }) }),
    });
    builder.queryType({
      fields: (t) => ({
        posts: t.field({
          type: [Post],
          args: { count: t.arg.int() },
          directives: [{ name: 'listSize', args: { slicingArguments: ['count'] } }],
          resolve: () => [],
        }),
        pinned: t.field({ type: [Post], extensions: { listSize: { assumedSize: 3 } }, resolve: () => [] }),
        report: t.int({ directives: { complexity: { value: 40 } }, resolve: () => 1 }),
        search: t.field({
          type: [Post],
          args: { count: t.arg.int() },
          extensions: { complexity: ({ args, childComplexity }) => args.count * childComplexity },
          resolve: () => [],
        }),
      }),
    });
    const cost = (document) => getComplexity({ schema: builder.toSchema(), document });
    expect(cost('{ posts(count: 20) { score } }')).toBe(141);
    expect(cost('{ pinned { score } }')).toBe(22);
    expect(cost('{ report }')).toBe(40);
    expect(cost('{ search(count: 30) { score } }')).toBe(150);
  },
);
