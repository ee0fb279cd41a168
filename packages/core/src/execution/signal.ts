import type { GraphQLResolveInfo } from 'graphql';
import { takenMeters } from './handover.js';

/**
 * A signal for the operation that a resolver runs in, to pass to `fetch` or a database driver. It aborts at any stop, at
 * the deadline and when the client leaves. It never aborts on a normal end, in a mutation, or outside a metered operation.
 */
export function signalOf(info: GraphQLResolveInfo): AbortSignal {
  const meters = takenMeters(info);
  const known = meters[0]?.memory.signal;
  if (known) return known;
  const controller = new AbortController();
  // Each resolver may add a listener, and Node warns of more than ten.
  globalThis.process?.getBuiltinModule?.('node:events')?.setMaxListeners?.(0, controller.signal);
  for (const meter of meters) {
    meter.memory.signal = controller.signal;
    if (info.operation.operation === 'mutation') continue;
    meter.followClient();
    meter.onHalt(() => meter.halt !== 'ended' && controller.abort(meter.error));
  }
  return controller.signal;
}
