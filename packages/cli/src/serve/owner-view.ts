// What the page shows the server's owner, though a client is not told it.

import type { DocumentNode } from 'graphql';
import { type AnalysisRequest, createGate } from 'graphql-toll';
import { formatNumber } from '../../../core/src/internal.js';
import {
  adviseOnStop,
  adviseOnViolation,
  describeNoRemedy,
  describeRemedy,
  type Situation,
  warnOfStop,
} from '../advice/limits.js';
import type { Quote } from '../explorer/protocol.js';
import { OFFLINE } from '../operations/offline.js';
import { createStopFinder } from '../operations/stop-risk.js';

type Request = AnalysisRequest & { readonly document: DocumentNode };

export function createOwnerView(setting: Situation) {
  const { options } = setting;
  const findStopRisk = createStopFinder(options);
  const revealing = createGate({ ...options, ...OFFLINE });
  // Input objects are no measure of an analysis. They are counted for a limit, so a limit of 0 tells their number.
  const counting = createGate({ ...options, ...OFFLINE, revealLimits: false, maxInputObjects: 0 });
  return {
    async countInputObjects(request: Request): Promise<number | undefined> {
      const { analysis, violations } = await counting.check(request);
      return analysis && (violations.find(({ code }) => code === 'INPUT_LIMIT_EXCEEDED')?.value ?? 0);
    },

    /** What would let a request run to its end: a change to one size, and then changes to the limits. */
    async advise(
      request: Request,
      isRefused: boolean,
    ): Promise<Pick<Quote, 'fixes' | 'stopWarning' | 'stopAdvice'>> {
      const stopRisk = await findStopRisk(request);
      const { analysis, violations = [] } = isRefused ? await revealing.check(request) : {};
      const situation = { ...setting, analysis, stopRisk };
      // A size that only gets past the refusal could still be stopped.
      const remedy = stopRisk?.remedy ?? violations.find((violation) => violation.remedy)?.remedy;
      const fixes = [
        remedy && isRefused ? describeRemedy(remedy) : describeNoRemedy(violations),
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
