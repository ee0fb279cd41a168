import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

/**
 * Says why a request must be refused, if it must. The server runs the user's resolvers and shows the user's
 * schema, so no other site that is open in the same browser may reach it.
 */
export function findForeignness({ headers, method, url }: IncomingMessage, host: string): string | undefined {
  if (!isOwnHost(headers.host ?? '', host)) {
    return 'The Host header names another server. To use that name, start the server with it as --host.';
  }
  const isOtherOrigin =
    headers.origin !== undefined && headers.origin.toLowerCase() !== `http://${headers.host}`.toLowerCase();
  // An image or a form sends no Origin with GET. Following a shared link to the page is fine.
  const isOtherSite = ['cross-site', 'same-site'].includes(String(headers['sec-fetch-site']));
  const opensPage =
    method === 'GET' && url?.split('?')[0] === '/' && headers['sec-fetch-dest'] === 'document';
  return isOtherOrigin || (isOtherSite && !opensPage)
    ? 'Requests from other origins are refused.'
    : undefined;
}

/** Any port will do, since tunnels and containers change it. DNS rebinding needs a name, whatever the port. */
function isOwnHost(header: string, host: string): boolean {
  const [, ipv6, other] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header.toLowerCase()) ?? [];
  const name = ipv6 ?? other ?? '';
  if (['localhost', '127.0.0.1', '::1', host.toLowerCase()].includes(name)) return true;
  const listensEverywhere = host === '0.0.0.0' || host === '::';
  return listensEverywhere && (isIP(name) !== 0 || name === hostname().toLowerCase());
}
