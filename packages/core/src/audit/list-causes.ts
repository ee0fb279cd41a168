// Why a list's size can't be relied on, and what to declare about it.

import { isInputObjectType, isNonNullType } from 'graphql';
import type { UnboundedList } from '../analysis/types.js';
import { cached } from '../caches.js';
import { OFF } from '../measures.js';
import { declarationsOf } from '../model/declaration.js';
import type { Field } from '../model/field.js';
import type { FieldTable } from '../model/field-table.js';
import type { SizeArgument } from '../model/size-argument.js';
import { numberHints } from '../model/size-hints.js';
import type { Sizing } from '../model/sizing.js';
import { type FieldDefinition, isList } from '../schema/fields.js';
import { type FieldInput, inputsOf } from './field-inputs.js';
import {
  enumSizes,
  isFraction,
  isLikelySize,
  isReadable,
  namesPageSize,
  possibleSizes,
} from './unread-arguments.js';
import type { Source, Way } from './ways-to-lists.js';

export type Cause = NonNullable<UnboundedList['causes']>[number];

/** Whether the list gets something other than `defaultListSize` from this source, if the client gives a size. */
export function isBounding({ field, sizing, isHint }: Source): boolean {
  if (isHint) return false;
  if (field.price.size !== undefined) return true;
  return (
    sizing !== undefined &&
    (hasDeclaredSize(sizing) || (sizing.arguments.length > 0 && sizing.kind !== 'bulk'))
  );
}

const hasDeclaredSize = ({ fallback, maxSize }: Sizing) =>
  fallback.source === 'assumedSize' || maxSize !== undefined;

/** Gives the causes on one way to a list. Equal causes are the same object. */
export function causesOf(table: FieldTable, ways: readonly Way[]): (way: Way) => Cause[] {
  const known = new Map<string, Cause | undefined>();
  const once = (field: Field, about: string, find: () => Omit<Cause, 'coordinate'> | undefined) =>
    cached(known, `${field.coordinate} ${about}`, () => {
      const found = find();
      return found && { coordinate: field.coordinate, ...found };
    }) ?? [];

  return ({ list, sources }) => {
    const bounding = sources.filter(isBounding);
    const hasOwnSize = bounding.some(({ field, sizing }) => field === list && numbersOf(sizing).length > 0);
    const suspects = sources.filter(({ field }) => field === list || (!hasOwnSize && list.maxSize === OFF));
    const unread = suspects.flatMap(({ field }) => once(field, 'unread', () => unreadCause(table, field)));
    if (unread.length > 0) return unread;
    if (bounding.some(isFirm)) return [];
    // An `assumedSize` doesn't stop a client from leaving a size out, so it settles only a list that no number sizes.
    const optional = bounding.filter(({ sizing }) => sizing?.kind === 'slice' && sizing.arguments.length > 0);
    if (optional.length > 0) {
      return optional.flatMap(({ field }) =>
        once(field, 'optional', () => ({ reason: 'optional', arguments: pathsOf(slicesOf(field)) })),
      );
    }
    const hinted = sources.filter(({ sizing }) => sizing?.kind !== 'bulk' && numbersOf(sizing).length > 0);
    if (hinted.length > 0)
      return hinted.flatMap(({ field }) => once(field, 'hint', () => hintCause(table, field, ways)));
    if (bounding.length > 0) return [];
    return [once(list, 'unsized', () => ({ reason: 'unsized', arguments: [] }))].flat();
  };
}

const pathsOf = (inputs: readonly { readonly path: string }[]) => [
  ...new Set(inputs.map(({ path }) => path)),
];

const numbersOf = (sizing: Sizing | undefined) => sizing?.arguments.filter(({ isList }) => !isList) ?? [];

const slicesOf = ({ sizings }: Field) =>
  sizings.flatMap((sizing) => (sizing.kind === 'hint' ? [] : sizing.arguments));

const isMutationField = ({ schema }: FieldTable, { parentType }: Field) =>
  parentType === schema.getMutationType() && parentType !== schema.getQueryType();

/** Whether a source that bounds a list does so whatever a client leaves out. */
function isFirm({ field, sizing }: Source): boolean {
  if (sizing === undefined || field.price.size !== undefined || sizing.maxSize !== undefined) return true;
  if (sizing.kind !== 'slice') return false;
  return (
    (sizing.requires !== 'none' && sizing.requires !== 'filled') ||
    sizing.fallback.source === 'schemaDefault' ||
    sizing.arguments.some(
      (argument) => (argument.byDefault ?? 0) > 0 || isRequired(field.definition, argument),
    )
  );
}

function isRequired({ args }: FieldDefinition, argument: SizeArgument): boolean {
  let isNonNull = isNonNullType(args.find(({ name }) => name === argument.name)?.type);
  for (let step = argument; isNonNull && step.next; step = step.next) {
    isNonNull = isInputObjectType(step.type) && isNonNullType(step.type.getFields()[step.next.name]?.type);
  }
  return isNonNull;
}

function unreadCause(table: FieldTable, field: Field): Omit<Cause, 'coordinate'> | undefined {
  const { schema, rules } = table;
  const { definition, parentType, sizings } = field;
  const slices = slicesOf(field);
  const isPricedAtMost = sizings[0]?.fallback.source === 'maxSize' && !slices.some(({ isList }) => isList);
  const declarations = declarationsOf(schema, rules, parentType, definition);
  if (field.price.size !== undefined || declarations.length > 1) return undefined;

  const isMutation = isMutationField(table, field);
  const all = sizings.flatMap((sizing) => sizing.arguments);
  const read = pathsOf(all.filter(isReadable));
  const isUnread = (path: string) => !read.includes(path);
  const readsNumber = all.some((argument) => !argument.isList && isReadable(argument));
  const inputs = inputsOf(schema, definition, isMutation);
  const enums = enumSizes(inputs).filter((path) => !readsNumber || namesPageSize(path));
  const unreadable = [...new Set([...(readsNumber ? [] : pathsOf(slices)), ...enums])].filter(isUnread);
  // No request can meet `requireSlicingArgument` with such an argument, so there `maxSize` alone is not enough.
  if (unreadable.length > 0 && !(isPricedAtMost && (readsNumber || sizings[0]?.requires === 'none'))) {
    return { reason: 'unreadable', arguments: unreadable, ...declaring(table, field, []) };
  }
  if (isPricedAtMost) return undefined;

  // Whoever declared the slicing arguments has ruled the doubtful ones out.
  const isDeclared = declarations[0]?.slicingArguments !== undefined;
  const hints = numberHints(definition, isMutation);
  const isHint = ({ path }: FieldInput) => hints.includes(path);
  const isLikely = (found: FieldInput) =>
    isHint(found) ? !isFraction(found.input.type) : isLikelySize(found, definition, isMutation);
  const possible = new Set(possibleSizes(inputs));
  const candidates = inputs.filter((found) => {
    if (!isUnread(found.path)) return false;
    if (isHint(found)) return !isDeclared || namesPageSize(found.path);
    if (isDeclared || !possible.has(found)) return false;
    return !readsNumber || (namesPageSize(found.path) && !found.isColumn);
  });
  if (candidates.length === 0) return undefined;

  const cause = { reason: 'unread', arguments: pathsOf(candidates) } as const;
  const counts = candidates.filter(({ input }) => !isList(input));
  // Keys size a list only if no number might. Optional ones beside other arguments are a filter.
  const lookups = candidates.filter(({ isRequired }) => isRequired || inputs.length === 1);
  const likely = pathsOf((counts.length > 0 ? counts : lookups).filter(isLikely));
  return likely.length > 0 ? { ...cause, ...declaring(table, field, likely) } : cause;
}

/**
 * A declaration turns hints off, so it has to name all that is read today. It also lets each of those lower the price,
 * which a hint can't. So there is none for a field that reads `authorIds`, or the `top` of a map.
 */
function declaring(table: FieldTable, field: Field, added: readonly string[]): Pick<Cause, 'declaration'> {
  const { definition, sizings } = field;
  const isMutation = isMutationField(table, field);
  const inputs = inputsOf(table.schema, definition, isMutation);
  const read = sizings.flatMap((sizing) => sizing.arguments).filter(isReadable);
  const trusted = pathsOf(sizings.flatMap((sizing) => (sizing.kind === 'slice' ? sizing.arguments : [])));
  const isSize = ({ path }: SizeArgument) => {
    const found = inputs.find((input) => input.path === path);
    if (trusted.includes(path) || found === undefined) return trusted.includes(path);
    return isList(found.input) ? isLikelySize(found, definition, isMutation) : !isFraction(found.input.type);
  };
  return read.every(isSize) ? { declaration: { slicingArguments: [...pathsOf(read), ...added] } } : {};
}

/** A page's size reaches a list behind a wrapper only as a hint, until `sizedFields` leads there. */
function hintCause(table: FieldTable, field: Field, ways: readonly Way[]): Omit<Cause, 'coordinate'> {
  const handed = ways.flatMap(({ sources }) => sources.filter((source) => source.field === field));
  const selections = handed.map(({ path }) => path.join(' { ') + ' }'.repeat(Math.max(0, path.length - 1)));
  const isWrapped = handed.some(({ path }) => path.length > 1) && field.sizings[0]?.sizedFields === undefined;
  const cause = {
    reason: 'hint',
    arguments: pathsOf(field.sizings.flatMap((sizing) => sizing.arguments)),
  } as const;
  const { declaration } = declaring(table, field, []);
  if (declaration === undefined) return cause;
  return {
    ...cause,
    declaration: { ...declaration, ...(isWrapped && { sizedFields: [...new Set(selections)] }) },
  };
}
