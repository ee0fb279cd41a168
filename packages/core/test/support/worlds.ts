// Generates schemas, operations on them, and resolvers that keep to the sizes that the model uses.
import fc from 'fast-check';
import {
  execute,
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  parse,
} from 'graphql';
import { build } from './schema.js';

export const DEFAULT_SIZE = 2;
const OBJECTS = ['A', 'B', 'C', 'D'];

function dice(int) {
  const pick = (items) => items[int(0, items.length - 1)];
  const some = (items) => items.filter(() => int(0, 1) === 1);
  return { int, pick, some, chance: (oneIn) => int(1, oneIn) === oneIn };
}

/** A field name has one type and one argument list everywhere, so that any two selections can merge. */
function makeFields({ int, pick }, composites, bang) {
  return Array.from({ length: 7 }, (_, index) => {
    const shape = index === 0 ? 'one' : pick(['one', 'list', 'sliced', 'sliced', 'page', 'grid']);
    const item = index === 0 || (shape !== 'page' && int(0, 3) === 0) ? 'Int' : pick(composites);
    const type = {
      one: item,
      list: `[${item}${bang()}]`,
      sliced: `[${item}${bang()}]`,
      page: `${item}Connection`,
      grid: `[[${item}${bang()}]${bang()}]`,
    };
    const isSliced = shape === 'sliced' || shape === 'page';
    return { name: `f${index}`, shape, item, isSliced, type: type[shape] + bang(), size: int(0, 3) };
  });
}

function makeSchema(roll, { abstract, weights, nonNull = false }) {
  const { int, some, chance } = roll;
  const composites = abstract ? [...OBJECTS, 'I', 'J', 'U'] : OBJECTS;
  const bang = () => (nonNull && !chance(3) ? '!' : '');
  const fields = makeFields(roll, composites, bang);
  const fieldsOf = {
    Query: fields,
    I: [fields[0], ...some(fields.slice(1, 4))],
    J: [fields[0], ...some(fields.slice(3))],
    U: [],
  };
  const possible = {
    Query: ['Query'],
    I: ['A', ...some(['B', 'C', 'D'])],
    J: ['B', ...some(['A', 'C', 'D'])],
    U: ['C', ...some(['A', 'B', 'D'])],
  };
  const interfacesOf = (type) => (abstract ? ['I', 'J'].filter((name) => possible[name].includes(type)) : []);
  for (const type of OBJECTS) {
    possible[type] = [type];
    fieldsOf[type] = [
      ...new Set([fields[0], ...some(fields), ...interfacesOf(type).flatMap((name) => fieldsOf[name])]),
    ];
  }

  const assumed = {};
  const print = (type, isObject) =>
    fieldsOf[type].map((field) => {
      let text = `${field.name}${field.isSliced ? '(first: Int)' : ''}: ${field.type}`;
      if (weights && isObject && chance(4)) text += ` @cost(weight: ${int(0, 40) / 4})`;
      if (isObject && field.shape !== 'one' && chance(4)) {
        assumed[`${type}.${field.name}`] = int(1, 3);
        text += ` @listSize(assumedSize: ${assumed[`${type}.${field.name}`]})`;
      }
      return text;
    });
  const sdl = [
    `type Query { ${print('Query', true).join(' ')} }`,
    ...OBJECTS.map((type) => {
      const implemented = interfacesOf(type).length > 0 ? `implements ${interfacesOf(type).join(' & ')}` : '';
      const cost = weights && chance(3) ? `@cost(weight: ${int(0, 5)})` : '';
      return `type ${type} ${implemented} ${cost} { ${print(type, true).join(' ')} }`;
    }),
    ...composites.map((type) => `type ${type}Connection { total: Int nodes: [${type}${bang()}]${bang()} }`),
    ...(abstract ? ['I', 'J'].map((type) => `interface ${type} { ${print(type, false).join(' ')} }`) : []),
    abstract ? `union U = ${possible.U.join(' | ')}` : '',
  ].join('\n');
  return { sdl, schema: build(sdl), composites, fieldsOf, possible, assumed };
}

function makeSelections(roll, world, type, levels, made) {
  const { int, pick, chance } = roll;
  return Array.from({ length: int(1, 3) }, () => {
    const condition = chance(5) ? { directive: pick(['skip', 'include']), value: chance(2) } : undefined;
    const overlapping = ['Query', ...world.composites].filter((other) =>
      world.possible[other].some((name) => world.possible[type].includes(name)),
    );
    if (levels > 0 && (type === 'U' || chance(3))) {
      const earlier = made.filter(
        (fragment) => overlapping.includes(fragment.on) && fragment.levels < levels,
      );
      if (earlier.length > 0 && chance(2)) return { condition, fragment: pick(earlier) };
      const on = pick(overlapping);
      const selections = makeSelections(roll, world, on, levels - 1, made);
      made.push({ id: made.length, on, selections, levels: levels - 1 });
      return { condition, fragment: made.at(-1) };
    }
    const candidates = world.fieldsOf[type].filter(({ item }) => levels > 0 || item === 'Int');
    if (candidates.length === 0) return { condition, field: { name: '__typename' } };
    const field = pick(candidates);
    // A size of 0 stands for no argument. One response key always has the same arguments.
    const size = chance(3) ? int(0, 3) : field.size;
    const alias = size === field.size ? undefined : `${field.name}_${size}`;
    const selections =
      field.item === 'Int' ? undefined : makeSelections(roll, world, field.item, levels - 1, made);
    return { condition, field, alias, size, selections };
  });
}

/** An operation can be written with named or inline fragments, literals or variables, repeats, and parts that come later. */
export function write(
  selections,
  { inline = false, variables: usesVariables = false, repeats = false, isLater = () => false } = {},
) {
  const variables = {};
  const definitions = [];
  const fragments = new Map();
  let streams = 0;
  const value = (type, literal) => {
    if (!usesVariables) return literal;
    const name = `${type}${literal}`;
    if (!(name in variables)) definitions.push(`$${name}: ${type}!`);
    variables[name] = literal;
    return `$${name}`;
  };
  const one = ({ condition, fragment, field, alias, size, selections: inner }) => {
    let directive = condition ? ` @${condition.directive}(if: ${value('Boolean', condition.value)})` : '';
    if (fragment && isLater()) directive += ' @defer';
    if ((field?.shape === 'list' || field?.shape === 'sliced') && isLater()) {
      directive += ' @stream(initialCount: 1)';
      alias = `streamed${streams++}`;
    }
    if (fragment && inline) return `... on ${fragment.on}${directive} ${set(fragment.selections)}`;
    if (fragment) {
      fragments.set(fragment.id, `fragment F${fragment.id} on ${fragment.on} ${set(fragment.selections)}`);
      return `...F${fragment.id}${directive}`;
    }
    const head = `${alias ? `${alias}: ` : ''}${field.name}${field.isSliced && size > 0 ? `(first: ${value('Int', size)})` : ''}`;
    if (inner === undefined) return head + directive;
    return `${head}${directive} ${field.shape === 'page' ? `{ total nodes ${set(inner)} }` : set(inner)}`;
  };
  const set = (items) =>
    `{ ${items.flatMap((item) => (repeats ? [one(item), one(item)] : [one(item)])).join(' ')} }`;
  const body = set(selections);
  const source = `query Q${definitions.length > 0 ? `(${definitions.join(', ')})` : ''} ${body} ${[...fragments.values()].join(' ')}`;
  return { source, document: parse(source), variables };
}

export const worlds = (options) =>
  fc.gen().map((gen) => () => {
    const roll = dice((min, max) => gen(fc.integer, { min, max }));
    const world = makeSchema(roll, options);
    return { ...world, selections: makeSelections(roll, world, 'Query', 4, []) };
  });

/** One schema, and as many operations on it as are asked for. */
export function worldOf(random, options) {
  const roll = dice((min, max) => min + Math.floor(random() * (max - min + 1)));
  const world = makeSchema(roll, options);
  const select = (made = []) =>
    [3, 4].flatMap((levels) => makeSelections(roll, world, 'Query', levels, made));
  return { ...world, roll, select };
}

/** Executes for real. With `random`, lists can be short, values null, and types any that are possible. */
export function run(world, { document, variables }, random?, defaultSize = DEFAULT_SIZE) {
  let calls = 0;
  const below = (count) => (random ? Math.floor(random() * count) : count - 1);
  const fieldResolver = (source, args, _, { parentType, fieldName, returnType }) => {
    calls++;
    const size = source?.pageSize ?? args.first ?? world.assumed[`${parentType}.${fieldName}`] ?? defaultSize;
    const make = (type, length) => {
      if (random && random() < 0.1) return null;
      const nullable = getNullableType(type);
      if (isListType(nullable))
        return Array.from({ length: below(length + 1) }, () => make(nullable.ofType, defaultSize));
      if (isLeafType(nullable)) return 1;
      const { name } = getNamedType(type);
      if (name.endsWith('Connection')) return { pageSize: size };
      return {
        __typename: isAbstractType(nullable)
          ? world.possible[name][below(world.possible[name].length)]
          : name,
      };
    };
    return make(returnType, size);
  };
  const result = execute({ schema: world.schema, document, variableValues: variables, fieldResolver });
  return { result, calls };
}

/** Numbers from 0 to 1 that depend on the seed alone. */
export function seeded(seed) {
  const modulus = 2 ** 31 - 1;
  let state = (Math.abs(seed) % (modulus - 1)) + 1;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}
