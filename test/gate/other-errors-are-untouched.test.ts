import { describe, expect, test } from 'vitest';
import { shopOn, USERS, users } from '../support/requests.js';
import { servers } from '../support/servers.js';

describe.for(Object.keys(servers))('%s: errors that are not ours', (name) => {
  const { start } = shopOn(name);

  test.for([
    ['a syntax error', '{ me {'],
    ['an unknown field', '{ nope }'],
    ['an unknown fragment', '{ me { ...Nope } }'],
    [
      'a fragment cycle',
      '{ me { ...A } } fragment A on User { boss { ...B } } fragment B on User { ...A nope }',
    ],
    ['a badly typed literal', '{ users(first: "many") { id } }'],
    ['an invalid size', users('many')],
    ['two invalid variables', [USERS, { variables: { n: 'many', found: 'some' } }]],
    ['an invalid condition', ['query ($s: Boolean!) { version @skip(if: $s) }', { variables: { s: 1 } }]],
    ['a missing variable', 'query ($n: Int!) { users(first: $n) { id } }'],
    [
      'a missing variable, over a limit without it',
      'query ($n: Int!) { users(first: $n) { friends(first: 9000) { id } } }',
    ],
    ['an unknown operation', [USERS, { operationName: 'Nope' }]],
    ['an ambiguous operation', 'query A { version } query B { version }'],
  ])('%s is answered as it is without us', async ([, request]) => {
    const [ours, plain] = [await start({ extensions: false }), await start(null)];
    const { status, body } = await plain.send(...[request].flat());
    const response = await ours.send(...[request].flat());
    expect(response.status).toBe(status);
    expect(response.body).toEqual(body);
    expect(ours.shop.calls).toBe(0);
    expect(ours.onError).not.toHaveBeenCalled();
  });

  test("a custom scalar's variable reaches its resolver intact", async () => {
    const { send } = await start({ estimators: [({ fieldArgs }) => fieldArgs.day.getUTCDate()] });
    const { body } = await send('query ($d: Day!) { weekday(day: $d) }', {
      variables: { d: '2024-02-29' },
    });
    expect(body).toMatchObject({ data: { weekday: 4 }, extensions: { complexity: { value: 29 } } });
  });
});
