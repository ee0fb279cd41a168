import { buildSchema } from 'graphql';
import { signalOf } from 'graphql-toll';
import { onTestFinished, vi } from 'vitest';

export const codesOf = ({ errors }) => errors?.map(({ extensions }) => extensions?.code) ?? [];
export const rows = (length, make = (id) => ({ id })) => Array.from({ length }, (_, id) => make(id));
export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
export const until = (condition) => vi.waitUntil(condition, { interval: 2, timeout: 10_000 });

/** With these, and no cap or budget of fields, no resolver is wrapped. */
export const UNMETERED = {
  maxActualComplexity: Infinity,
  maxExecutionMs: Infinity,
  maxResponseBytes: Infinity,
};

/** The deadline then comes by its timer alone, so that a busy machine can't cut the fields that return at once. */
export function stopClock() {
  const now = performance.now();
  performance.now = () => now;
  onTestFinished(() => delete performance.now);
}

const FIELDS = `
  id: Int
  node: Node
  nodes(first: Int): [Node]
  slowId: Int
  neededId: Int!
  slowNode: Node
  slowNodes(first: Int): [Node]
  slowItems: [Int]
  slowType: Any
  slowCheck: Checked
  watchful: Int
  broken: Int
  text(length: Int, of: String = "x"): String
  numbers(length: Int): [Int]`;

export const INCREMENTAL = `
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  directive @stream(if: Boolean! = true, label: String, initialCount: Int! = 0) on FIELD`;

/** A schema whose slow fields end only when a test says so. `calls` has the name of each field that has started. */
export function slowApi(moreTypes = '') {
  const api = { calls: [], signals: [], waiting: [] };
  const slow = (value) => new Promise((resolve, reject) => api.waiting.push({ resolve, reject, value }));
  const node = (id = 1) => ({
    id,
    get slowProperty() {
      return slow(1);
    },
  });
  const resolvers = {
    node: () => node(),
    nodes: ({ first = 2 }) => rows(first, node),
    slowId: () => slow(1),
    neededId: () => slow(1),
    slowNode: () => slow(node()),
    slowNodes: ({ first = 2 }) => slow(rows(first, node)),
    slowType: () => ({ id: 1 }),
    slowCheck: () => ({ id: 1 }),
    slowItems: () => [1, slow(2)],
    watchful(_, info) {
      const signal = signalOf(info);
      api.signals.push(signal);
      const promise = slow(1);
      const { reject } = api.waiting.at(-1);
      signal.addEventListener('abort', () => reject(new Error('The driver gave up.')));
      return promise;
    },
    broken() {
      throw new Error('It broke.');
    },
    text: ({ length, of }) => of.repeat(length),
    numbers: ({ length }) => rows(length, () => 7),
  };
  const schema = buildSchema(`
    type Query { ${FIELDS} }
    type Mutation { ${FIELDS} }
    type Node { ${FIELDS} slowProperty: Int }
    type Checked { id: Int }
    union Any = Node | Checked
    type Subscription { events(count: Int = 2): Node }
    ${moreTypes}`);
  for (const type of ['Query', 'Mutation', 'Node'])
    for (const [name, resolve] of Object.entries(resolvers))
      schema.getType(type).getFields()[name].resolve = (_, args, __, info) => {
        api.calls.push(name);
        return resolve(args, info);
      };
  schema.getType('Any').resolveType = () => slow('Node');
  schema.getType('Checked').isTypeOf = () => slow(true);
  schema.getSubscriptionType().getFields().events.subscribe = async function* (_, { count }) {
    for (let id = 0; id < count; id++) yield { events: node(id) };
  };

  /** Ends the slow fields that have started, with `error` if there is one, and lets what follows from that happen. */
  async function finish(error?) {
    for (const { resolve, reject, value } of api.waiting.splice(0)) error ? reject(error) : resolve(value);
    await nextTurn();
  }
  return Object.assign(api, { schema, finish });
}

/** Starts a server for a new `slowApi`, and collects its reports. */
export async function startSlowApi(serve, options, config?) {
  const api = slowApi();
  const reports = [];
  const send = await serve(api.schema, { onReport: (report) => reports.push(report), ...options }, config);
  return { api, reports, send };
}
