import { amount, type ChecksOf, callback, flag, listOf, mapOf, shape, text } from '../options/checks.js';
import type { ListSize, ModelOptions } from './types.js';

const listSizeChecks: ChecksOf<ListSize> = {
  assumedSize: amount,
  maxSize: amount,
  slicingArguments: listOf(text),
  sizedFields: listOf(text),
  requireOneSlicingArgument: flag,
  requireSlicingArgument: flag,
};

export const modelChecks: ChecksOf<ModelOptions> = {
  estimators: listOf(callback),
  slicingArguments: listOf(text),
  sizedFields: listOf(text),
  listSizes: mapOf(shape(listSizeChecks)),
  defaultListSize: amount,
  requireSlicingArgument: flag,
  variableListSize: amount,
  zeroMeansEmpty: flag,
  minItemWeight: amount,
  depthFactor: amount,
  operationWeights: shape({ query: amount, mutation: amount, subscription: amount }),
  countLeaves: flag,
  shouldIgnore: callback,
  onWarning: callback,
};
