// The guards and the first check. Mercurius keeps no document for which a hook throws.
import type { FastifyInstance } from 'fastify';
import { type DocumentNode, GraphQLError, type GraphQLSchema, print, Source } from 'graphql';
import type { Gate } from 'graphql-toll';
import { Refusal } from './refusal.js';

export function checkDocuments({ graphql }: FastifyInstance, gate: Gate): void {
  async function guard(_schema: GraphQLSchema, source: string, context: object) {
    const error = gate.guard(source, { context });
    if (error) throw new Refusal([error]);
  }

  async function screen(schema: GraphQLSchema, document: DocumentNode, context: object) {
    const screening = gate.screen(schema, document);
    screening?.report(context);
    if (screening) throw new Refusal(screening.errors, 400, screening.extensions);
    // Mercurius also takes a document as JSON, which has no text for the guard to count.
    if (!(document.loc?.source instanceof Source)) await guard(schema, print(document), context);
  }

  /** Mercurius validates no subscription, and a price holds only for a valid document. */
  async function validate(schema: GraphQLSchema, document: DocumentNode, context: object) {
    await screen(schema, document, context);
    // These don't pass through `errorFormatter`, where a server hides its names, so they have only Mercurius's own words.
    const errors = gate
      .validate(schema, document)
      .map(({ nodes }) => new GraphQLError('Graphql validation error', { nodes }));
    if (errors.length > 0) throw new Refusal(errors);
  }

  graphql.addHook('preParsing', guard);
  graphql.addHook('preValidation', screen);
  graphql.addHook('preSubscriptionParsing', guard);
  graphql.addHook('preSubscriptionExecution', validate);
}
