// An ORM's plugin or a proxy loads a whole subtree in one call, so the meter would count it too late. All of them must read
// their field's selection first.

import { type GraphQLResolveInfo, Kind, responsePathAsArray, type SelectionSetNode } from 'graphql';
import { cached } from '../caches.js';
import { tidy } from '../numbers.js';
import { countedEstimate } from '../response/counting.js';
import { keyOf } from './drain.js';
import type { Meter } from './meter.js';
import { type Path, pricedAt, type Step } from './steps.js';

/** Any client could have sent this, so a resolver copes with it, and a mutation still makes its write. */
const ONLY_TYPENAME: SelectionSetNode = {
  kind: Kind.SELECTION_SET,
  selections: [
    { kind: Kind.FIELD, name: { kind: Kind.NAME, value: '__typename' }, arguments: [], directives: [] },
  ],
};

/** A copy of `info` that notices when its selection is read, and shows one that loads nothing after a stop. */
export function guarded(meter: Meter, step: Step, info: GraphQLResolveInfo): GraphQLResolveInfo {
  const fieldNodes = info.fieldNodes.map((node) => ({
    ...node,
    get selectionSet() {
      noteRead(meter, step, info);
      return meter.isStopped ? ONLY_TYPENAME : node.selectionSet;
    },
  }));
  return { ...info, fieldNodes };
}

/** The keys of a path and of all above it. */
const keysTo = (path: Path) =>
  responsePathAsArray(path).map((_, index, names) => names.slice(0, index + 1).join());

function noteRead(meter: Meter, step: Step, info: GraphQLResolveInfo): void {
  const { pricing, mostLookedAt } = meter.terms;
  meter.lookers ??= { sum: 0, paths: new Set(), estimates: new Map() };
  const { lookers } = meter;
  if (meter.halt || keysTo(info.path).some((key) => lookers.paths.has(key))) return;
  lookers.paths.add(keyOf(info.path));
  lookers.sum += cached(lookers.estimates, step, () =>
    countedEstimate(pricedAt(pricing.root, step), pricing.plan.model),
  );
  // A getter can't wait for an async `mode`, but the gate has asked it ahead.
  if (lookers.sum > mostLookedAt)
    meter.check('maxActualComplexity', tidy(lookers.sum), info, { isLookAhead: true, isFinal: true });
}
