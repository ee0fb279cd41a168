// The server that `flood.ts` floods. It has a process of its own, so that its clients don't share its event loop.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { useComplexity } from 'graphql-toll/envelop';
import { createYoga } from 'graphql-yoga';
import { newDatabase } from './database.js';

const { schema } = newDatabase();
const plugins = process.argv[2] === 'plugin' ? [useComplexity()] : [];
const server = createServer(createYoga({ schema, plugins, logging: false }));
// A blocked event loop would take a connection that has a request waiting for an idle one.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
process.on('disconnect', () => process.exit());
