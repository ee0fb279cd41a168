import { envelop, useEngine, useSchema } from '@envelop/core';
import { useValidationCache } from '@envelop/validation-cache';
import * as graphql from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { expect, test } from 'vitest';
import { makeShop } from '../../../../test/support/shop.js';

test.for(['before', 'after'])(
  "Envelop's validation cache, %s ours, replays no verdict and hides no report",
  async (side) => {
    const { schema } = makeShop();
    const outcomes = [];
    const ours = useComplexity({
      maxComplexity: 10,
      onReport: ({ outcome, phase }) => outcomes.push(`${outcome} ${phase}`),
    });
    const pair = side === 'before' ? [useValidationCache(), ours] : [ours, useValidationCache()];
    const getEnveloped = envelop({ plugins: [useEngine(graphql), useSchema(schema), ...pair] });
    const run = async (source, n) => {
      const { parse, validate, execute } = getEnveloped({});
      const document = parse(source);
      return (
        validate(schema, document).length === 0 &&
        'data' in (await execute({ schema, document, variableValues: { n } }))
      );
    };
    const sized = 'query ($n: Int) { users(first: $n) { id } }';
    expect([await run(sized, 1), await run(sized, 99), await run(sized, 1)]).toEqual([true, false, true]);
    expect([await run('{ users { id } }'), await run('{ users { id } }')]).toEqual([false, false]);
    expect(outcomes).toEqual([
      'accepted execute',
      'refused execute',
      'accepted execute',
      'refused validate',
      'refused validate',
    ]);
  },
);
