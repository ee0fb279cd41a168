import type { RequestInputs } from '../document/request-inputs.js';
import type { Variable } from '../document/variables.js';
import { ServerError } from '../failures.js';
import { type Assumption, assumptionsOf, standInAssumptions } from '../model/assumptions.js';
import type { FieldPrice } from '../model/field-price.js';
import { lazyInput } from '../model/lazy-input.js';
import { sizingByPaths } from '../model/sizing.js';
import type { EstimatorInput } from '../model/types.js';
import { capped } from '../numbers.js';
import type { Values } from '../schema/graphql-versions.js';
import { type InputWeigher, scaleOf, takesWeightedInput } from '../schema/weighted-inputs.js';
import { type ArgumentReader, fieldArgumentsOf } from './field-arguments.js';
import { inputWeightOf } from './input-weight.js';
import { ownSize } from './list-size.js';
import { findSizeArguments, isVariableArgument, readSizeArgument } from './size-arguments.js';
import { guessedSize, isGiven, resolveSize } from './sizes.js';
import type { PlannedField, PricingContext, Size, SizeArgumentValue } from './types.js';

/** What an estimator can read that decides where its answer holds. */
export type Read = 'type' | 'depth' | 'path' | 'request' | 'size' | 'arguments' | 'unknownVariable';

const NO_REQUEST_YET = new Error(
  'The request is not known yet. The estimator will be called again when it is.',
);

/** One call of an estimator, or of `shouldIgnore`. It works out each input when it is read, and notes that it was. */
export class EstimatorCall implements EstimatorInput, ArgumentReader {
  readonly reads = new Set<Read>();
  readonly assumptions: (readonly Assumption[])[] = [];
  hasInvalidArguments = false;
  multiplied: FieldPrice['multiplier'];
  /** Why the call was stopped, if that was not the estimator's fault. */
  #interruption: unknown;
  #arguments: Values | undefined;

  constructor(
    readonly pricing: PricingContext,
    readonly planned: PlannedField,
  ) {}

  /** Runs the user's code. Undefined if it has to wait for a request, or failed for a cause that is reported elsewhere. */
  run<Result>(subject: string, work: (input: EstimatorInput) => Result): Result | undefined {
    let result: Result | undefined;
    try {
      result = work(lazyInput((name) => this[name]));
    } catch (cause) {
      const isExcused = this.hasInvalidArguments || this.reads.has('unknownVariable');
      if (this.#interruption === undefined && !isExcused) {
        throw new ServerError(`${subject} failed on "${this.planned.field.coordinate}".`, cause, this.node);
      }
    }
    if (this.#interruption === undefined) return result;
    if (this.needsRequest) return undefined;
    throw this.#interruption;
  }

  get needsRequest() {
    return this.#interruption === NO_REQUEST_YET;
  }

  get fieldName() {
    return this.planned.field.name;
  }
  get node() {
    return this.planned.node;
  }
  get schema() {
    return this.pricing.operation.schema;
  }
  get operationType() {
    return this.pricing.operation.type;
  }
  get fieldDef() {
    this.reads.add('type');
    return this.planned.field.definition;
  }
  get parentType() {
    this.reads.add('type');
    return this.planned.field.parentType;
  }
  get depth() {
    this.reads.add('depth');
    return this.planned.depth;
  }
  get path() {
    this.reads.add('path');
    return pathOf(this.planned);
  }
  get context() {
    return this.readRequest().context;
  }
  get validationContext() {
    return this.readRequest().validationContext;
  }
  get fieldArgs() {
    this.reads.add('arguments');
    this.#arguments ??= fieldArgumentsOf(this);
    return this.#arguments;
  }

  get size() {
    const { field, sizes } = this.planned;
    if (sizes.length === 0 && field.listLevels === 0) return undefined;
    const size =
      this.#ownSize(true) ?? (field.listLevels > 0 ? guessedSize(field, this.pricing.model) : undefined);
    if (size) this.reads.add('size');
    return size && this.#assumed(size);
  }

  get multiplier() {
    return (paths: readonly string[]) => this.#multiplier(paths);
  }

  get inputWeight() {
    return (weigh: InputWeigher, objectWeight = 0) => {
      const scale = scaleOf(weigh, objectWeight);
      return takesWeightedInput(this.schema, this.fieldDef, scale) ? inputWeightOf(this, scale) : 0;
    };
  }

  #multiplier(paths: readonly string[]): number {
    const { field, node } = this.planned;
    const { model, inputs } = this.pricing;
    const sizing = sizingByPaths(model.rules, field.definition, paths, field.sizings);
    const found = findSizeArguments(this.pricing, sizing.arguments, node.arguments);
    this.reads.add('arguments');
    if (found.some(isVariableArgument)) this.readRequest();
    const values = this.guarded(() => found.map((argument) => readSizeArgument(argument, inputs)));
    this.#noteStandIns(values);

    const sizeFrom = (some: readonly SizeArgumentValue[]) =>
      this.#assumed(resolveSize(field, sizing, some, model));
    const factors = values.filter((value) => isGiven(value, model) || (value.value ?? 0) !== 0);
    const product = factors.reduce((total, factor) => total * sizeFrom([factor]), 1);
    const named = factors.length === 0 ? sizeFrom(values) : capped(product);

    // `multipliers: ["first"]` must not make `last: 1000` cheap.
    const own = field.sizings.some(({ kind }) => kind === 'slice') ? this.#ownSize(false) : undefined;
    const value =
      own?.source === 'argument' || own?.source === 'variable' ? Math.max(named, own.value) : named;
    this.multiplied = { arguments: sizing.arguments, value };
    return value;
  }

  #ownSize(withHints: boolean): Size | undefined {
    for (const { size, sizing } of this.planned.sizes) {
      if (sizing.kind === 'hint' && !withHints) continue;
      if (typeof size === 'number') this.readRequest();
      else this.#noteStandIns(size.values);
    }
    return ownSize(this.pricing, this.planned, withHints);
  }

  #noteStandIns(values: readonly SizeArgumentValue[]): void {
    for (const { standsInFor, value = 0 } of values) if (standsInFor) this.assumeVariable(standsInFor, value);
  }

  #assumed({ value, isGuess, field }: Size): number {
    if (isGuess) this.assumptions.push(assumptionsOf(field, value));
    return value;
  }

  assumeVariable(variable: Variable, size: number): void {
    this.reads.add('unknownVariable');
    this.assumptions.push(standInAssumptions(this.planned.field, variable, size));
  }

  /** Stops the call if there is no request yet. */
  readRequest(): RequestInputs {
    return this.guarded(() => {
      if (this.pricing.inputs.isPending) throw NO_REQUEST_YET;
      return this.pricing.inputs;
    });
  }

  /** Runs our own code on behalf of an estimator. What it throws, such as an invalid variable, can't be swallowed. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      this.#interruption = error;
      throw error;
    }
  }
}

/** The field names from the root to a field. */
export function pathOf(planned: PlannedField): string[] {
  const names = new Array<string>(planned.depth);
  for (let step: PlannedField | undefined = planned; step; step = step.parent)
    names[step.depth - 1] = step.field.name;
  return names;
}
