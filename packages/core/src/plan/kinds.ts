import { Kind } from 'graphql';

/** Read once. V8 keeps `Kind` as a dictionary, and a lookup for each node is a large part of a walk. */
export const {
  BOOLEAN,
  FIELD,
  FRAGMENT_DEFINITION,
  FRAGMENT_SPREAD,
  INLINE_FRAGMENT,
  LIST,
  LIST_TYPE,
  NAMED_TYPE,
  NULL,
  OBJECT,
  OPERATION_DEFINITION,
  STRING,
  VARIABLE,
} = Kind;
