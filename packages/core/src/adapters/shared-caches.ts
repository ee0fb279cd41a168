// A response that a shared cache may store must have nothing in it that depends on the caller.

import type { Run } from '../gate/run.js';
import type { ResponseHeaders } from './headers.js';
import { isPersonal } from './personal.js';

const CACHE_HEADERS = ['', 'cdn-', 'cloudflare-cdn-', 'netlify-cdn-', 'vercel-cdn-']
  .map((cache) => `${cache}cache-control`)
  .concat('surrogate-control');

const says = (rules: unknown, pattern: RegExp) => pattern.test(String(rules));
const forbids = (rules: unknown) => says(rules, /\b(private|no-store)\b(?!=)/i);
const allows = (rules: unknown) => says(rules, /\b(public|s-maxage|max-age)\b/i) && !forbids(rules);

const allowsSharing = (headers: ResponseHeaders) =>
  CACHE_HEADERS.some((name) => allows(headers.get(name))) ||
  (Date.parse(headers.get('expires') as string) > Date.now() && !forbids(headers.get('cache-control')));

function forbidStoring(headers: ResponseHeaders): void {
  for (const name of CACHE_HEADERS) headers.delete(name);
  headers.set('cache-control', 'no-store');
}

/** Makes a response's headers fit for the caches that they invite. Returns whether its body must be made so too. */
export function mustBeImpersonal(headers: ResponseHeaders, runs: readonly Run[]): boolean {
  const isOwn = ({ answer, meter, settings }: Run) => answer ?? meter?.error ?? isPersonal(settings);
  if (!runs.some(isOwn) || !allowsSharing(headers)) return false;
  // Another caller, or the same one later, may get the data.
  if (runs.some(({ answer, meter }) => answer ?? meter?.error)) {
    forbidStoring(headers);
    return false;
  }
  if (runs.some(({ batch }) => batch.rateLimits))
    for (const name of ['ratelimit', 'ratelimit-policy']) headers.delete(name);
  return runs.some(({ settings, shown }) => shown && isPersonal(settings));
}

/**
 * A body with only what any caller may see. The text is edited, since parsing it would round large numbers. If it is
 * not there to edit, as in a stream, the response may not be stored.
 */
export function textForAnyone(
  headers: ResponseHeaders,
  runs: readonly Run[],
  body: unknown,
): string | undefined {
  const textOf = (complexity: object) => `"complexity":${JSON.stringify(complexity)}`;
  let text = typeof body === 'string' ? body : undefined;
  for (const { shown } of runs) {
    if (shown === undefined) continue;
    const { value, depth } = shown;
    text = text?.includes(textOf(shown)) ? text.replace(textOf(shown), textOf({ value, depth })) : undefined;
  }
  if (text === undefined) forbidStoring(headers);
  else headers.delete('content-length');
  return text;
}
