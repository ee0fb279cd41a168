// The parts of a result, in each format of deferred delivery: their errors, and their data put together as one response.

import { isRecord, NONE } from '../values.js';

type Path = readonly (string | number)[];

/** An error as the executor made it, or as a server has formatted it. */
export interface ResultError {
  readonly path?: Path | undefined;
  readonly message?: string;
  readonly originalError?: unknown;
}

export interface ErrorHolder {
  readonly errors?: readonly ResultError[] | undefined;
  readonly data?: unknown;
  readonly items?: readonly unknown[] | null;
}

/** A later part of a result. It has a `path` in the 2022 draft of the format, and an `id` since 2023. */
interface Patch extends ErrorHolder {
  readonly path?: Path;
  readonly id?: string;
  readonly subPath?: Path;
}

export interface Chunk extends Patch {
  readonly incremental?: readonly Patch[];
  readonly pending?: readonly { readonly id: string; readonly path: Path }[];
  readonly completed?: readonly ErrorHolder[];
  readonly hasNext?: boolean;
  readonly extensions?: object | undefined;
}

export interface Assembly {
  /** A copy: the chunks go on to the client unchanged. */
  data: unknown;
  readonly paths: Map<string, Path>;
}

export const newAssembly = (): Assembly => ({ data: undefined, paths: new Map() });

export function addChunk(assembly: Assembly, chunk: Chunk): void {
  for (const { id, path } of chunk.pending ?? []) assembly.paths.set(id, path);
  if (chunk.path) applyPatch(assembly, chunk);
  else if (chunk.data) assembly.data = merged(assembly.data, chunk.data);
  for (const patch of chunk.incremental ?? []) applyPatch(assembly, patch);
}

function applyPatch(assembly: Assembly, { data, items, path, id = '', subPath = [] }: Patch): void {
  const steps = path ?? [...(assembly.paths.get(id) ?? []), ...subPath];
  // In the older format, the path of streamed items ends with the index of the first.
  const toTarget = items && path ? steps.slice(0, -1) : steps;
  let target = assembly.data;
  for (const step of toTarget)
    target = (target as Record<string | number, unknown> | null | undefined)?.[step];
  if (Array.isArray(target)) merged(target, items ?? NONE, path ? Number(path.at(-1)) : target.length);
  else if (isRecord(target) && isRecord(data)) merged(target, data);
}

function merged(target: unknown, source: unknown, from = 0): unknown {
  if (Array.isArray(source)) {
    const list = Array.isArray(target) ? target : [];
    for (const [index, item] of source.entries()) list[from + index] = merged(list[from + index], item);
    return list;
  }
  if (!isRecord(source) || !isPlain(source)) return source;
  const object: Record<string, unknown> = isRecord(target) && isPlain(target) ? target : Object.create(null);
  for (const [key, value] of Object.entries(source)) object[key] = merged(object[key], value);
  return object;
}

/** Anything else is a custom scalar's value, which is not ours to look into. */
const isPlain = (value: object) => [null, Object.prototype].includes(Object.getPrototypeOf(value));

const holdersIn = (part: Chunk): ErrorHolder[] => [
  part,
  ...(part.incremental ?? NONE),
  ...(part.completed ?? NONE),
];

export const errorsIn = (part: Chunk): readonly ResultError[] =>
  part.incremental || part.completed
    ? holdersIn(part).flatMap(({ errors }) => errors ?? NONE)
    : (part.errors ?? NONE);

/** A copy of a part in which `change` has had each list of errors. A patch that has nothing left to say is dropped. */
export function withErrors<Part extends Chunk>(
  part: Part,
  change: (errors: readonly ResultError[]) => readonly ResultError[],
): Part {
  const changed = <Holder extends ErrorHolder>(holder: Holder): Holder[] => {
    if (holder.errors === undefined) return [holder];
    const { errors: before, ...rest } = holder;
    const errors = change(before);
    if (errors.length > 0) return [{ ...holder, errors }];
    return holder === (part as ErrorHolder) || holder.data || holder.items ? [rest as Holder] : [];
  };
  return {
    ...(changed(part)[0] as Part),
    ...(part.incremental && { incremental: part.incremental.flatMap(changed) }),
    ...(part.completed && { completed: part.completed.flatMap(changed) }),
  };
}
