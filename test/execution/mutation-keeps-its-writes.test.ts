// What a limit may do to a mutation, and what its client is told.
import { buildSchema, GraphQLError, parse } from 'graphql';
import { createGate } from 'graphql-toll';
import { describe, expect, test, vi } from 'vitest';
import { ALL, CODES, clientOf, codesOf, IS_17, only, outcomeOf, rows, schemaOf } from '../support/engines.js';
import { afterTurns, holdClock, holdLongTimers, latch, nextTurn, settled } from '../support/event-loop.js';
import { connect } from '../support/socket.js';

const BROKEN = new GraphQLError('Broken.');
const LIMITED = { maxActualComplexity: 100 };

function bank(more = {}) {
  const writes = [];
  const write = async (name, value, turns = 1) => {
    await afterTurns(turns);
    writes.push(name);
    return value;
  };
  const lazy = (id) => ({
    // biome-ignore lint/suspicious/noThenProperty: a query builder runs only when it is awaited.
    then: (resolve, reject) => write(`row ${id}`, { id }).then(resolve, reject),
  });
  const open = (_, __, ___, { path }) => write(path.key, {});
  const schema = schemaOf(
    `type Query { ok: Int }
    type Mutation {
      key: String ship: Boolean mustShip: Boolean! open: Account mustOpen: Account!
      archive(count: Int): [Entry] drain(count: Int): [Entry] fail: Int
      archiveAll(count: Int): [Entry!] stream(count: Int): [Entry]
    }
    type Account {
      history(count: Int): [Entry] text: String declined: Int! slow: Entry inner: Account
      debit: Entry close(count: Int): [Entry]
    }
    type Entry { id: Int touch: Int declined: Int! broken: Int }`,
    {
      Mutation: {
        key: () => write('key', 'shown once'),
        ship: () => write('ship', true),
        mustShip: () => write('ship', true),
        open,
        mustOpen: open,
        fail: () => new GraphQLError('Failed.'),
        archive: (_, { count }) => rows(count, lazy),
        archiveAll: async (_, { count }) => rows(count, lazy),
        async *stream(_, { count }) {
          for (const { id } of rows(count)) yield await write(`row ${id}`, { id });
        },
        *drain(_, { count }) {
          try {
            for (let id = 0; id < (count ?? Infinity); id++) yield writes.push(`row ${id}`) && { id };
          } finally {
            writes.push('closed');
          }
        },
        ...more,
      },
      Account: {
        history: (_, { count }) => rows(count),
        text: () => 'x'.repeat(5000),
        declined: () => nextTurn(new GraphQLError('Declined.')),
        slow: () => afterTurns(10, { id: 1 }),
        inner: () => afterTurns(3, {}),
        debit: () => write('debit', { id: 1 }, 5),
        close: (_, { count }) => afterTurns(2).then(() => rows(count, lazy)),
      },
      Entry: {
        touch: () => writes.push('touch'),
        declined: ({ id }) => (id === 0 ? null : 1),
        broken: () => BROKEN,
      },
    },
  );
  return { schema, writes };
}

/** `writes` are those that were made before the answer, and none may follow it. */
async function run(name, selections, options = LIMITED) {
  const { schema, writes } = bank();
  const body = await (await clientOf(name, schema, options))(`mutation { ${selections} }`);
  const answered = [...writes];
  await settled(() => writes.length);
  expect(writes).toEqual(answered);
  return { ...body, writes };
}

const TOO_LONG = 'history(count: 500) { id }';

describe.for(ALL)('%s', (name) => {
  test.for([
    'mustOpen { declined slow { id } } ship',
    'open { declined slow { id } } ship',
    'key fail archive(count: 3) { id } drain(count: 2) { id touch } open { inner { debit { id } } } mustShip',
  ])('`%s` fits, and writes what a plain server does', async (selections) => {
    const [plain, own] = [await run(name, selections, null), await run(name, selections)];
    expect(own.writes).toEqual(plain.writes);
    expect(outcomeOf(own)).toEqual(outcomeOf(plain));
  });

  test.for([
    ['below a long list, beside a field that fails', 'open { history(count: 4000) { touch } declined } ship'],
    ['in a long list of thenables, whose first row fails', 'archiveAll(count: 4000) { declined } ship'],
  ])('the writes %s are made, before the next root field', async ([, selections]) => {
    const summaryOf = ({ writes, data }) => {
      // Apollo Server awaits each thenable once more, for its plugins.
      const made = new Set(writes.filter((write) => write.startsWith('row'))).size;
      return { data, made, touched: writes.filter((write) => write === 'touch').length, last: writes.at(-1) };
    };
    const [plain, own] = [await run(name, selections, null), await run(name, selections, {})];
    expect(summaryOf(own), `${own.writes.length} writes`).toEqual(summaryOf(plain));
  });

  test('a slow mutation has no deadline', async () => {
    const [pass, fire] = [holdClock(), holdLongTimers()];
    async function key() {
      await nextTurn();
      pass(5000);
      fire(1000);
      return nextTurn('shown once');
    }
    const ask = await clientOf(name, bank({ key }).schema, { maxExecutionMs: 1000 });
    expect(outcomeOf(await ask('mutation { key open { debit { id } } ship }'))).toEqual({
      data: { key: 'shown once', open: { debit: { id: 1 } }, ship: true },
    });
  });

  test('completed root fields keep their data, and each of the others is null with the error', async () => {
    const { data, errors, writes } = await run(name, `token: key fail big: open { ${TOO_LONG} } ship`);
    expect(data).toEqual({ token: 'shown once', fail: null, big: null, ship: null });
    expect(writes).toEqual(['key', 'big']);
    const extensions = { code: CODES.points, ran: ['token', 'fail', 'big'] };
    expect(errors).toMatchObject([
      { path: ['fail'], message: 'Failed.' },
      { path: ['big'], extensions },
      { path: ['ship'], extensions },
    ]);
    expect(errors[1].message).toMatch(/under a list.*"big".*may not have run/);
  });

  test.for([
    [`key mustOpen { ${TOO_LONG} } ship`, 'mustOpen'],
    [`key open { ${TOO_LONG} } mustShip`, 'open'],
  ])('a non-null root field that is cut makes the data null: %s', async ([selections, last]) => {
    const { data, errors, writes } = await run(name, selections);
    expect([data, writes]).toEqual([null, ['key', last]]);
    expect(errors.map(({ extensions }) => extensions.ran)).toEqual(rows(2, () => ['key', last]));
  });

  test('the running root field finishes the writes that are under no list', async () => {
    const { writes, data } = await run(name, `open { ${TOO_LONG} inner { inner { debit { id } } } } ship`);
    expect([writes, data]).toEqual([['open', 'debit'], { open: null, ship: null }]);
  });

  test('also if they come before the list, and the root field is not nullable', async () => {
    const { writes } = await run(name, `mustOpen { inner { debit { id } } ${TOO_LONG} } ship`);
    expect(writes).toEqual(['mustOpen', 'debit']);
  });

  test('the thenables in its lists are awaited once each, and nothing below them runs', async () => {
    const { writes, errors } = await run(name, 'archive(count: 300) { touch } ship');
    expect(writes).toEqual(rows(300, (id) => `row ${id}`));
    expect(errors[0].extensions.ran).toEqual(['archive']);
  });

  test('so are those of a list that is returned after the stop', async () => {
    const { writes } = await run(name, `open { ${TOO_LONG} close(count: 3) { touch } } ship`);
    // Apollo Server awaits each thenable once more, for its plugins.
    expect(name.includes('apollo') ? [...new Set(writes)] : writes).toEqual([
      'open',
      'row 0',
      'row 1',
      'row 2',
    ]);
  });

  test('its generator is read to the end', async () => {
    const { writes } = await run(name, 'drain(count: 600) { id } ship');
    expect(writes).toEqual([...rows(600, (id) => `row ${id}`), 'closed']);
  });

  test('one that has no end is closed after ten times the limit', async () => {
    const { writes, errors } = await run(name, 'drain { id } ship');
    expect(writes.at(-1)).toBe('closed');
    expect(writes.length).toBeGreaterThanOrEqual(1000);
    expect(writes.length).toBeLessThanOrEqual(1000 + 100 + 2);
    expect(codesOf({ errors })).toEqual([CODES.points, CODES.points]);
  });

  test('a stop on bytes follows the same rules', async () => {
    const selections = 'key open { text inner { debit { id } } } ship';
    const { data, errors, writes } = await run(name, selections, { maxResponseBytes: 3000 });
    expect([data, writes]).toEqual([{ key: 'shown once', open: null, ship: null }, ['key', 'open', 'debit']]);
    expect(errors).toMatchObject(
      ['open', 'ship'].map((key) => ({
        path: [key],
        extensions: { code: CODES.bytes, ran: ['key', 'open'] },
      })),
    );
  });

  describe('with a first root field whose size is easy to miss', () => {
    async function exportAndKey(type, value) {
      const key = vi.fn(() => 'shown once');
      const schema = schemaOf(`type Query { ok: Int } type Mutation { export: ${type} key: String }`, {
        Mutation: { export: () => value, key },
      });
      const body = await (await clientOf(name, schema, { maxResponseBytes: 3000 }))(
        'mutation { export key }',
      );
      return { data: body.data, cut: body.errors.map(({ path }) => path[0]), calls: key.mock.calls.length };
    }

    test('no later one starts after text that takes three bytes a character', async () => {
      const data = { export: null, key: null };
      expect(await exportAndKey('String', '語'.repeat(1500))).toEqual({
        data,
        cut: ['export', 'key'],
        calls: 0,
      });
    });

    test('a later one keeps its data, if only the finished result shows the size', async () => {
      const data = { export: null, key: 'shown once' };
      expect(
        await exportAndKey(
          '[Int]',
          rows(500, () => 1e9),
        ),
      ).toEqual({ data, cut: ['export'], calls: 1 });
    });
  });

  test('all root fields keep their data if only the errors are too large', async () => {
    const selections = 'open { history(count: 60) { broken } } key';
    const { data, errors } = await run(name, selections, { maxResponseBytes: 3000 });
    expect([data.key, data.open.history.length]).toEqual(['shown once', 60]);
    expect(errors.at(-1).extensions).toMatchObject({ code: CODES.bytes, ran: ['open', 'key'] });
    expect(errors.length).toBeLessThan(30);
  });

  test('root fields in fragments are listed in their order, and skipped ones are not', async () => {
    const fields = `... on Mutation { key } b: key @skip(if: true) __typename ... { open { ${TOO_LONG} } } ship`;
    // graphql-jit has an order of its own for fields in fragments.
    const order = (await run(name, fields, null)).writes;
    const ran = order.slice(0, order.indexOf('open') + 1);
    const { data, errors } = await run(name, fields);
    const ifRan = (key, value) => (ran.includes(key) ? value : null);
    expect(data).toEqual({
      key: ifRan('key', 'shown once'),
      __typename: 'Mutation',
      open: null,
      ship: ifRan('ship', true),
    });
    expect(errors.map(({ path }) => path[0]).sort()).toEqual(order.slice(ran.length - 1).sort());
    expect(errors[0].extensions.ran).toEqual(ran);
  });

  test('a large result that fits keeps the order of the writes', async () => {
    const selections = 'open { history(count: 4000) { touch } } ship';
    const { writes, errors } = await run(name, selections, {});
    expect(errors).toBeUndefined();
    expect(writes).toEqual(['open', ...rows(4000, () => 'touch'), 'ship']);
  });
});

describe('a mutation runs on when its client leaves', () => {
  const query = 'mutation { key open { history(count: 2) { touch } debit { id } } ship }';

  async function check(start) {
    const [asked, left, report] = [latch(), latch(), latch()];
    const { schema, writes } = bank({ key: () => asked.open() ?? left.opened });
    const leave = await start(schema, { onReport: report.open });
    await asked.opened;
    await leave();
    left.open(await afterTurns(50, 'key'));
    await report.opened;
    await settled(() => writes.length);
    expect(writes).toEqual(['open', 'touch', 'touch', 'debit', 'ship']);
  }

  test.for(only('yoga', 'apollo', 'mercurius'))('on %s', (name) =>
    check(async (schema, options) => {
      const { url } = await clientOf(name, schema, options);
      const leaving = new AbortController();
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        signal: leaving.signal,
      };
      const answer = fetch(url, { ...init, body: JSON.stringify({ query }) }).catch(() => {});
      return () => leaving.abort() ?? answer;
    }),
  );

  test.for(only('ws', 'ws 5'))('on %s', (name) =>
    check(async (schema, options) => {
      const { client, ask } = connect((await clientOf(name, schema, options)).url);
      ask(query);
      return () => client.dispose();
    }),
  );

  test('on the gate', () =>
    check((schema, options) => {
      const leaving = new AbortController();
      createGate(options).execute({ schema, document: parse(query), signal: leaving.signal });
      return () => leaving.abort();
    }));
});

test.for(IS_17 ? ALL : ['yoga'])(
  "%s: a stopped mutation's async generator is read to the end",
  async (name) => {
    const { writes, errors } = await run(name, 'stream(count: 300) { id } ship');
    expect(writes).toEqual(rows(300, (id) => `row ${id}`));
    expect(errors[0].extensions.ran).toEqual(['stream']);
  },
);

test('a stop on failed fields follows the same rules', async () => {
  const selections = 'key open { history(count: 6000) { broken } inner { debit { id } } } ship';
  const { data, errors, writes } = await run('gate', selections, {});
  expect([data, writes]).toEqual([{ key: 'shown once', open: null, ship: null }, ['key', 'open', 'debit']]);
  expect(codesOf({ errors })).toEqual([CODES.errors, CODES.errors]);
});

test('so does a stop that an async `mode` confirms', async () => {
  const selections = `key open { ${TOO_LONG} inner { debit { id } } } ship`;
  const { data, errors, writes } = await run('gate', selections, {
    ...LIMITED,
    mode: () => afterTurns(3, 'enforce'),
  });
  expect([data, writes]).toEqual([{ key: 'shown once', open: null, ship: null }, ['key', 'open', 'debit']]);
  expect(errors[0].extensions.ran).toEqual(['key', 'open']);
});

describe('with root fields in a root value', () => {
  const schema = buildSchema(`directive @experimental_disableErrorPropagation on MUTATION
    type Query { ok: Int } type Mutation { key: String! list: [Entry]! ship: Boolean! } type Entry { id: Int }`);

  async function runOnGate(directive) {
    const writes = [];
    const write =
      (value) =>
      (_, __, { fieldName }) =>
        writes.push(fieldName) && value;
    const rootValue = { key: write('shown once'), list: write(rows(500)), ship: write(true) };
    const document = parse(`mutation ${directive} { key list { id } ship }`);
    return { ...(await createGate(LIMITED).execute({ schema, document, rootValue })), writes };
  }

  test('no later one starts', async () => {
    const { data, errors, writes } = await runOnGate('');
    expect([data, writes, errors[0].extensions.ran]).toEqual([null, ['key', 'list'], ['key', 'list']]);
  });

  test.runIf(IS_17)(
    'a client that has turned off the propagation of errors keeps the completed ones',
    async () => {
      const { data, writes } = await runOnGate('@experimental_disableErrorPropagation');
      expect([data, writes]).toEqual([{ key: 'shown once', list: null, ship: null }, ['key', 'list']]);
    },
  );
});

// graphql-jit starts with a field that comes after a fragment.
test.for(ALL)(
  '%s: a mutation that is stopped before it starts has an error for each root field',
  async (name) => {
    const schema = schemaOf('type Query { id: Int } type Mutation { a: Int b: Int }', {
      Mutation: { a: () => 1, b: () => 1 },
    });
    const ask = await clientOf(name, schema, { maxActualComplexity: 1 });
    const { data, errors } = await ask('mutation { ...A b } fragment A on Mutation { a }');
    expect([data, errors.map(({ path }) => path)]).toEqual([{ a: null, b: null }, [['a'], ['b']]]);
  },
);
