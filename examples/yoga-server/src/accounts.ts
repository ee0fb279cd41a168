export interface Account {
  readonly id: string;
  readonly permissions: readonly string[];
}

export interface Context {
  /** Undefined for an anonymous caller. */
  readonly account?: Account | undefined;
}

/** Demo keys. A real server would look up a hash of the key in its database. */
const accounts = new Map<unknown, Account>([
  ['demo-reader', { id: 'reader', permissions: [] }],
  ['demo-staff', { id: 'staff', permissions: ['sales:read'] }],
]);

interface Transport {
  readonly request?: Request;
  readonly connectionParams?: Readonly<Record<string, unknown>>;
}

/** Reads the API key from a header, or from a WebSocket's connection parameters. An unknown key is anonymous. */
export function createContext({ request, connectionParams }: Transport): Context {
  return { account: accounts.get(request?.headers.get('x-api-key') ?? connectionParams?.['x-api-key']) };
}
