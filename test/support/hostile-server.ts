// A Yoga server that limits estimates, with one of the hostile models. It has a process of its own, so that its heap can be
// limited.
import { createServer } from 'node:http';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { hostileModels, hostileSchema } from '../../bench/src/hostile-cases.js';

const limits = { maxComplexity: 50_000, maxBatchComplexity: 100, maxBatchSize: Infinity };
const plugins = [useComplexity({ ...hostileModels[process.argv[2]], ...limits })];
const server = createServer(createYoga({ schema: hostileSchema(), plugins, batching: { limit: 5000 } }));
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
