import type { ExecutionArgs, GraphQLResolveInfo } from 'graphql';
import { type GateOptions, recommended } from 'graphql-toll';
import { isAsyncIterable, type Plugin } from 'graphql-yoga';
import { withDefaults } from '../../../../core/src/internal.js';
import type { DebugExtension } from '../../explorer/protocol.js';
import { createSizeReader, createSizingAnalyzers, type SizeReader, type SizingAnalyzers } from './sizes.js';

/** An operation that can return more values than this has its lists cut, unless the limits would stop it first. */
const maxValues = 200_000;
const maxItemsWhenCut = 20_000;

/** What the mocks know about the operation that is running. */
export interface MockRun {
  readonly sizes: SizeReader;
  /** How many objects of each type it has made. */
  readonly counts: Map<string, number>;
  /** Grants as many of the items as the response has room for. Throws if it has room for nothing at all. */
  reserve(items: number): number;
  wasCut: boolean;
}

const runs = new WeakMap<object, { start(): MockRun; current?: MockRun }>();

/** Gives each operation its `MockRun`, and tells the client when lists were cut short. */
export function useMocks(options: GateOptions): Plugin {
  const { maxActualComplexity, maxResponseBytes } = withDefaults(options);
  const isBounded =
    Number(maxActualComplexity) <= maxValues && Number(maxResponseBytes) <= recommended.maxResponseBytes;
  const analyzers = createSizingAnalyzers(options);
  const register = (args: ExecutionArgs) =>
    void runs.set(args.contextValue as object, { start: () => createRun(analyzers, args, isBounded) });
  return {
    onSubscribe: ({ args }) => register(args),
    onExecute({ args }) {
      register(args);
      return {
        onExecuteDone({ result, setResult }) {
          if (isAsyncIterable(result) || !result.data || !runs.get(args.contextValue)?.current?.wasCut)
            return;
          const debug: DebugExtension = {
            warning: 'Mocked lists were cut short to keep the response small, so the actual cost is too low.',
          };
          setResult({ ...result, extensions: { ...result.extensions, debug } });
        },
      };
    },
  };
}

/** The run that a resolver's call belongs to. Each event of a subscription has its own. */
export function runOf(context: object, { path, operation }: GraphQLResolveInfo): MockRun {
  const entry = runs.get(context);
  if (!entry) throw new Error('A schema with mocks can only run on a server with useMocks.');
  if (!entry.current || (!path.prev && operation.operation === 'subscription')) entry.current = entry.start();
  return entry.current;
}

function createRun(analyzers: SizingAnalyzers, args: ExecutionArgs, isBounded: boolean): MockRun {
  const { schema, document, operationName, variableValues: variables, contextValue: context } = args;
  const request = { schema, document, operationName, variables, context };
  // Every weight is 1 here, so complexity counts values. No item holds more of its own than there are fields.
  const { complexity, fields } = analyzers.usual.analyze(request);
  let room = complexity <= maxValues ? maxValues : Math.min(maxItemsWhenCut, Math.floor(maxValues / fields));
  // There is room for all the rows that the meter allows, and then for the page that takes it past its limit.
  if (isBounded) room = 2 * maxValues;
  return {
    sizes: createSizeReader(analyzers, request),
    counts: new Map(),
    wasCut: false,
    reserve(items) {
      if (fields > maxValues) throw new Error('The operation selects too many fields to be mocked.');
      const granted = Math.min(items, room);
      room -= granted;
      this.wasCut ||= granted < items;
      return granted;
    },
  };
}
