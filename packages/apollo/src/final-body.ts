import type { BaseContext, GraphQLRequestContextWillSendResponse, GraphQLResponse } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import { type Run, settle } from '../../core/src/adapters/index.js';

type Body = GraphQLResponse['body'];

/** The response's body once the gate has settled the operation, or with a refusal's extensions. */
export async function finalBody<Context extends BaseContext>(
  run: Run,
  { response: { body }, errors: thrown }: GraphQLRequestContextWillSendResponse<Context>,
): Promise<Body> {
  if (body.kind === 'incremental') return { ...body, ...(await settle(run, body)) };
  const { singleResult } = body;
  if (run.answer) {
    if (run.answer.result.extensions === undefined) return body;
    const extensions = { ...singleResult.extensions, ...run.answer.result.extensions };
    return { kind: 'single', singleResult: { ...singleResult, extensions } };
  }

  // The gate gets the errors as they were thrown, since the server's `formatError` may leave nothing to know a stop by.
  const formatted = singleResult.errors;
  const errors =
    thrown && thrown.length === formatted?.length ? thrown : (formatted as GraphQLError[] | undefined);
  const settled = await settle(run, { ...singleResult, errors });
  if (settled.errors === errors) return { kind: 'single', singleResult: { ...settled, errors: formatted } };
  const formattedOf = new Map(errors?.map((error, index) => [error, formatted?.[index]]));
  const kept = settled.errors?.map((error) => formattedOf.get(error) ?? error.toJSON());
  return { kind: 'single', singleResult: { ...settled, errors: kept } };
}
