// What a flood of heavy operations, each within the limits, does to two honest queries.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { COLUMNS } from './database.js';
import { median, printTable, short } from './rounds.js';

const HEAVY = {
  wide: `{ users(first: 1000) { ${COLUMNS.join(' ')} } }`,
  nested: '{ users(first: 200) { posts(first: 50) { c0 c1 c2 c3 } } }',
};
/** Its pages are large, and its rows few. */
const SMALL = '{ pinned(first: 500) { c0 pinned(first: 500) { c0 } } }';
const MEDIUM = '{ users(first: 100) { c0 posts(first: 10) { c0 c1 c2 c3 c4 } } }';

const FLOOD_MS = 10_000;

function timeRequest(port: number, agent: Agent, query: string): Promise<number> {
  const began = performance.now();
  const headers = { 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path: '/graphql', method: 'POST', agent, headers }, (response) => {
      let start: string | undefined;
      response.on('data', (chunk: Buffer) => {
        start ??= chunk.toString('utf8', 0, 300);
      });
      response.on('end', () =>
        start?.startsWith('{"data":{')
          ? resolve(performance.now() - began)
          : reject(new Error(`The operation did not run: ${start}`)),
      );
    })
      .on('error', reject)
      .end(JSON.stringify({ query }));
  });
}

/** One connection. Its function asks again and again for so long, and returns the time of each request. */
function connection(port: number, query: string, pauseMs = 0) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  return async (ms: number) => {
    const times: number[] = [];
    for (const end = performance.now() + ms; performance.now() < end; await sleep(pauseMs))
      times.push(await timeRequest(port, agent, query));
    return times;
  };
}

async function flood(setUp: 'plugin' | 'none', heavy: string, connections: number): Promise<string[]> {
  const execArgv = [...process.execArgv, '--max-old-space-size=256'];
  const server = fork(new URL('./flood-server.ts', import.meta.url), [setUp], { execArgv });
  try {
    const [port] = await once(server, 'message');
    const [small, medium] = [connection(port, SMALL, 5), connection(port, MEDIUM, 50)];
    await connection(port, heavy)(2000);
    const idle = [await small(1000), await medium(3000)].map(median);
    const began = performance.now();
    const clients = [small, medium, ...Array.from({ length: connections }, () => connection(port, heavy))];
    const times = await Promise.all(clients.map((ask) => ask(FLOOD_MS)));
    const heavyPerSecond = (1000 * times.slice(2).flat().length) / (performance.now() - began);
    const slowdowns = idle.map((ms, index) => {
      const flooded = median(times[index] ?? []);
      return `${short(flooded / ms)} (${short(ms)} → ${short(flooded)} ms)`;
    });
    return [...slowdowns, short(heavyPerSecond)];
  } finally {
    server.kill();
  }
}

export async function benchFlood(): Promise<void> {
  const rows = [['Flood', 'Server', 'Small query: times as long', 'Medium query', 'Heavy ones a second']];
  for (const [shape, heavy] of Object.entries(HEAVY)) {
    rows.push([`32 ${shape}`, 'No plugin', ...(await flood('none', heavy, 32))]);
    for (const connections of [32, 200])
      rows.push([`${connections} ${shape}`, 'No options', ...(await flood('plugin', heavy, connections))]);
  }
  printTable('Honest queries beside connections of heavy ones, on a heap of 256 MB', rows);
}
