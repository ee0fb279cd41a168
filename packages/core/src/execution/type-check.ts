// One call of `resolveType` or `isTypeOf`. After a halt it fails, as a non-null object does, wherever the executor can bear that.

import {
  type GraphQLAbstractType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLTypeResolver,
  getNamedType,
  getNullableType,
  isAbstractType,
} from 'graphql';
import { handled, isPromise } from '../values.js';
import { countType, needsType, ownTypename, resolvesByDefault } from './count.js';
import { type Call, isWrite, rejection } from './drain.js';
import { watchedField } from './fields.js';
import { stepAt } from './find-step.js';
import { isCompiled, meterOf } from './handover.js';
import type { Meter } from './meter.js';
import { startLoad } from './resolve.js';
import { listen } from './unread.js';
import { awaited } from './values.js';

export type TypeResolver = GraphQLTypeResolver<unknown, unknown>;

/** The object that is asked about. Unless it `isCounted`, the rest of its price is counted once its type is named. */
interface Subject {
  readonly value: unknown;
  readonly isCounted: boolean;
  /** For a call of `isTypeOf`, the name of its type. */
  readonly isTypeOf: string | undefined;
}

/** graphql-jit follows a yes to its own resolver of types with a second call, which has no `info`. A no to that makes the object null. */
const YES_THEN_NO = Symbol('yes, then no');

/** An object that names its type to a default resolver has been counted already. Under graphql-jit, `isTypeOf` counts the others. */
export function typeWrapper(resolveType: TypeResolver, isDefault: boolean): TypeResolver {
  const wrapper: TypeResolver = (value, context, info, type) =>
    asked(
      () => resolveType(value, context, info, type),
      { value, isCounted: isDefault && ownTypename(value) !== undefined, isTypeOf: undefined },
      isDefault && isCompiled(info) ? undefined : info,
    );
  return isDefault ? Object.assign(wrapper, { isDefault }) : wrapper;
}

export function typeCheckWrapper(
  isTypeOf: NonNullable<GraphQLObjectType['isTypeOf']>,
  name: string,
): typeof isTypeOf {
  let saysNo = false;
  const forget = () => {
    saysNo = false;
  };
  return function (this: unknown, ...given) {
    const [value, , info] = given;
    const check = () => isTypeOf.apply(this, given);
    const answer = saysNo && !info ? false : asked(check, { value, isCounted: false, isTypeOf: name }, info);
    saysNo = (answer as unknown) === YES_THEN_NO;
    // In case no second call follows.
    if (saysNo) Promise.resolve().then(forget);
    return answer;
  };
}

/** The `info` of the checks that are running. */
const running: Partial<Record<'isTypeOf' | 'resolveType', GraphQLResolveInfo | undefined>> = {};

/** Only the executor's questions are metered. A resolver, or another type's check, gets the real answer. */
function asked<Answer>(check: () => Answer, subject: Subject, info: GraphQLResolveInfo | undefined): Answer {
  const meter = info?.path && meterOf(info);
  const kind = subject.isTypeOf ? 'isTypeOf' : 'resolveType';
  const outer = running[kind];
  if (!meter || info === outer || isResolvers(meter, info)) return check();
  running[kind] = info;
  try {
    return metered(meter, check, subject, info) as Answer;
  } finally {
    running[kind] = outer;
  }
}

/** graphql-jit passes an `info` only for an abstract type, and in a list it has the item's type. */
const isResolvers = (meter: Meter, info: GraphQLResolveInfo) =>
  meter.resolving?.has(info.path) ||
  !(isCompiled(info) ? isAbstractType(getNullableType(info.returnType)) : fieldOf(info).hasTypeCheck);

function metered(meter: Meter, check: () => unknown, subject: Subject, info: GraphQLResolveInfo): unknown {
  if (isCut(meter, info)) return cut(meter, subject, info);
  const answer = meter.other ? metered(meter.other, check, subject, info) : check();
  return isPromise(answer)
    ? awaitedType(meter, answer, subject, info)
    : counted(meter, answer, subject, info);
}

function awaitedType(meter: Meter, answer: PromiseLike<unknown>, subject: Subject, info: GraphQLResolveInfo) {
  const next = (own: unknown) => counted(meter, own, subject, info);
  // A stopped mutation waits for what is pending before it rejects anything, and this check may wait for such a rejection.
  if (meter.ran && !leadsToWrites(meter, info)) return handled(Promise.resolve(answer).then(next));
  const field = fieldOf(info);
  const drain = () => cut(meter, subject, info);
  const call: Call = {
    meter,
    field,
    step: undefined,
    info,
    list: undefined,
    load: undefined,
    failedAt: undefined,
    drain,
  };
  // A connection's rows are in memory, and are counted only once its type is known.
  const page = field.levels === 0 && meter.terms.takesTurns && stepAt(meter.terms.tree, info)?.page;
  if (page) startLoad(call, page, false);
  // graphql may not listen to each.
  return handled(awaited(call, answer, 0, pathOf(info), false, (_, own) => next(own)));
}

function counted(meter: Meter, answer: unknown, subject: Subject, info: GraphQLResolveInfo): unknown {
  const name = subject.isTypeOf ? answer && asksEachType(info) && subject.isTypeOf : answer;
  const step = subject.isCounted || !name ? undefined : stepAt(meter.terms.tree, info);
  if (step && needsType(meter, step) && typeof name === 'string')
    countType(meter, step, name, subject.value, info);
  return isCut(meter, info) ? cut(meter, subject, info) : answer;
}

function cut(meter: Meter, { value, isTypeOf }: Subject, info: GraphQLResolveInfo): unknown {
  listen(meter, value, stepAt(meter.terms.tree, info)?.below, info);
  // graphql-jit catches no error here, and throws if no `isTypeOf` says yes.
  if (isCompiled(info)) return isTypeOf && (asksEachType(info) ? YES_THEN_NO : true);
  // In a list of lists, nothing tells whether this item's list is left. Its fields can tell, so any type will do. But
  // fields that we only peek at would all run, so those are risked only once some list has been left.
  if (fieldOf(info).levels > 1 && (!meter.peeked || meter.leftLists))
    return isTypeOf ? true : info.schema.getPossibleTypes(typeAskedFor(info))[0]?.name;
  const failure = rejection(meter, pathOf(info));
  if (failure instanceof Error) throw failure;
  return handled(failure);
}

/** graphql-jit's default resolver of types can't be wrapped, so the `isTypeOf` that it asks names the type. */
const asksEachType = (info: GraphQLResolveInfo) => isCompiled(info) && resolvesByDefault(typeAskedFor(info));

const typeAskedFor = ({ returnType }: GraphQLResolveInfo) => getNamedType(returnType) as GraphQLAbstractType;

const isCut = (meter: Meter, info: GraphQLResolveInfo) =>
  meter.halt !== undefined && !leadsToWrites(meter, info);

const leadsToWrites = (meter: Meter, info: GraphQLResolveInfo) =>
  fieldOf(info).levels === 0 && isWrite(meter, info.path);

/** graphql-jit names the abstract type in place of the field. */
const fieldOf = ({ parentType, fieldNodes, fieldName }: GraphQLResolveInfo) =>
  watchedField(parentType, fieldNodes[0]?.name.value ?? fieldName);

/** A check isn't told which item of a list it is for. */
const pathOf = (info: GraphQLResolveInfo) =>
  fieldOf(info).levels > 0 ? { prev: info.path, key: '*', typename: undefined } : info.path;
