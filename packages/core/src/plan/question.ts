import type { Assumption } from '../analysis/types.js';
import type { Values } from '../graphql-versions.js';
import type { Answer } from '../model/answer.js';
import { assumptionsOf } from '../model/field.js';
import { lazyInput } from '../model/lazy-input.js';
import { fallbackOf } from '../model/sizing.js';
import { slicerAt } from '../model/slicer.js';
import { takesWeightedInput } from '../model/weighted-inputs.js';
import { capped } from '../numbers.js';
import type { EstimatorInput, InputWeigher } from '../options/types.js';
import { fieldArgumentsOf } from './field-arguments.js';
import { variableAssumption } from './findings.js';
import { inputWeightOf } from './input-weight.js';
import { readingOf } from './readings.js';
import { isGiven, newSize, resolveSize } from './sizes.js';
import type { Plan, Reading, Run, Site, Size } from './types.js';

/** What an answer has read, and so where it holds. */
export const Reads = {
  /** It holds for one object type. */
  type: 1,
  /** It holds at one depth, or on one path. */
  depth: 2,
  path: 4,
  /** It holds for one request. */
  request: 8,
  size: 16,
  arguments: 32,
  unknownVariable: 64,
} as const;

/** Stops an estimator that reads the request in the validate phase. */
const TOO_EARLY = new Error('The request is not known yet. The estimator will be asked again when it is.');

/** The input of estimators and `shouldIgnore` at one site. It works out what is read, and notes that it was. */
export class Question implements EstimatorInput {
  readonly input = lazyInput(this);
  /** What the call under way has read. */
  reads = 0;
  /** What the estimators and `shouldIgnore` have read on this site. */
  priceReads = 0;
  ignoreReads = 0;
  /** What the estimator that answered has read. */
  answerReads = 0;
  /** The first answer, and the estimator to go on with if it is a function that gives `NaN`. */
  firstAnswer: Answer | undefined;
  nextEstimator = 0;
  assumptions: (readonly Assumption[])[] = [];
  /** How many of them the first answer made. */
  firstAssumptions = 0;
  hasInvalidArguments = false;
  /** Why the call under way was stopped, if it was not the estimator's fault. */
  interruption: unknown;
  #arguments: Values | undefined;
  #argumentReads = 0;

  constructor(
    readonly plan: Plan,
    readonly site: Site,
    /** Taken away between requests, so that a plan holds on to no context. */
    private run: Run | undefined,
  ) {}

  setRun(run: Run | undefined): void {
    this.run = run;
    this.#arguments = undefined;
    this.hasInvalidArguments = false;
  }

  get fieldName() {
    return this.site.field.name;
  }
  get node() {
    return this.site.node;
  }
  get schema() {
    return this.plan.operation.table.schema;
  }
  get operationType() {
    return this.plan.operation.type;
  }
  get fieldDef() {
    this.reads |= Reads.type;
    return this.site.field.definition;
  }
  get parentType() {
    this.reads |= Reads.type;
    return this.site.field.parent;
  }
  get depth() {
    this.reads |= Reads.depth;
    return this.site.depth;
  }
  get path() {
    this.reads |= Reads.path;
    const names = new Array<string>(this.site.depth);
    for (let site: Site | undefined = this.site; site; site = site.parent)
      names[site.depth - 1] = site.field.name;
    return names;
  }
  get context() {
    return this.readRequest().context;
  }
  get validationContext() {
    return this.readRequest().validationContext;
  }

  get fieldArgs() {
    if (this.#arguments === undefined) {
      const before = this.reads;
      this.reads = Reads.arguments;
      try {
        this.#arguments = fieldArgumentsOf(this);
      } finally {
        this.#argumentReads = this.reads;
        this.reads |= before;
      }
    }
    this.reads |= this.#argumentReads;
    return this.#arguments;
  }

  get size() {
    const { field, ownSize, readings } = this.site;
    if (ownSize === undefined && field.listLevels === 0) return undefined;
    this.reads |= Reads.size;
    this.#readAll(readings);
    return this.#assumed(
      ownSize ?? newSize(field, this.plan.operation.model.defaultListSize, 'defaultListSize'),
    );
  }

  get multiplier() {
    return (paths: readonly string[]) => this.#multiplier(paths);
  }

  get inputWeight() {
    return (weigh: InputWeigher, objectWeight = 0) => {
      const scale = { weigh, objectWeight };
      return takesWeightedInput(this.schema, this.fieldDef, scale) ? inputWeightOf(this, scale) : 0;
    };
  }

  #multiplier(paths: readonly string[]): number {
    const { field, node } = this.site;
    const { model } = this.plan.operation;
    const slicers = paths.flatMap((path) => slicerAt(field.definition, path) ?? []);
    const readings = this.guarded(() =>
      slicers.flatMap((slicer) => readingOf(this.plan, this.run as Run, slicer, node.arguments) ?? []),
    );
    this.reads |= Reads.arguments;
    this.#readAll(readings);

    const declared = field.sizing?.fallback;
    const assumedSize = declared?.source === 'assumedSize' ? declared.value : undefined;
    const fallback = fallbackOf(model, assumedSize, [...slicers, ...(field.sizing?.slicers ?? [])]);
    const sizeFrom = (from: readonly Reading[]) => {
      const size = newSize(field);
      resolveSize(size, from, fallback, false, model);
      return this.#assumed(size);
    };
    const factors = readings.filter((reading) => isGiven(reading, model) || (reading.value ?? 0) < 0);
    const product = factors.reduce((total, reading) => total * sizeFrom([reading]), 1);
    const named = factors.length === 0 ? sizeFrom(readings) : capped(product);

    // `multipliers: ["first"]` must not make `last: 1000` cheap.
    const { ownSize, readings: own } = this.site;
    if (field.sizing?.inert !== false || field.sizing.upwardOnly) return named;
    this.#readAll(own);
    return ownSize?.source === 'argument' || ownSize?.source === 'variable'
      ? Math.max(named, ownSize.value)
      : named;
  }

  #readAll(readings: readonly Reading[]): void {
    for (const { variable, standsInFor, value = 0 } of readings) {
      if (variable !== undefined) this.readRequest();
      if (standsInFor !== undefined) this.assumeVariable(standsInFor, value);
    }
  }

  #assumed({ value, isGuess, field }: Size): number {
    if (isGuess) this.assumptions.push(assumptionsOf(field, value));
    return value;
  }

  assumeVariable(name: string, size: number): void {
    const { field } = this.site;
    this.reads |= Reads.unknownVariable;
    for (const member of field.members ?? [field]) {
      this.assumptions.push(variableAssumption(this.plan, member, name, size));
    }
  }

  readRequest(): Run {
    this.reads |= Reads.request;
    const { run } = this;
    if (run !== undefined && !run.isEarly) return run;
    this.interruption = TOO_EARLY;
    throw TOO_EARLY;
  }

  get wasTooEarly() {
    return this.interruption === TOO_EARLY;
  }

  /** Runs our own code on behalf of an estimator. What it throws, such as an invalid variable, can't be swallowed. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      this.interruption = error;
      throw error;
    }
  }
}
