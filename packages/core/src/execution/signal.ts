import type { GraphQLResolveInfo } from 'graphql';
import { nodeProcess } from '../timers.js';
import { meterOf } from './handover.js';

/**
 * A signal for the operation that a resolver runs in, to pass to `fetch` or a database driver. It aborts at any stop, at
 * the deadline and when the client leaves. It never aborts on a normal end, in a mutation, or outside a metered operation.
 */
export function signalOf(info: GraphQLResolveInfo): AbortSignal {
  const first = meterOf(info) ?? undefined;
  if (first?.signal) return first.signal;
  const controller = new AbortController();
  // Each resolver may add a listener, and Node warns of more than ten.
  nodeProcess()?.getBuiltinModule?.('node:events')?.setMaxListeners?.(0, controller.signal);
  for (let each = first; each; each = each.other) {
    const meter = each;
    meter.signal = controller.signal;
    if (meter.ran) continue;
    meter.follow();
    meter.onHalt(() => meter.error && controller.abort(meter.error));
  }
  return controller.signal;
}
