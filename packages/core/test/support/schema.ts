import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { analyze, directiveTypeDefs } from 'graphql-toll';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

export const schema = buildSchema(fixture('schema.graphql'));

/** A schema that can use our directives. */
export const build = (sdl) => buildSchema(directiveTypeDefs + sdl);

/** Measures a document on the shared schema, with no variables sent unless the options say otherwise. */
export const measure = (document, options = {}) => analyze({ schema, document, variables: {}, ...options });

export const repeat = (count, text, separator = ' ') =>
  Array.from({ length: count }, (_, index) => text(index)).join(separator);

/** Fragments that each use the next one twice. */
export const doubling = (count, body, last = 'id') =>
  `${repeat(count, (i) => `fragment F${i} on User { ${body(`...F${i + 1}`)} }`)} fragment F${count} on User { ${last} }`;
