import { type GraphQLLeafType, isEnumType } from 'graphql';

export interface MockIdentity {
  readonly typeName: string;
  /** Counts the objects of its type in the response, from 1. */
  readonly number: number;
  /** The arguments of the field that returned it. */
  readonly args: Readonly<Record<string, unknown>>;
}

type Maker = (owner: MockIdentity, fieldName: string) => unknown;

const pick = <Item>(items: readonly Item[], number: number) => items[(number - 1) % items.length];
const spread = ({ number }: MockIdentity, fieldName: string, range: number) =>
  (number * 37 + fieldName.length * 11) % range;
const slug = ({ typeName, number }: MockIdentity) => `${typeName.toLowerCase()}-${number}`;
const instant = ({ number }: MockIdentity) =>
  new Date(Date.UTC(2024, 0, 8, 9) + (number % 500) * 93_660_000).toISOString();

/** By the words of a field's name or its scalar's name. Names are numbered, so none can be a real person's. */
const texts: readonly [RegExp, Maker][] = [
  [/\b(uuid|guid)$/, ({ number }) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`],
  [/\b(id|slug|key|login|handle|username|sku)$/, slug],
  [/\bcursor$/, ({ number }) => Buffer.from(`cursor:${number}`).toString('base64')],
  [/\bemail( address)?$/, (owner) => `${slug(owner)}@example.com`],
  [/\b(url|uri|link|href|website)$/, (owner) => `https://example.com/${slug(owner)}`],
  [/\b(at|date time|datetime|timestamp|time)$/, instant],
  [/\b(date|day)$/, (owner) => instant(owner).slice(0, 10)],
  [/\bcolou?r$/, ({ number }) => pick(['#2563eb', '#16a34a', '#d97706', '#db2777'], number)],
  [/\bcurrency( code)?$/, () => 'EUR'],
  [/\b(locale|language)$/, () => 'en'],
  [/\bjson( object)?$/, () => ({})],
  [/\b(big int|long|decimal|int|float)$/, (owner, fieldName) => 1 + spread(owner, fieldName, 900)],
  [/\b(name|title|label)$/, ({ typeName, number }) => `${typeName} ${number}`],
  [
    /\b(body|text|description|summary|content|message|bio)$/,
    ({ typeName, number }, fieldName) => `The ${wordsOf(fieldName)} of ${wordsOf(typeName)} ${number}.`,
  ],
];

const numbers: readonly [RegExp, Maker][] = [
  [/\b(id|number|index|position|rank)$/, ({ number }) => number],
  [/\byear$/, (owner, fieldName) => 1990 + spread(owner, fieldName, 35)],
  [/\b(rating|score)$/, (owner, fieldName) => 1 + spread(owner, fieldName, 5)],
  // A page's total is never less than the page.
  [/^total( count)?$/, ({ args, number }) => Math.min(2 ** 31 - 1, largestOf(args) * (3 + (number % 5)))],
];

/** A value that suits the field's name and type. `user(id: "7") { id }` gives back the 7. */
export function mockLeaf(type: GraphQLLeafType, fieldName: string, owner: MockIdentity): unknown {
  const echo = Object.hasOwn(owner.args, fieldName) ? [owner.args[fieldName]] : [];
  // A custom scalar is strict in ways that only its own code knows.
  const candidates = [...echo, madeUp(type, fieldName, owner), owner.number, new Date(instant(owner))];
  return candidates.find((value) => value != null && canSerialize(type, value)) ?? null;
}

function madeUp(type: GraphQLLeafType, fieldName: string, owner: MockIdentity): unknown {
  if (isEnumType(type)) return pick(type.getValues(), owner.number)?.value;
  const from = (makers: readonly [RegExp, Maker][], name: string) =>
    makers.find(([pattern]) => pattern.test(wordsOf(name)))?.[1](owner, fieldName);
  switch (type.name) {
    case 'Boolean':
      return owner.number % 2 === 1;
    case 'Int':
      return from(numbers, fieldName) ?? spread(owner, fieldName, 200);
    case 'Float':
      return from(numbers, fieldName) ?? spread(owner, fieldName, 400) / 4;
    default:
      return from(texts, type.name) ?? from(texts, fieldName) ?? `${wordsOf(fieldName)} ${owner.number}`;
  }
}

function canSerialize(type: GraphQLLeafType, value: unknown): boolean {
  try {
    return type.serialize(value) != null;
  } catch {
    return false;
  }
}

function largestOf(args: MockIdentity['args']): number {
  return Math.max(10, ...Object.values(args).filter((value): value is number => Number.isInteger(value)));
}

function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|_+/g, ' ').toLowerCase();
}
