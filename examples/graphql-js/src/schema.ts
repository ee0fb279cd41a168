import { buildSchema } from 'graphql';

/** Numbers and their multiples: a graph with no end, so a small operation can ask for any amount of work. */
export const schema = buildSchema(`
  type Query {
    number(value: Int!): Number!
  }

  type Number {
    value: Float!
    next: Number!
    multiples(first: Int!): [Number!]!
  }
`);

export const rootValue = {
  number: ({ value }: { value: number }) => numberOf(value),
};

function numberOf(value: number): object {
  return {
    value,
    next: () => numberOf(value + 1),
    multiples: ({ first }: { first: number }) =>
      Array.from({ length: first }, (_, index) => numberOf(value * (index + 1))),
  };
}
