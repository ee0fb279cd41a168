/** A value that the ESM and the CommonJS copy of the library share, since both may serve one schema and one event loop. */
export function processWide<Value>(name: string, make: () => Value): Value {
  const key = Symbol.for(`graphql-toll.${name}`);
  const holder = globalThis as { [key]?: Value };
  holder[key] ??= make();
  return holder[key];
}
