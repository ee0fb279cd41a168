import { createGatewayRuntime, type GatewayRuntime } from '@graphql-hive/gateway-runtime';
import http from '@graphql-mesh/transport-http';
import type { GateOptions } from 'graphql-toll';
import { useComplexity } from 'graphql-toll/envelop';

/** `plugins` is the same in the `gateway.config.ts` of Hive's command. */
export function createHiveGateway(supergraph: string, limits: GateOptions = {}): GatewayRuntime {
  return createGatewayRuntime({
    supergraph,
    transports: { http },
    logging: false,
    plugins: () => [useComplexity(limits)],
  });
}
