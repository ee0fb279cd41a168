import type { IncomingMessage } from 'node:http';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule } from '@nestjs/graphql';
import { createGate, type GateOptions } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/apollo';
import { withComplexity } from 'graphql-toll/ws';
import { BooksResolver } from './books.js';
import { type Context, contextFor } from './users.js';

/** NestJS calls one context function for both transports: with the request, or with graphql-ws's connection. */
interface Caller {
  readonly req?: IncomingMessage;
  readonly connectionParams?: { readonly authorization?: unknown };
}

export function createApolloApp(limits: GateOptions<Context> = {}): Promise<INestApplication> {
  // The socket doesn't pass through Apollo's plugins. One gate guards both, with one budget.
  const gate = createGate(limits);
  const graphql = GraphQLModule.forRoot<ApolloDriverConfig>({
    driver: ApolloDriver,
    autoSchemaFile: true,
    context: ({ req, connectionParams }: Caller) =>
      contextFor(req ? req.headers.authorization : connectionParams?.authorization),
    // Only an ES module needs the cast: NestJS has Apollo's CommonJS types, which don't fit the others.
    plugins: [complexityPlugin(gate) as never],
    subscriptions: { 'graphql-ws': withComplexity({}, gate) },
  });

  @Module({ imports: [graphql], providers: [BooksResolver] })
  class AppModule {}

  return NestFactory.create(AppModule, { logger: ['error'], abortOnError: false });
}
