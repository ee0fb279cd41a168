import type { Flow } from '../flow.js';
import type { Violation } from '../limits/types.js';
import { callOption } from '../options/call-option.js';
import { NONE } from '../values.js';
import type { Settings } from './settings.js';

/** Those of the violations for which `mode` refuses or stops the operation. Throws if `mode` fails. */
export function* enforced(
  { options: { mode = 'enforce' } }: Settings,
  context: unknown,
  violations: readonly Violation[],
): Flow<readonly Violation[]> {
  if (typeof mode === 'string') return mode === 'enforce' ? violations : NONE;
  const holding: Violation[] = [];
  for (const violation of violations) {
    const answer = yield* callOption(
      'mode',
      () => mode(context, violation),
      '"enforce" or "measure"',
      isMode,
    );
    if (answer === 'enforce') holding.push(violation);
  }
  return holding;
}

const isMode = (value: unknown) => value === 'enforce' || value === 'measure';

/** For an operation that is running, and so can't be answered with a server error. If `mode` fails, the limit holds. */
export function* isEnforced(settings: Settings, context: unknown, violation: Violation): Flow<boolean> {
  try {
    return (yield* enforced(settings, context, [violation])).length > 0;
  } catch (failure) {
    settings.logError(failure);
    return true;
  }
}
