// The second check for subscriptions. Mercurius tells no hook their variables, so it is made in the field's
// `subscribe` function, which is wrapped in place.
import type { FastifyInstance } from 'fastify';
import {
  type DocumentNode,
  type ExecutionResult,
  type GraphQLFieldResolver,
  type GraphQLSchema,
  locatedError,
} from 'graphql';
import {
  abandon,
  admit,
  mapStream,
  offerMeter,
  type Settings,
  settle,
} from '../../core/src/adapters/index.js';
import { type EventSettler, eventSettler } from './events.js';
import { transportFacts } from './reply.js';
import { variablesAsSent } from './variables.js';

type Subscribe = GraphQLFieldResolver<unknown, unknown>;

interface Subscription {
  readonly document: DocumentNode;
  isChecked?: boolean;
  settleEvent?: EventSettler;
}

export function checkSubscriptions({ graphql }: FastifyInstance, settings: Settings): void {
  // Resolvers get a copy of the context that hooks get, and the copy has this key too.
  const SUBSCRIPTION = Symbol('graphql-toll.subscription');
  type Context = { [SUBSCRIPTION]?: Subscription };
  // `extendSchema` makes new fields, with the functions of the old ones.
  const wrappers = new WeakSet<Subscribe>();

  const checked =
    (subscribe: Subscribe): Subscribe =>
    async (root, args, context, info) => {
      const subscription = (context as Context | undefined)?.[SUBSCRIPTION];
      // Another server has the same schema, or this wrapper lies inside someone else's, which we have wrapped again.
      if (subscription === undefined || subscription.isChecked) return subscribe(root, args, context, info);
      subscription.isChecked = true;
      const run = await admit(settings, {
        schema: info.schema,
        document: subscription.document,
        variables: variablesAsSent(info),
        operationName: info.operation.name?.value,
        context,
        ...transportFacts(context as object),
        isAsync: true,
      });
      if (run.answer) throw run.answer.result.errors?.[0];
      run.hasBegun = true;
      offerMeter(run);
      try {
        const source = (await subscribe(root, args, context, info)) as AsyncIterable<unknown> | undefined;
        if (source instanceof Error) throw source;
        const iterator = source?.[Symbol.asyncIterator]?.();
        // graphql has its own words for a source that is no stream.
        if (iterator === undefined) return source;
        subscription.settleEvent = await eventSettler(run, iterator);
        const events = { [Symbol.asyncIterator]: () => iterator };
        return mapStream(
          events,
          (event) => event,
          (isCancelled) => abandon(run, isCancelled ? 'aborted' : 'abandoned'),
        );
      } catch (error) {
        await settle(run, { errors: [locatedError(error, info.fieldNodes, [info.path.key])] });
        throw error;
      } finally {
        if (subscription.settleEvent === undefined) abandon(run);
      }
    };

  function wrapFields(schema: GraphQLSchema) {
    for (const field of Object.values(schema.getSubscriptionType()?.getFields() ?? {})) {
      if (field.subscribe === undefined || wrappers.has(field.subscribe)) continue;
      field.subscribe = checked(field.subscribe);
      wrappers.add(field.subscribe);
    }
  }

  graphql.addHook('preSubscriptionExecution', async (schema, document, context) => {
    wrapFields(schema);
    (context as Context)[SUBSCRIPTION] = { document };
  });

  // Mercurius sends the object that it passed, whatever a hook returns.
  graphql.addHook('onSubscriptionResolution', async (event, context) => {
    Object.assign(event, await (context as Context)[SUBSCRIPTION]?.settleEvent?.(event as ExecutionResult));
  });
}
