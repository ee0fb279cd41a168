import type { EstimatorInput } from '../options/types.js';

const NAMES: readonly (string | symbol)[] = [
  'fieldName',
  'fieldArgs',
  'fieldDef',
  'parentType',
  'node',
  'size',
  'path',
  'depth',
  'operationType',
  'schema',
  'context',
  'multiplier',
  'inputWeight',
] satisfies (keyof EstimatorInput)[];

type Source = Record<string | symbol, unknown>;

const handler: ProxyHandler<Source> = {
  get: (source, name) => source[name],
  ownKeys: () => NAMES as string[],
  getOwnPropertyDescriptor: (source, name) =>
    NAMES.includes(name) ? { get: () => source[name], enumerable: true, configurable: true } : undefined,
};

/** Presents a class's getters as an object's own, so that `{ ...input }` works as it would on plain data. */
export const lazyInput = (source: EstimatorInput) =>
  new Proxy(source as unknown as Source, handler) as unknown as EstimatorInput;
