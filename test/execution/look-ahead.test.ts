// A resolver that reads its selection may load all of it in one step, so it is held to the estimate of that.
import { presets } from 'graphql-toll';
import { describe, expect, test } from 'vitest';
import { ALL, CODES, clientOf, codesOf, rows, schemaOf } from '../support/engines.js';

const LIMITED = { maxActualComplexity: 1000 };

/** `most` is how many rows each parent has. `shown` has the field names that each call of `joined` saw. */
function orm(most = Infinity, selectionsOf = ({ fieldNodes }) => fieldNodes[0].selectionSet.selections) {
  const db = { loaded: 0, shown: [], writes: [] };
  function join(first, selections) {
    const length = Math.min(first, most);
    db.loaded += length;
    const below = selections.find(({ selectionSet }) => selectionSet);
    return rows(length, (id) => ({
      id,
      joined: below && join(Number(below.arguments[0].value.value), below.selectionSet.selections),
    }));
  }
  async function joined(parent, { first }, _, info) {
    const selections = selectionsOf(info);
    db.shown.push(selections.map(({ name }) => name.value).join());
    return parent?.joined ?? join(first, selections);
  }
  const list = async (_, { first }) => rows(Math.min(first, most));
  const save = (...given) => db.writes.push(given[3].path.key) && joined(...given);
  db.schema = schemaOf(
    `type Query { joined(first: Int): [Row] list(first: Int): [Row] }
    type Mutation { save(first: Int): [Row] }
    type Row { id: Int joined(first: Int): [Row] list(first: Int): [Row] }`,
    { Query: { joined, list }, Row: { joined, list }, Mutation: { save } },
  );
  return db;
}

const nested = (field, ...sizes) =>
  sizes.reduceRight((below, size) => `${field}(first: ${size}) { ${below} }`, 'id');

describe.for(ALL)('%s', (name) => {
  test('the read stops the operation before the rows load, and the error says why and what would pass', async () => {
    const db = orm();
    const { data, errors } = await (await clientOf(name, db.schema, LIMITED))(
      `{ ${nested('joined', 50, 20, 20)} }`,
    );
    expect(data).toBeNull();
    expect(errors).toMatchObject([
      { path: ['joined'], extensions: { code: CODES.points, coordinate: 'Query.joined' } },
    ]);
    expect(errors[0].message).toContain('Query.joined loads all that is selected below it');
    expect(errors[0].extensions.remedy).toBeDefined();
    expect([db.shown, db.loaded]).toEqual([['__typename'], 50]);
  });

  test('an estimate of up to ten times the limit may look ahead', async () => {
    const body = await (await clientOf(name, orm(2).schema, LIMITED))(`{ ${nested('joined', 99, 100)} }`);
    expect(body.extensions.complexity.value).toBe(10_000);
    expect(body.data).toEqual({ joined: rows(2, () => ({ joined: rows(2) })) });
  });

  test('subtrees that each fit are added up', async () => {
    const db = orm(2);
    const query = `{ ${rows(5, (index) => `part${index}: ${nested('joined', 30, 100)}`).join(' ')} }`;
    const { errors } = await (await clientOf(name, db.schema, LIMITED))(query);
    expect(errors).toMatchObject([{ path: ['part3'], extensions: { code: CODES.points } }]);
    expect(db.shown).toEqual(['joined', 'joined', 'joined', '__typename']);
  });

  test('so are the calls of one field in many rows', async () => {
    const db = orm(10);
    const body = await (await clientOf(name, db.schema, LIMITED))(
      `{ list(first: 10) { ${nested('joined', 30, 100)} } }`,
    );
    expect(codesOf(body)).toEqual([CODES.points]);
    expect(db.shown.filter((names) => names === 'joined').length).toBeLessThanOrEqual(3);
  });

  test('a subtree counts once, though the calls in it read their selections too', async () => {
    const query = `{ ${nested('joined', 9, 10, 100)} ${nested('list', 100, 100)} }`;
    expect(codesOf(await (await clientOf(name, orm(3).schema, LIMITED))(query))).toEqual([]);
  });

  test('a mutation still makes its write, and no later one starts', async () => {
    const db = orm();
    const query = `mutation { a: save(first: 50) { ${nested('joined', 20, 20)} } b: save(first: 1) { id } }`;
    const { data, errors } = await (await clientOf(name, db.schema, LIMITED))(query);
    expect([data, db.writes, db.loaded]).toEqual([{ a: null, b: null }, ['a'], 50]);
    expect(errors[0].extensions.ran).toEqual(['a']);
  });
});

const HUGE = `{ ${nested('joined', 100, 100, 100)} }`;

test.for([
  ['a copy of `info`', (info) => ({ ...info }).fieldNodes[0].selectionSet.selections],
  ['a copy of its node', (info) => ({ ...info.fieldNodes[0] }).selectionSet.selections],
  ['JSON', (info) => JSON.parse(JSON.stringify(info.fieldNodes))[0].selectionSet.selections],
])('a read through %s is noticed', async ([, selectionsOf]) => {
  const db = orm(Infinity, selectionsOf);
  expect(codesOf(await (await clientOf('gate', db.schema, LIMITED))(HUGE))).toEqual([CODES.points]);
  expect(db.loaded).toBe(100);
});

test.for([
  ['spreads `info`', (info) => ({ ...info }) && []],
  [
    'reads the name, the arguments and the place of its node',
    ({ fieldNodes: [node] }) => node.name && node.arguments && node.loc && [],
  ],
])('a resolver that only %s does not look ahead', async ([, selectionsOf]) => {
  expect(codesOf(await (await clientOf('gate', orm(2, selectionsOf).schema, LIMITED))(HUGE))).toEqual([]);
});

test.for(Object.keys(presets))('under the preset %s, rows count though they are cheap', async (preset) => {
  const db = orm();
  const ask = await clientOf('gate', db.schema, {
    ...presets[preset],
    slicingArguments: ['first'],
    ...LIMITED,
  });
  expect(codesOf(await ask(`{ ${nested('joined', 100, 100, 10)} }`))).toEqual([CODES.points]);
  expect(db.loaded).toBe(100);
});

test.for([
  { fallBackToEstimate: false },
  { mode: 'measure' },
  { mode: async () => 'measure' },
  { skip: () => true },
])('with %o, a resolver sees its whole selection', async (more) => {
  const db = orm(2);
  const { data, errors } = await (await clientOf('gate', db.schema, { ...LIMITED, ...more }))(HUGE);
  expect(errors).toBeUndefined();
  expect(data).toEqual((await (await clientOf('gate', orm(2).schema, null))(HUGE)).data);
  expect(db.shown).not.toContain('__typename');
});
