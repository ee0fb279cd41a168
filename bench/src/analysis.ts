import { costLimitRule } from '@escape.tech/graphql-armor-cost-limit';
import { countDepth } from '@graphile/depth-limit';
import { complexityFromQuery } from '@pothos/plugin-complexity';
import {
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  parse,
  TypeInfo,
  ValidationContext,
  validate,
} from 'graphql';
import { complexityRule, createAnalyzer, depthRule } from 'graphql-toll';
import { gqc } from './query-complexity.js';
import { type Contender, median, printTable, race, ratio, short } from './rounds.js';
import {
  buildGitHub,
  gitHubWorkloads,
  otherValues,
  saleorWorkloads,
  type Variables,
  type Workload,
} from './workloads.js';

type Limiter = (schema: GraphQLSchema, document: DocumentNode, variables: Variables) => number;

const analyzer = createAnalyzer();
const estimators = [gqc.fieldExtensionsEstimator(), gqc.simpleEstimator()];
const operationOf = (document: DocumentNode) =>
  document.definitions.find(({ kind }) => kind === Kind.OPERATION_DEFINITION) as OperationDefinitionNode;
const armorRule = costLimitRule({ maxCost: Infinity });

const limiters = {
  toll: (schema, document, variables) => analyzer.analyze({ schema, document, variables }).complexity,
  pothos: (schema, document, variables) => complexityFromQuery(document, { schema, variables }).depth,
  gqc: (schema, query, variables) => gqc.getComplexity({ schema, query, variables, estimators }),
  armor(schema, document) {
    const context = new ValidationContext(schema, document, new TypeInfo(schema), () => {});
    armorRule(context).onOperationDefinitionEnter(operationOf(document));
    return 1;
  },
  graphile(schema, document) {
    const fragments = document.definitions.filter(
      (definition) => definition.kind === Kind.FRAGMENT_DEFINITION,
    );
    return Object.keys(countDepth(schema, operationOf(document), fragments).depths).length;
  },
  tollRules: (schema, document, variables) =>
    validate(schema, document, [depthRule({ variables }), complexityRule({ maxComplexity: 1e15, variables })])
      .length,
  gqcRule: (schema, document, variables) =>
    validate(schema, document, [gqc.createComplexityRule({ maximumComplexity: 1e15, variables, estimators })])
      .length,
} satisfies Record<string, Limiter>;

/** Keeps the optimiser from dropping work whose result nobody reads. */
export let checksum = 0;

/** Each call gets a new object, with other values than the last. Making it is timed, for every contender alike. */
function onSeenDocuments(
  limiter: Limiter,
  { schema, operations, passes }: Workload,
  factor: number,
): Contender {
  const requests = operations.map(({ source, variablesAt }) => ({ document: parse(source), variablesAt }));
  let turn = 0;
  return () => ({
    calls: passes * factor * requests.length,
    run() {
      let sum = 0;
      for (let pass = 0; pass < passes * factor; pass++) {
        turn = (turn + 1) % 1_000_000;
        for (const { document, variablesAt } of requests) sum += limiter(schema, document, variablesAt(turn));
      }
      checksum += sum;
    },
  });
}

function onNewDocuments(limiter: Limiter, { schema, operations, passes }: Workload): Contender {
  return () => {
    const requests = Array.from({ length: passes }).flatMap(() =>
      operations.map(({ source, variables }) => ({
        document: parse(source),
        variables: otherValues(variables),
      })),
    );
    return {
      calls: requests.length,
      run() {
        for (const { document, variables } of requests) checksum += limiter(schema, document, variables);
      },
    };
  };
}

/** Ours makes more calls a round on seen documents, so that all rounds are about as long. */
const CALLS_FACTOR: Partial<Record<keyof typeof limiters, number>> = { toll: 60, pothos: 2 };

export async function benchAnalysis(): Promise<void> {
  const workloads = [...gitHubWorkloads(), ...saleorWorkloads()];
  const columns = [];
  for (const workload of workloads) {
    const of = (name: keyof typeof limiters, age: 'seen' | 'new') =>
      age === 'seen'
        ? onSeenDocuments(limiters[name], workload, CALLS_FACTOR[name] ?? 1)
        : onNewDocuments(limiters[name], workload);
    const seen = await race({ toll: of('toll', 'seen'), pothos: of('pothos', 'seen') }, 40);
    const fresh = await race({ toll: of('toll', 'new'), pothos: of('pothos', 'new') }, 45);
    const peers = await race(
      {
        toll: of('toll', 'seen'),
        gqc: of('gqc', 'seen'),
        armor: of('armor', 'seen'),
        graphile: of('graphile', 'seen'),
      },
      9,
    );
    const rules = await race(
      {
        seen: of('tollRules', 'seen'),
        gqcSeen: of('gqcRule', 'seen'),
        fresh: of('tollRules', 'new'),
        gqcFresh: of('gqcRule', 'new'),
      },
      9,
    );
    columns.push({
      '': workload.name,
      'Seen before: times faster than Pothos': ratio(seen.pothos, seen.toll),
      '… than GraphQL Armor': ratio(peers.armor, peers.toll),
      '… than @graphile/depth-limit': ratio(peers.graphile, peers.toll),
      '… than graphql-query-complexity': ratio(peers.gqc, peers.toll),
      'New: time as a multiple of Pothos': ratio(fresh.toll, fresh.pothos),
      "Two rules, seen before: times faster than graphql-query-complexity's": ratio(
        rules.gqcSeen,
        rules.seen,
      ),
      '… on a new document': ratio(rules.gqcFresh, rules.fresh),
      'µs, seen before (Pothos)': `${short(median(seen.toll))} (${short(median(seen.pothos))})`,
      'µs, new (Pothos)': `${short(median(fresh.toll))} (${short(median(fresh.pothos))})`,
    });
  }
  const cells = columns.map((column) => Object.values(column));
  printTable(
    'One analysis',
    Object.keys(columns[0] ?? {}).map((label, row) => [label, ...cells.map((column) => column[row] ?? '')]),
  );
  await benchFirstAnalysis();
}

async function benchFirstAnalysis(): Promise<void> {
  const rows = [['', "Share of the time to build GitHub's schema"]];
  for (const { name, operations } of gitHubWorkloads()) {
    const [{ source, variables } = { source: '', variables: {} }] = operations;
    const first: Contender = () => {
      const request = { schema: buildGitHub(), document: parse(source), variables };
      return { calls: 1, run: () => analyzer.analyze(request) };
    };
    const times = await race({ first, build: () => ({ calls: 1, run: buildGitHub }) }, 15, 0);
    rows.push([name, ratio(times.first, times.build)]);
  }
  printTable('The first analysis on a new schema', rows);
}
