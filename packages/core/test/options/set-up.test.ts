import { NoSchemaIntrospectionCustomRule, parse, validate } from 'graphql';
import { analyze, complexityRule, createAnalyzer, createGate, depthRule } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { checker } from '../support/check.js';
import { schema } from '../support/schema.js';

const thrownBy = (work) => {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
};

describe('options', () => {
  test.for([
    [
      () => createAnalyzer({ defaultListsize: 5 }),
      'Unknown option "defaultListsize". Did you mean "defaultListSize"?',
    ],
    [
      () => createAnalyzer({ depthFactor: Number.NaN }),
      'Option "depthFactor" must be a finite number, 0 or more, not NaN.',
    ],
    [
      () => complexityRule({ maxComplexity: '100' }),
      'Option "maxComplexity" must be a number, 0 or more, not "100".',
    ],
    [() => depthRule({ maxDepth: -1 }), 'Option "maxDepth" must be a number, 0 or more, not -1.'],
    [() => analyze({ schema, query: '{ a }' }), 'Unknown option "query". Did you mean "document"?'],
    [() => depthRule(8), 'The options must be an object, such as { maxDepth: 8 }, not 8.'],
    [() => depthRule({ analyzer: {} }), 'Option "analyzer" must come from createAnalyzer.'],
    [
      () => createGate({ maxTokens: () => 1 }),
      'Option "maxTokens" must be a number, 0 or more, not a function.',
    ],
    [() => createGate({ mode: 'log' }), 'Option "mode" must be "enforce" or "measure", not "log".'],
    [
      () => createGate({ budget: { capacity: 1 } }),
      'Option "budget.refillPerSecond" must be a finite number above 0, not undefined.',
    ],
    [
      () => createGate({ listSizes: { 'A.b': { assumedsize: 1 } } }),
      `Unknown option "listSizes['A.b'].assumedsize". Did you mean "assumedSize"?`,
    ],
    [
      () => analyze({ schema: 'type Query', document: '{ a }' }),
      '"schema" must be a GraphQLSchema, not "type Query".',
    ],
    [() => analyze({ schema }), '"document" must be a parsed document, not undefined.'],
  ])('a wrong one is named: %#', ([make, message]) => {
    expect(thrownBy(make)).toEqual(new TypeError(message));
  });

  test('an analyzer supplies the model to the gate too', () => {
    const { check } = checker({ analyzer: createAnalyzer({ defaultListSize: 3 }) });
    expect(check({ schema, document: parse('{ users { id } }'), variables: {} }).analysis.complexity).toBe(4);
  });

  test("the gate's parse and validate take what graphql's take", () => {
    const { parse: guardedParse, validate: guardedValidate } = createGate();
    const document = guardedParse('{ __schema { description } }', { noLocation: true });
    expect(document.loc).toBeUndefined();
    expect(guardedValidate(schema, document, [NoSchemaIntrospectionCustomRule])).toHaveLength(1);
  });

  test('one object serves every part', () => {
    const config = {
      defaultListSize: 3,
      maxComplexity: 4,
      maxDepth: 2,
      maxTokens: 50,
      mode: 'enforce',
      onReport() {},
    };
    const document = parse('{ users { id } }');
    expect(analyze({ ...config, schema, document }).complexity).toBe(4);
    expect(validate(schema, document, [depthRule(config), complexityRule(config)])).toEqual([]);
    expect(createGate(config).validate(schema, document)).toEqual([]);
  });
});

test("an analyzer's limit is warned of, unless it is given beside it too", () => {
  const onWarning = vi.fn();
  const analyzer = createAnalyzer({ maxComplexity: 100, maxDepth: 3, onWarning });
  createGate({ analyzer, maxComplexity: 100, maxDepth: 3 });
  expect(onWarning).not.toHaveBeenCalled();
  createGate({ analyzer, maxDepth: 3 });
  complexityRule({ analyzer });
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('"maxComplexity" has no effect')]]);
});

test("gate.validate passes on graphql's options", () => {
  const errors = createGate().validate(schema, parse('{ a b c d }'), undefined, { maxErrors: 1 });
  expect(errors.map(({ message }) => message).at(-1)).toContain('error limit reached');
  expect(errors).toHaveLength(2);
});

test('gate.execute says what to do with a string', () => {
  const onError = vi.fn();
  expect(checker({ onError }).check({ schema, document: '{ version }' }).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toContain('not a string. Parse it with gate.parse');
});

test('"Did you mean" offers only a name that is near', () => {
  expect(() => createGate({ guard: true })).toThrow(/^Unknown option "guard"\.$/);
  expect(() => createGate({ maximumComplexity: 1 })).toThrow('Did you mean "maxComplexity"?');
});
