import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { readSettings, type Status } from '../explorer/protocol.js';
import { describeError } from '../input-error.js';
import { HttpError } from './http-error.js';
import type { Log } from './log.js';
import { readOperationRequest } from './request-body.js';
import { findForeignness } from './same-origin.js';
import type { Served } from './site.js';

interface RouterOptions {
  readonly host: string;
  readonly pageFiles: ReadonlyMap<string, string>;
  readonly served: Served;
  readonly log: Log;
}

const commonHeaders = {
  // CodeMirror adds its own style element.
  'content-security-policy':
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'; " +
    "form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cache-control': 'no-store',
};

const contentTypes: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export function createRouter(options: RouterOptions): RequestListener {
  return async (request, response) => {
    for (const [name, value] of Object.entries(commonHeaders)) response.setHeader(name, value);
    try {
      await route(request, response, options);
    } catch (error) {
      const message = describeError(error);
      if (!(error instanceof HttpError)) options.log('error', `A request failed: ${message}`);
      if (response.headersSent) response.destroy();
      else sendJson(response, { errors: [{ message }] }, error instanceof HttpError ? error.status : 500);
    }
  };
}

async function route(
  request: IncomingMessage,
  response: ServerResponse,
  options: RouterOptions,
): Promise<void> {
  const foreignness = findForeignness(request, options.host);
  if (foreignness) throw new HttpError(403, foreignness);

  const [path = '/', ...search] = (request.url ?? '/').split('?');
  const settings = readSettings(new URLSearchParams(search.join('?')));
  const { site, problem } = options.served;
  const allow = (...methods: string[]) => {
    if (methods.includes(request.method ?? '')) return;
    response.setHeader('allow', methods.join(', '));
    throw new HttpError(405, `Use ${methods[0]} here.`);
  };

  // The terminal shows the endpoint as a link, and it has no page of its own.
  if (
    request.url === '/graphql' &&
    request.method === 'GET' &&
    request.headers.accept?.includes('text/html')
  ) {
    return void response.writeHead(302, { location: './' }).end();
  }
  if (path === '/graphql') return site.endpointFor(settings).handle(request, response);
  if (path === '/api/quote') {
    allow('POST');
    const operation = await readOperationRequest(request);
    return sendJson(response, await site.endpointFor(settings).quote(operation));
  }

  allow('GET', 'HEAD');
  if (path === '/api/status') {
    const status: Status = { revision: site.info.revision, problem, warnings: [...site.warnings] };
    return sendJson(response, status);
  }
  if (path === '/api/project') return sendJson(response, site.info);

  const name = path === '/' ? 'index.html' : path.slice(1);
  const file = options.pageFiles.get(name);
  if (file === undefined)
    throw new HttpError(404, 'Nothing is here. The explorer is at /, and the endpoint at /graphql.');
  response
    .writeHead(200, { 'content-type': `${contentTypes[extname(name)] ?? 'text/plain'}; charset=utf-8` })
    .end(file);
}

function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  const text = JSON.stringify(body);
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' }).end(text);
}
