import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import {
  type GraphQLOutputType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isListType,
  isObjectType,
  isScalarType,
} from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';

const SAMPLES: Record<string, unknown> = { Int: 1, Float: 1, Boolean: true };

/** How a resolver of objects gives its value. */
export type Delivery = (value: unknown) => unknown;

/** Every resolver returns a constant, and every list has three items: little more than a server must do. */
export function withInstantResolvers(schema: GraphQLSchema, deliver?: Delivery): GraphQLSchema {
  const sampleOf = (type: GraphQLOutputType): unknown => {
    const nullable = getNullableType(type);
    if (isListType(nullable)) return Array(3).fill(sampleOf(nullable.ofType));
    if (isEnumType(nullable)) return nullable.getValues()[0]?.value;
    if (isScalarType(nullable)) return SAMPLES[nullable.name] ?? 'text';
    return { __typename: (isAbstractType(nullable) ? schema.getPossibleTypes(nullable)[0] : nullable)?.name };
  };
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith('__')) continue;
    for (const field of Object.values(type.getFields())) {
      const value = sampleOf(field.type);
      field.resolve =
        deliver && isCompositeType(getNamedType(field.type)) ? () => deliver(value) : () => value;
    }
  }
  return schema;
}

export interface Server {
  /** Resolves to the response's body. */
  send(body: string): Promise<string>;
  close(): void;
}

/** Yoga on loopback, and the leanest client there is: one socket, one request at a time. */
export async function startServer(schema: GraphQLSchema, plugins: Plugin[]): Promise<Server> {
  const server = createServer(
    { keepAliveTimeout: 0 },
    createYoga({ schema, plugins, logging: false }),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const socket = connect((server.address() as AddressInfo).port, '127.0.0.1')
    .setNoDelay()
    .setEncoding('latin1');
  let received = '';
  let answer = (_body: string) => {};
  socket.on('data', (chunk) => {
    received += chunk;
    const start = received.indexOf('\r\n\r\n') + 4;
    const length = Number(/content-length: (\d+)/i.exec(received)?.[1]);
    if (start < 4 || !(received.length >= start + length)) return;
    answer(received.slice(start));
    received = '';
  });
  return {
    send: (body) =>
      new Promise((resolve) => {
        answer = resolve;
        const headers = `host: localhost\r\ncontent-type: application/json\r\ncontent-length: ${body.length}`;
        socket.write(`POST /graphql HTTP/1.1\r\n${headers}\r\n\r\n${body}`, 'latin1');
      }),
    close() {
      socket.destroy();
      server.close();
    },
  };
}
