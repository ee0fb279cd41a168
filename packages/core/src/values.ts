// Tells what kind of value a user's code has handed over.

export type MaybePromise<T> = T | PromiseLike<T>;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isPromise = <Value>(value: MaybePromise<Value>): value is PromiseLike<Value> =>
  typeof (value as Partial<PromiseLike<Value>> | null | undefined)?.then === 'function';

/** Like `then`, but stays synchronous for a value that is no promise. */
export const andThen = <Value, Next>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Next>,
) => (isPromise(value) ? Promise.resolve(value).then(next) : next(value));

/** For a value that nothing will wait for. If it is a promise, its rejection would otherwise end the process. */
export function ignoreRejection(value: unknown): void {
  if (isPromise(value)) value.then(undefined, () => {});
}

/** The one empty list. It is cut from a list of objects, since a loop that meets lists of two kinds is slower. */
export const NONE: readonly never[] = [{} as never].slice(1);

/** `list` with one more item. An empty list is replaced, since pushing on one reserves room for 17; any other is changed. */
export function pushed<Item>(list: readonly Item[], item: Item): readonly Item[] {
  if (list.length === 0) return [item];
  (list as Item[]).push(item);
  return list;
}

/** For a value that may be a promise to which nobody listens. No other thenable is called. */
export function handled<Value>(value: Value): Value {
  if (value instanceof Promise) value.catch(() => {});
  return value;
}
