// Limits that are functions of the caller.

import type { Flow } from '../flow.js';
import { OFF } from '../measures.js';
import { callOption } from '../options/call-option.js';
import { isLimit } from '../options/checks.js';
import type { Lifecycle } from './lifecycle.js';
import type { GateOptions, OperationInfo } from './types.js';

type Name = Exclude<Extract<keyof GateOptions, `max${string}`>, 'maxTokens' | 'maxRepeats'>;

export function* limitFor({ settings, request, found }: Lifecycle, name: Name): Flow<number> {
  const limit = settings.options[name] ?? OFF;
  if (typeof limit === 'number') return limit;
  const call = () => limit(request.context, found.info as OperationInfo);
  return yield* callOption(name, call, 'a number, 0 or more', isLimit);
}

/** `constants`, with this caller's values for `names`. */
export function* limitsFor<Limits extends object>(
  life: Lifecycle,
  constants: Limits,
  names: readonly (keyof Limits & Name)[],
): Flow<Limits> {
  const own: Partial<Record<Name, number>> = {};
  for (const name of names) own[name] = yield* limitFor(life, name);
  return { ...constants, ...own };
}
