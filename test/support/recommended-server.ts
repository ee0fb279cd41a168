// The hostile cases' schema behind the defaults, with data that never ends. It has a process of its own, so that its heap
// can be limited. It answers each message with the number of resolver calls since the last.
import { createServer } from 'node:http';
import { extendSchema, getNullableType, isCompositeType, isListType, isObjectType, parse } from 'graphql';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { hostileSchema } from '../../bench/src/hostile-cases.js';

const schema = extendSchema(hostileSchema(), parse('extend type User { pals: [User] tags: [String] }'));
const row = { __typename: 'T0' };
let calls = 0;

function answer(type, { first = 200 }) {
  if (isListType(type)) return Array(first).fill(answer(type.ofType, {}));
  return isCompositeType(type) ? row : 'text';
}

for (const type of Object.values(schema.getTypeMap())) {
  if (!isObjectType(type) || type.name.startsWith('__')) continue;
  for (const field of Object.values(type.getFields()))
    field.resolve = (_, args) => {
      calls++;
      return answer(getNullableType(field.type), args);
    };
}

const plugins = [useComplexity()];
const server = createServer(createYoga({ schema, plugins, batching: { limit: 5000 } }));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('message', () => {
  process.send(calls);
  calls = 0;
});
process.on('disconnect', () => process.exit());
