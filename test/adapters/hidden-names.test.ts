// Where a server hides its schema's names from clients, our own errors reveal none of them.
import { execute, validate, versionInfo } from 'graphql';
import { createGate } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';
import { createSchema } from 'graphql-yoga';
import { describe, expect, test } from 'vitest';
import { post, servers, startMercurius, startSockets, startYoga } from '../support/servers.js';
import { connect } from '../support/socket.js';

const makeSchema = () =>
  createSchema({
    typeDefs: `
      type Query { me(role: Role, where: Filter, secretArgument: Int): SecretUser }
      type Subscription { me(role: Role, where: Filter, secretArgument: Int): SecretUser }
      type SecretUser { id: ID secretField: String }
      enum Role { SECRET_ROLE }
      input Filter { secretInput: Int }
    `,
    resolvers: {
      Subscription: {
        me: {
          async *subscribe() {
            yield { me: {} };
          },
        },
      },
    },
  });

/** None of them spells a name with "secret" in it. */
const MISTAKES = [
  ['a field', '{ me { secrtField } }'],
  ['an argument', '{ me(secrtArgument: 1) { id } }'],
  ['a type', '{ me { ... on SecrtUser { id } } }'],
  ['an enum value', '{ me(role: SECRT_ROLE) { id } }'],
  ['an input field', '{ me(where: { secrtInput: 1 }) { id } }'],
  ['an enum value in a variable', '($role: Role) { me(role: $role) { id } }', { role: 'SECRT_ROLE' }],
  [
    'an input field in a variable',
    '($where: Filter) { me(where: $where) { id } }',
    { where: { secrtInput: 1 } },
  ],
  [
    'an enum value beside a bad condition',
    '($role: Role, $on: Boolean!) { me(role: $role) { id @include(if: $on) } }',
    { role: 'SECRT_ROLE', on: 'x' },
  ],
  ['a selection that is left out', '{ me }'],
];

const HIDERS = {
  suggestions: (message) => message.replace(/ ?Did you mean.*/s, ''),
  'every message': () => 'The request is invalid.',
};

const hidden = (errors, hide) =>
  errors.map((error) => Object.assign(error, { message: hide(error.message) }));
const overHttp = (url) => async (query, variables) => (await post(url, { query, variables })).body;

async function mercurius(options, hide) {
  const { defaultErrorFormatter } = (await import('mercurius')).default;
  function errorFormatter(...given) {
    const formatted = defaultErrorFormatter(...given);
    hidden(formatted.response.errors, hide);
    return formatted;
  }
  return (await startMercurius(makeSchema(), options, { errorFormatter })).url;
}

const apollo = (name) => async (options, hide) => {
  const config =
    hide === HIDERS.suggestions
      ? { hideSchemaDetailsFromClientErrors: true }
      : { formatError: (error) => ({ ...error, message: hide(error.message) }) };
  return overHttp((await servers[name](makeSchema(), options, config)).url);
};

/** For each server, the operation types that it takes, and how to start one that hides names in its usual way. */
const SET_UPS = {
  yoga: [
    ['query'],
    async (options, hide) => {
      const hiding = {
        onValidate:
          () =>
          ({ result, setResult }) =>
            setResult(hidden(result, hide)),
      };
      return overHttp(
        (await startYoga(makeSchema(), [hiding, ...(options ? [useComplexity(options)] : [])])).url,
      );
    },
  ],
  ws: [
    ['query', 'subscription'],
    async (options, hide) =>
      connect(
        await startSockets(
          { schema: makeSchema(), validate: (...given) => hidden(validate(...given), hide) },
          options,
        ),
      ).ask,
  ],
  ...(servers.apollo && {
    apollo: [['query'], apollo('apollo')],
    'apollo 4': [['query'], apollo('apollo 4')],
    mercurius: [['query'], async (...given) => overHttp(await mercurius(...given))],
    'mercurius over a socket': [
      ['query', 'subscription'],
      async (...given) => connect(await mercurius(...given)).ask,
    ],
  }),
};

const secretsIn = (answer) => JSON.stringify(answer).match(/secret\w*/gi) ?? [];

describe.each(Object.entries(SET_UPS))('%s', (_, [types, serve]) => {
  test.each(Object.keys(HIDERS))('that hides %s reveals no more with the plugin', async (what) => {
    const [ours, plain] = [await serve({}, HIDERS[what]), await serve(null, HIDERS[what])];
    const revealed = [];
    for (const [mistake, text, variables] of MISTAKES) {
      const known = [];
      for (const type of types) known.push(...secretsIn(await plain(`${type} ${text}`, variables)));
      for (const type of types) {
        const answer = await ours(`${type} ${text}`, variables);
        expect(JSON.stringify(answer), mistake).toContain('"errors"');
        for (const name of secretsIn(answer)) if (!known.includes(name)) revealed.push([type, mistake, name]);
      }
    }
    expect(revealed).toEqual([]);
  });
});

test.runIf(versionInfo.major >= 17)("the gate keeps to graphql's hideSuggestions", async () => {
  const gate = createGate();
  const [schema, hideSuggestions] = [makeSchema(), true];
  const answers = [];
  for (const [, text, variableValues] of MISTAKES) {
    const document = gate.parse(`query ${text}`);
    const errors = gate.validate(schema, document, undefined, { hideSuggestions });
    answers.push(
      errors.length > 0
        ? { errors }
        : await gate.execute({ schema, document, variableValues }, (args) =>
            execute({ ...args, hideSuggestions }),
          ),
    );
  }
  expect(answers.filter(({ errors }) => !errors)).toEqual([]);
  // graphql still names the type on which a field is wrong.
  expect(new Set(secretsIn(answers))).toEqual(new Set(['SecretUser']));
});
