import { parse } from 'graphql';
import { analyze, createAnalyzer, getComplexity } from 'graphql-toll';
import { expect, test } from 'vitest';
import { fixture, schema } from '../support/schema.js';

test.for(JSON.parse(fixture('measures.json')))(
  '$name',
  ({ query, variables, operationName, options, expected }) => {
    const request = { schema, document: parse(query), variables, operationName };
    const analyzer = createAnalyzer(options);
    expect(analyze({ ...request, ...options })).toMatchObject(expected);
    // The second time comes from the plan, and the explanation from a detailed one.
    expect(analyzer.analyze(request)).toMatchObject(expected);
    expect(analyzer.explain(request)).toMatchObject({
      ...expected,
      tree: { complexity: expected.complexity },
    });
    expect(getComplexity({ ...request, ...options, document: query })).toBe(expected.complexity);
  },
);
