import { newMemo } from '../document/memo.js';
import type { Operation } from '../document/operation.js';
import type { RequestInputs } from '../document/request-inputs.js';
import { StepCounter } from '../document/steps.js';
import { fieldTableOf } from '../model/field-table.js';
import type { Model } from '../model/model.js';
import { possibleTypesOf } from '../schema/possible-types.js';
import { NONE } from '../values.js';
import { compileSelection } from './compile-selection.js';
import { NO_SELECTION } from './cost.js';
import { mergeAssumptions, noFindings } from './findings.js';
import type { Compilation, Plan } from './types.js';

/** A field takes about as much memory as so many entries in a list of assumptions. */
const ASSUMPTIONS_PER_FIELD = 16;

/**
 * Builds the plan of an operation, for one set of values of its `@skip` and `@include` variables. With pending
 * `inputs` the plan serves any request. With those of a request it holds no formulas, and serves that request alone.
 */
export function compile(
  operation: Operation,
  model: Model,
  conditions: Compilation['conditions'],
  inputs: RequestInputs,
  isDetailed: boolean,
): Plan {
  const table = fieldTableOf(model.rules, operation.schema);
  const compilation: Compilation = {
    operation,
    model,
    inputs,
    conditions,
    isDetailed,
    table,
    steps: new StepCounter(operation),
    sizes: NONE,
    variableSizes: NONE,
    findings: noFindings(),
    varies: { sizes: false, shouldIgnore: false },
    memo: newMemo(),
    mayRepeat: operation.fragments.size > 0,
    placeRead: 'nothing',
    sharesFormulas: false,
    retainedFields: 1,
  };
  const { selectionSet, operation: type } = operation.node;
  const rootType = operation.schema.getRootType(type);
  const root = rootType
    ? compileSelection(compilation, [selectionSet], possibleTypesOf(table, rootType), undefined)
    : NO_SELECTION;
  const { listSize, badSlicing } = compilation.findings;
  const assumptions = mergeAssumptions(NONE, compilation.findings.assumptions);
  return {
    operation,
    model,
    isDetailed,
    root,
    variableSizes: compilation.variableSizes,
    listSize,
    badSlicing,
    assumptions,
    varies: compilation.varies,
    sharesFormulas: compilation.sharesFormulas,
    steps: compilation.steps.spent,
    lastPrice: undefined,
    retainedFields:
      compilation.retainedFields +
      compilation.variableSizes.length +
      Math.floor(assumptions.length / ASSUMPTIONS_PER_FIELD),
  };
}
