// What the page shows the server's owner, though a client is not told it.

import { formatNumber } from '../../../core/src/internal.js';
import {
  adviseOnStop,
  adviseOnViolation,
  describeNoRemedy,
  describeRemedy,
  type Situation,
  warnOfStop,
} from '../advice/limits.js';
import { measures, type Quote } from '../explorer/protocol.js';
import { createChecker, offline, type Request } from '../operations/offline.js';
import { createStopFinder } from '../operations/stop-risk.js';

export function createOwnerView(setting: Situation) {
  const { options } = setting;
  const findStopRisk = createStopFinder(options);
  const revealing = createChecker(offline(options));
  // What is counted only for its limit is in no analysis. A limit of 0 tells its number.
  const counted = measures.filter(({ measure }) => measure === undefined);
  const zeros = Object.fromEntries(counted.map(({ limit }) => [limit, 0]));
  const counting = createChecker({ ...offline(options), revealLimits: false, ...zeros });
  return {
    async count(request: Request): Promise<NonNullable<Quote['counts']>> {
      const { analysis, violations } = await counting.check(request);
      const countOf = (code: string) => violations.find((violation) => violation.code === code)?.value ?? 0;
      return analysis ? Object.fromEntries(counted.map(({ limit, code }) => [limit, countOf(code)])) : {};
    },

    /** What would let a request run to its end: a change to one size, and then changes to the limits. */
    async advise(
      request: Request,
      isRefused: boolean,
    ): Promise<Pick<Quote, 'fixes' | 'stopWarning' | 'stopAdvice'>> {
      const run = await revealing.check(request);
      const stopRisk = await findStopRisk(run);
      const { analysis, violations = [] } = isRefused ? run : {};
      const situation = { ...setting, analysis, stopRisk };
      const remedy = violations.find((violation) => violation.remedy)?.remedy;
      const fixes = [
        remedy ? describeRemedy(remedy) : describeNoRemedy(violations),
        ...violations.map((violation) => adviseOnViolation(violation, situation)),
      ];
      const warning = warnOfStop('It', stopRisk);
      const advice = stopRisk && adviseOnStop(stopRisk, situation);
      return {
        fixes: fixes.filter((fix) => fix !== undefined),
        // A refusal has its own advice.
        stopWarning: warning && !isRefused ? `${warning} ${advice}` : warning,
        stopAdvice: stopRisk && `With full lists it uses ${formatNumber(stopRisk.value)} points. ${advice}`,
      };
    },
  };
}
