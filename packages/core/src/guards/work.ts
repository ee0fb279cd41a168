// Staying under `maxRepeats` for each key is not enough: many keys, many fragments, large arguments or many
// operations make as much work for the standard rules. So all of it is added up, and bounded.

import { tooMuchWork } from '../document/steps.js';
import { baseLimits } from '../limits/limits.js';

/** In units of about the time that the standard rules take to look up one key. */
export const WORK = {
  read: 4,
  leafPair: 6,
  selectionPair: 24,
  fragmentPair: 16,
  valuePair: 16,
  reference: 8,
};

/** About twice their time for an ordinary document of 15,000 tokens. */
const ALLOWED = 1_200_000;
const ALLOWED_PER_SELECTION = 64;

export interface Work {
  readonly allowed: number;
  spent: number;
}

/** A higher `maxRepeats` allows as much more as it needs. */
export function workAllowedFor(selections: number, maxRepeats: number): Work {
  const scale = Math.max(1, maxRepeats / baseLimits.maxRepeats) ** 2;
  return { allowed: Math.ceil((ALLOWED + ALLOWED_PER_SELECTION * selections) * scale), spent: 0 };
}

export function spend(work: Work, amount: number): void {
  work.spent += amount;
  if (work.spent > work.allowed) throw tooMuchWork(undefined, work.allowed, Math.ceil(work.spent));
}
