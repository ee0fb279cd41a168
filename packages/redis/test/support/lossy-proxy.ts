import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** Stands between a client and its Redis, to lose an answer after Redis has done the work. */
export async function startLossyProxy(redisPort: number) {
  let losing = false;
  let lost = 0;
  const server = createServer((client) => {
    const redis = connect(redisPort, '127.0.0.1');
    client.pipe(redis);
    redis.on('data', (answer) => {
      if (!losing) return client.write(answer);
      losing = false;
      lost++;
      client.destroy();
    });
    client.on('close', () => redis.destroy()).on('error', () => {});
    redis.on('close', () => client.destroy()).on('error', () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    loseNextAnswer() {
      losing = true;
    },
    lostAnswers: () => lost,
    close: () => server.close(),
  };
}
