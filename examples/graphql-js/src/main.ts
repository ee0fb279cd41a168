import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { createGatedServer } from './gate.js';
import { run } from './rules.js';

// One document, whose cost depends on its variable.
const query = `query Table($size: Int!) {
  number(value: 1) { multiples(first: $size) { multiples(first: $size) { value } } }
}`;
const sizes = [2, 100];

console.log('With the two rules:');
for (const size of sizes) {
  console.log(`  size ${size}: ${JSON.stringify(await run({ query, variables: { size } }))}`);
}

console.log('\nWith the gate and graphql-http:');
const server = createGatedServer({ maxComplexity: 1000, maxDepth: 6 });
await once(server.listen(0, '127.0.0.1'), 'listening');
for (const size of sizes) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
    body: JSON.stringify({ query, variables: { size } }),
  });
  console.log(`  size ${size}: HTTP ${response.status} ${await response.text()}`);
}
server.close();
