import * as ioredis from 'ioredis';
import * as ioredis5 from 'ioredis-5';
import * as nodeRedis from 'redis';
import * as nodeRedis4 from 'redis-4';

export const libraries = ['ioredis', 'node-redis'];

const host = '127.0.0.1';
const reconnectMs = () => 20;

/** A connected client: of one server for one port, and of a cluster for more. Its queueing is the library's default. */
export async function openClient(library: string, ports: number[], options = {}) {
  if (library.startsWith('ioredis')) {
    const { Cluster, Redis } = library === 'ioredis 5.10' ? ioredis5 : ioredis;
    const client =
      ports.length === 1
        ? new Redis({ host, port: ports[0], lazyConnect: true, retryStrategy: reconnectMs, ...options })
        : new Cluster(
            ports.map((port) => ({ host, port })),
            { lazyConnect: true, ...options },
          );
    client.on('error', () => {});
    await client.connect();
    return { client, isReady: () => client.status === 'ready', close: () => client.disconnect() };
  }
  const { createClient, createCluster } = library === 'node-redis 4' ? nodeRedis4 : nodeRedis;
  const client =
    ports.length === 1
      ? createClient({ socket: { host, port: ports[0], reconnectStrategy: reconnectMs }, ...options })
      : createCluster({ rootNodes: ports.map((port) => ({ socket: { host, port } })), ...options });
  client.on('error', () => {});
  await client.connect();
  const close = () => (client.destroy ? client.destroy() : client.disconnect());
  return { client, isReady: () => client.isReady, close };
}
