import type { FastifyInstance, FastifyPluginAsync } from 'fastify';
import type { Gate, GateOptions } from 'graphql-toll';
import type { MercuriusContext } from 'mercurius';
import { gateOf } from '../../core/src/adapters/index.js';
import { checkDocuments } from './documents.js';
import { checkOperations } from './operations.js';
import { checkSubscriptions } from './subscriptions.js';

/**
 * Limits complexity and depth in Mercurius. Register it after Mercurius, with options or with a gate to share with
 * other transports. A wrong option stops the server from starting, with a `TypeError`.
 */
export const complexityPlugin: FastifyPluginAsync<GateOptions<MercuriusContext> | Gate<MercuriusContext>> =
  Object.assign(register, {
    // What the fastify-plugin package would set: the plugin acts on the instance that registers it.
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: 'graphql-toll',
  });

async function register(
  instance: FastifyInstance,
  given: GateOptions<MercuriusContext> | Gate<MercuriusContext>,
) {
  const app = ownerOfMercurius(instance);
  const { gate, settings } = gateOf(given as GateOptions | Gate);
  checkDocuments(app, gate);
  checkOperations(app, settings);
  checkSubscriptions(app, settings);
}

/** A Fastify instance inherits from the one that registered it, and Mercurius's routes use their own. */
function ownerOfMercurius(instance: FastifyInstance): FastifyInstance {
  for (let app = instance; app !== null; app = Object.getPrototypeOf(app)) {
    if (Object.hasOwn(app, 'graphql')) return app;
  }
  throw new TypeError('graphql-toll found no Mercurius. Register complexityPlugin after Mercurius.');
}
