import 'reflect-metadata';
import SchemaBuilder from '@pothos/core';
import ComplexityPlugin from '@pothos/plugin-complexity';
import { getComplexity } from 'graphql-toll';
import { Arg, buildSchemaSync, Directive, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { expect, test } from 'vitest';

test('weights are read from TypeGraphQL', () => {
  // The decorators are applied by hand, since the test runner emits no type metadata.
  class Recipe {}
  Field(() => Int, { complexity: 5 })(Recipe.prototype, 'rating');
  Field(() => Int)(Recipe.prototype, 'calories');
  Directive('@cost(weight: 7)')(Recipe.prototype, 'calories');
  ObjectType()(Recipe);

  class Recipes {
    recipes() {}
  }
  const method = [Recipes.prototype, 'recipes'];
  Reflect.defineMetadata('design:paramtypes', [Number], ...method);
  Arg('count', () => Int, { nullable: true })(...method, 0);
  const complexity = ({ args, childComplexity, context }) => args.count * childComplexity * context.rate;
  Query(() => [Recipe], { complexity })(...method, Object.getOwnPropertyDescriptor(...method));
  Resolver()(Recipes);

  const schema = buildSchemaSync({ resolvers: [Recipes] });
  const document = 'query ($n: Int) { recipes(count: $n) { rating calories } }';
  const cost = (variables, rate) => getComplexity({ schema, document, variables, context: { rate } });
  expect([cost({ n: 20 }, 1), cost({ n: 20 }, 2), cost({ n: 5 }, 1), cost({}, 1)]).toEqual([
    240, 480, 60, 121,
  ]);
});

test("weights are read from Pothos's complexity plugin", () => {
  const builder = new SchemaBuilder({ plugins: [ComplexityPlugin] });
  const Post = builder
    .objectRef('Post')
    .implement({ fields: (t) => ({ id: t.int({ complexity: 2, resolve: () => 1 }) }) });
  builder.queryType({
    fields: (t) => ({
      fixed: t.field({ type: [Post], complexity: { field: 5, multiplier: 20 }, resolve: () => [] }),
      counted: t.field({
        type: [Post],
        args: { count: t.arg.int() },
        complexity: (args) => ({ field: 5, multiplier: args.count }),
        resolve: () => [],
      }),
    }),
  });
  const cost = (document) => getComplexity({ schema: builder.toSchema(), document });
  expect([cost('{ fixed { id } }'), cost('{ counted(count: 30) { id } }')]).toEqual([45, 65]);
});
