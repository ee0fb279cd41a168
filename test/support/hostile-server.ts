// A Yoga server with one of the hostile models, in a process of its own so that its heap can be limited.
import { createServer } from 'node:http';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { hostileModels, hostileSchema } from '../../bench/src/hostile-cases.js';

const plugins = [useComplexity({ ...hostileModels[process.argv[2]], maxBatchComplexity: 100 })];
const server = createServer(createYoga({ schema: hostileSchema(), plugins, batching: { limit: 5000 } }));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
