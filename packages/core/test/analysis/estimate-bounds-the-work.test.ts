import fc from 'fast-check';
import { validate } from 'graphql';
import { analyze, createAnalyzer, presets } from 'graphql-toll';
import { expect, test } from 'vitest';
import { DEFAULT_SIZE, run, seeded, worlds, write } from '../support/worlds.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) };
const sized = { defaultListSize: DEFAULT_SIZE };

const forAll = (options, check) =>
  fc.assert(
    fc.property(worlds(options), fc.integer(), (make, seed) => check(make(), seeded(seed))),
    RUNS,
  );

const measuresOf = (world, written, options = {}) => {
  const { document, variables } = written;
  const { directives, assumptions, ...measures } = analyze({
    schema: world.schema,
    document,
    variables,
    ...sized,
    ...options,
  });
  return { ...measures, assumptions: assumptions.map((assumption) => JSON.stringify(assumption)).sort() };
};

test('resolver calls never exceed the estimate', () => {
  forAll({ abstract: true }, (world, random) => {
    const written = write(world.selections, { variables: true });
    expect(validate(world.schema, written.document)).toEqual([]);
    const { complexity } = measuresOf(world, written);
    for (const { result, calls } of [run(world, written), run(world, written, random)]) {
      expect(result.errors).toBeUndefined();
      expect(calls, written.source).toBeLessThanOrEqual(complexity);
    }
  });
});

test('resolver calls equal the estimate when every list is full', () => {
  forAll({ abstract: false }, (world) => {
    const written = write(world.selections, { variables: true });
    const options = { minItemWeight: 0, estimators: [() => 1] };
    const estimate = measuresOf(world, written, options);
    const { result, calls } = run(world, written);
    expect(calls, written.source).toBe(estimate.complexity);
    const actual = createAnalyzer({ ...sized, ...options }).measure({
      schema: world.schema,
      ...written,
      result,
    });
    expect(actual).toMatchObject({ complexity: calls, objects: estimate.objects });
  });
});

test('inlining fragments, repeating fields and using variables change no measure but directives', () => {
  forAll({ abstract: true, weights: true }, (world) => {
    const expected = measuresOf(world, write(world.selections));
    for (const style of [{ inline: true }, { repeats: true }, { variables: true }]) {
      expect(measuresOf(world, write(world.selections, style))).toEqual(expected);
    }
  });
});

/** The model as its definition reads: one object type at a time, with nothing shared. */
function byDefinition(world, types, selections) {
  const isOn = ({ condition }) => !condition || condition.value === (condition.directive === 'include');
  const collect = (type, items) =>
    items.filter(isOn).flatMap((item) => {
      if (!item.fragment) return [item];
      return world.possible[item.fragment.on].includes(type) ? collect(type, item.fragment.selections) : [];
    });
  const costs = types.map((type) => {
    const fields = collect(type, selections);
    const keyOf = (item) => item.alias ?? item.field.name;
    let total = 0;
    for (const key of new Set(fields.map(keyOf))) {
      const merged = fields.filter((item) => keyOf(item) === key);
      const { field, size } = merged[0];
      if (field.name === '__typename') continue;
      const outer = (field.isSliced && size) || (world.assumed[`${type}.${field.name}`] ?? DEFAULT_SIZE);
      const count = { one: 1, grid: outer * DEFAULT_SIZE }[field.shape] ?? outer;
      const inner = merged.flatMap((item) => item.selections ?? []);
      const child = field.item === 'Int' ? 0 : byDefinition(world, world.possible[field.item], inner);
      const floor = field.shape !== 'one' && (field.item !== 'Int' || field.isSliced) ? 1 : 0;
      total += weightOf(type, field.name) + (field.shape === 'page' ? 2 : 0) + count * Math.max(floor, child);
    }
    return total;
  });
  return Math.max(...costs);
}

const weightOf = (type, field) => (type === 'B' && field === 'f0' ? 7 : 1);

test('measuring many types at once gives what measuring them one by one gives', () => {
  const bySchema = ({ parentType, fieldName }) => weightOf(parentType.name, fieldName);
  const byPath = (input) => input.path.length && bySchema(input);
  const byRequest = (input) => input.context.one * bySchema(input);
  forAll({ abstract: true }, (world) => {
    const expected = byDefinition(world, ['Query'], world.selections);
    const written = write(world.selections, { variables: true });
    for (const estimator of [bySchema, byPath, byRequest, byRequest]) {
      const { complexity } = measuresOf(world, written, { estimators: [estimator], context: { one: 1 } });
      expect(complexity, written.source).toBe(expected);
    }
  });
});

test('a kept plan gives what a new one gives, whatever requests came before', () => {
  const scaled = ({ fieldName, size, context }) =>
    fieldName === 'f1' ? (child) => child * (size ?? 1) + context.extra : undefined;
  forAll({ abstract: true, weights: true }, (world, random) => {
    const written = write(world.selections, { variables: true });
    for (const options of [{}, { estimators: [scaled] }, presets.githubNodes]) {
      for (let request = 0; request < 4; request++) {
        const other = (value) =>
          typeof value === 'boolean' ? random() < 0.5 : [undefined, 0, -7, 1, 50][Math.floor(random() * 5)];
        const entries = Object.entries(written.variables).map(([name, value]) => [name, other(value)]);
        const variables = Object.fromEntries(entries.filter(([, value]) => value !== undefined));
        const model = { ...options, context: { extra: request } };
        const fresh = { ...written.document };
        expect(measuresOf(world, { document: written.document, variables }, model)).toEqual(
          measuresOf(world, { document: fresh, variables }, model),
        );
      }
    }
  });
});

const models = { default: {}, doubling: { depthFactor: 2 }, ...presets };

test.for(Object.keys(models))(
  'a response never measures more than its estimate under the %s model',
  (name) => {
    // The generated resolvers obey `first`, so a model that only reads declarations is told of it.
    const analyzer = createAnalyzer({ ...models[name], ...sized, slicingArguments: ['first'] });
    forAll({ abstract: true, weights: true }, (world, random) => {
      const written = write(world.selections, { variables: true });
      const request = { schema: world.schema, ...written };
      const estimate = analyzer.analyze(request);
      for (const { result } of [run(world, written), run(world, written, random)]) {
        const actual = analyzer.measure({ ...request, result });
        expect(actual.complexity, written.source).toBeLessThanOrEqual(estimate.complexity);
        expect(actual.objects, written.source).toBeLessThanOrEqual(estimate.objects);
      }

      const { tree, ...analysis } = analyzer.explain(request);
      expect(analysis).toEqual(estimate);
      expect(tree.complexity).toBe(estimate.complexity);
      const addsUp = (node, factor) => {
        const children = node.children.reduce((sum, child) => sum + child.complexity, 0);
        expect(node.complexity).toBeCloseTo(node.weight + node.size * node.itemComplexity);
        const byFormula = node.itemWeight + factor * children;
        // An item that costs less than the floor is raised to it.
        if (node.itemComplexity !== 1 || byFormula > 1) expect(node.itemComplexity).toBeCloseTo(byFormula);
        for (const child of node.children) addsUp(child, models[name].depthFactor ?? 1);
      };
      addsUp(tree, 1);
    });
  },
);
