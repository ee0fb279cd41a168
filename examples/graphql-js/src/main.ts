import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createGatedServer } from './gate.js';
import { run } from './rules.js';

// One document, whose cost depends on its variable.
const query = `query Table($size: Int!) {
  number(value: 1) { multiples(first: $size) { multiples(first: $size) { value } } }
}`;

console.log('With the gate and graphql-http, and no options: it runs, is stopped, and is refused.');
const server = createGatedServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
for (const size of [2, 300, 100_000]) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
    body: JSON.stringify({ query, variables: { size } }),
  });
  console.log(`  size ${size}: HTTP ${response.status} ${await response.text()}`);
}
server.close();

console.log('\nWith the two rules, and a maxComplexity of 1,000: it runs, and is refused.');
for (const size of [2, 100]) {
  console.log(`  size ${size}: ${JSON.stringify(await run({ query, variables: { size } }))}`);
}
