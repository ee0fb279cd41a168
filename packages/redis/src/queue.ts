// Sends steps to Redis in order, with those for one bucket in one command, and bounds how many can wait.
import { clearInterval, setImmediate, setInterval } from 'node:timers';
import type { Connection } from './connection.js';
import { explained, isQueueFull, NotSentError } from './errors.js';
import { decodeOutcomes, encodeSteps, MAX_STEPS_PER_CALL, type Outcome, type Step } from './script.js';

export interface Queue {
  run(key: string, step: Step): Promise<Outcome>;
  /** Throws if a new step would only join a queue that isn't moving. */
  assertAvailable(): void;
  /** No more takes may wait, though Redis is answering. */
  isFull(): boolean;
}

interface Job {
  readonly key: string;
  readonly step: Step;
  resolve(outcome: Outcome): void;
  reject(error: unknown): void;
}

/** The most steps that wait to be sent, beside the `maxPending` that wait for an answer. */
const MAX_WAITING = 20_000;

/** A second of silence is counted in checks, so that a stall of this process counts as one. */
const CHECK_MS = 100;
const SILENT_CHECKS = 10;

export function createQueue(connection: Connection, maxPending: number): Queue {
  let waiting: Job[] = [];
  let pending = 0;
  let isScheduled = false;
  let hasAnswered = false;
  let quietChecks = 0;
  let watch: ReturnType<typeof setInterval> | undefined;

  const isSilent = () => quietChecks >= SILENT_CHECKS;
  const silence = () => new NotSentError(`Redis has not answered ${pending} earlier commands.`);

  function schedule() {
    if (isScheduled) return;
    isScheduled = true;
    setImmediate(flush);
  }

  function flush() {
    isScheduled = false;
    const jobs = waiting.splice(0, Math.ceil(maxPending - pending));
    if (jobs.length > 0) {
      connection.together(() => {
        for (const batch of batchesOf(jobs)) send(batch);
      });
    }
    if (waiting.length > 0) startWatch();
  }

  async function send({ key, jobs }: Batch) {
    pending += jobs.length;
    try {
      const reply = await connection.run(key, encodeSteps(jobs.map(({ step }) => step)));
      hasAnswered = true;
      quietChecks = 0;
      decodeOutcomes(reply, jobs.length).forEach((outcome, index) => void jobs[index]?.resolve(outcome));
    } catch (error) {
      if (isQueueFull(error)) {
        // The next answer or check sends these again.
        waiting.unshift(...jobs);
        return startWatch();
      }
      const failure = explained(error);
      for (const job of jobs) job.reject(failure);
    } finally {
      pending -= jobs.length;
    }
    if (waiting.length > 0) schedule();
  }

  function startWatch() {
    watch ??= setInterval(check, CHECK_MS).unref();
  }

  /** Runs while steps wait for room. A silent Redis makes none, so the takes among them fail. */
  function check() {
    if (waiting.length === 0 && pending < maxPending) {
      clearInterval(watch);
      watch = undefined;
      quietChecks = 0;
      return;
    }
    quietChecks++;
    if (isSilent()) {
      const error = silence();
      for (const job of waiting) if (job.step.kind === 'take') job.reject(error);
      waiting = waiting.filter(({ step }) => step.kind !== 'take');
    }
    schedule();
  }

  return {
    run: (key, step) =>
      new Promise((resolve, reject) => {
        waiting.push({ key, step, resolve, reject });
        schedule();
      }),
    assertAvailable() {
      // A client that is making its first connection is worth waiting for.
      if (hasAnswered && !connection.isReady()) throw new NotSentError('The Redis client is not connected.');
      if (isSilent() && pending >= maxPending) throw silence();
    },
    isFull: () => waiting.length + pending >= maxPending + MAX_WAITING,
  };
}

interface Batch {
  readonly key: string;
  readonly jobs: Job[];
}

/** A command never has two keys: a cluster, or a proxy that looks like one server, may keep them on two nodes. */
function batchesOf(jobs: readonly Job[]): Batch[] {
  const batches: Batch[] = [];
  const open = new Map<string, Batch>();
  for (const job of jobs) {
    let batch = open.get(job.key);
    if (batch === undefined || batch.jobs.length === MAX_STEPS_PER_CALL) {
      batch = { key: job.key, jobs: [] };
      open.set(job.key, batch);
      batches.push(batch);
    }
    batch.jobs.push(job);
  }
  return batches;
}
