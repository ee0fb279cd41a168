import type { OperationFlags } from './flags.js';
import { InputError } from './input-error.js';
import { loadOperations, type Operation } from './operations/load.js';
import { findTargets } from './project/targets.js';
import { loadSettings, type Setup, withSchema } from './setup.js';

/** Operations, with the schema and the options to measure them by. */
export interface Workload {
  readonly setup: Setup;
  readonly operations: readonly Operation[];
}

/** One workload for each schema. `errors` is what could not be read, which hides nothing else. */
export async function loadWorkloads(patterns: readonly string[], flags: OperationFlags) {
  const errors: InputError[] = [];
  const onError = (error: InputError) => void errors.push(error);
  const settings = await loadSettings(flags);
  const targets = await findTargets(patterns, flags, onError);

  const workloads: Workload[] = [];
  for (const target of targets) {
    try {
      const setup = await withSchema(settings, flags, target.project, target.clientSchema);
      workloads.push({ setup, operations: await loadOperations(target, setup, onError) });
    } catch (error) {
      if (targets.length === 1 || !(error instanceof InputError)) throw error;
      onError(error);
    }
  }
  if (errors.length === 0 && workloads.every(({ operations }) => operations.length === 0)) {
    const place = patterns.map((pattern) => `"${pattern}"`).join(', ') || "the project's documents";
    onError(new InputError(`There are no operations in ${place}.`));
  }
  return { workloads, errors };
}
