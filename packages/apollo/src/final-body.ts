import type { BaseContext, GraphQLRequestContextWillSendResponse, GraphQLResponse } from '@apollo/server';
import type { GraphQLError } from 'graphql';
import {
  forAnyone,
  mustBeImpersonal,
  type Run,
  settle,
  textForAnyone,
  withNodeHeaders,
} from '../../core/src/adapters/index.js';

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

/** Takes out what is the caller's own if a shared cache may store the response, also once a later plugin allows that. */
export function keepFromSharedCaches(run: Run, response: GraphQLResponse, node: object | undefined): void {
  const { headers } = response.http;
  const set = headers.set.bind(headers);
  const all = withNodeHeaders(
    { get: (name) => headers.get(name), delete: (name) => headers.delete(name), set },
    node,
  );
  function check(): void {
    const { body } = response;
    if (!mustBeImpersonal(all, [run])) return;
    if (body.kind === 'single') body.singleResult = forAnyone(body.singleResult, run.settings);
    else textForAnyone(all, [run], undefined);
  }
  check();
  // Apollo runs all plugins' hooks at once, and has none after them.
  const setAndCheck = (name: string, value: string) => {
    set(name, value);
    if (/control|expires/i.test(name)) check();
    return headers;
  };
  Object.defineProperty(headers, 'set', { value: setAndCheck, configurable: true });
}
