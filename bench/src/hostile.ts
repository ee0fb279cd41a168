import { useComplexity } from 'graphql-toll/envelop';
import { createYoga, type Plugin } from 'graphql-yoga';
import { hostileCases, hostileModels, hostileSchema, repeat } from './hostile-cases.js';
import { type Contender, median, printTable, race, ratio, short } from './rounds.js';

const SHOWN = 6;

/** 15,000 tokens with no repeats and no tricks: selections with arguments, and a small fragment in each. */
const ordinaryDocument = () =>
  `{ ${repeat(535, (i) => `a${i}: me { id echo(text: "x") boss { f1 f2 f3 pal { f4 f5 } } ...Card f6 }`)} } fragment Card on User { f7 f8 }`;

type Schema = ReturnType<typeof hostileSchema>;

let requests = 0;

/** Times whole requests. A comment makes each document new, so that no cache helps. */
function sender(plugins: Plugin[], schema: Schema) {
  const yoga = createYoga({ schema, plugins, logging: false });
  const headers = { 'content-type': 'application/json' };
  return (template: string): Contender =>
    () => {
      const body = template.replace('{"query":"', `{"query":"#${requests++}\\n`);
      return {
        calls: 1,
        run: async () =>
          (await yoga.fetch('http://localhost/graphql', { method: 'POST', headers, body })).text(),
      };
    };
}

const skipExecution: Plugin = {
  onExecute: ({ setResultAndStopExecution }) => setResultAndStopExecution({ data: {} }),
};

export async function benchHostile(): Promise<void> {
  // A server for each case, since Yoga's cache would otherwise hold gigabytes of these documents.
  const ordinaryOn = (schema: Schema) =>
    sender([skipExecution], schema)(JSON.stringify({ query: ordinaryDocument() }));
  await race({ ordinary: ordinaryOn(hostileSchema()) }, 1, 10);
  const results = [];
  for (const [model, options] of Object.entries(hostileModels)) {
    const schema = hostileSchema();
    for (const { name, body } of hostileCases) {
      const times = await race(
        {
          ordinary: ordinaryOn(schema),
          hostile: sender([useComplexity({ ...options, maxComplexity: 50_000 })], schema)(body),
        },
        5,
        1,
      );
      results.push({
        name,
        model,
        times,
        multiple: median(times.hostile.map((time, round) => time / (times.ordinary[round] ?? 0))),
      });
    }
  }
  const worst = results.sort((a, b) => b.multiple - a.multiple).slice(0, SHOWN);
  const base = short(median(results.flatMap(({ times }) => times.ordinary)) / 1000);
  printTable(
    `The worst of ${results.length} hostile requests, against parsing and validating 15,000 ordinary tokens (${base} ms)`,
    [
      ['Request', 'Estimators', 'Times as long'],
      ...worst.map(({ name, model, times }) => [name, model, ratio(times.hostile, times.ordinary)]),
    ],
  );
}
