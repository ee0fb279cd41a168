import { type INestApplication, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule } from '@nestjs/graphql';
import { MercuriusDriver, type MercuriusDriverConfig } from '@nestjs/mercurius';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyRequest } from 'fastify';
import type { GateOptions } from 'graphql-toll';
import { complexityPlugin } from 'graphql-toll/mercurius';
import { BooksResolver } from './books.js';
import { type Context, contextFor } from './users.js';

export function createMercuriusApp(limits: GateOptions<Context> = {}): Promise<INestApplication> {
  const graphql = GraphQLModule.forRoot<MercuriusDriverConfig>({
    driver: MercuriusDriver,
    autoSchemaFile: true,
    context: (request: FastifyRequest) => contextFor(request.headers.authorization),
    subscription: { onConnect: ({ payload }) => contextFor(payload?.authorization) },
    plugins: [{ plugin: complexityPlugin, options: limits }],
  });

  @Module({ imports: [graphql], providers: [BooksResolver] })
  class AppModule {}

  return NestFactory.create(AppModule, new FastifyAdapter(), { logger: ['error'], abortOnError: false });
}
