import type { Plugin } from '@envelop/core';
import type { Gate, GateOptions } from 'graphql-toll';
import { gateOf } from '../../core/src/adapters/index.js';
import { documentHooks } from './document.js';
import { executionHooks } from './execution.js';
import type { Setup } from './setup.js';
import { yogaHooks } from './yoga.js';

/** It adds nothing to the context, so it fits any list of Envelop's or Yoga's plugins. */
export type ComplexityPlugin = Pick<Plugin<object>, 'onParse' | 'onValidate' | 'onExecute' | 'onSubscribe'>;

/**
 * Keeps GraphQL Yoga or bare Envelop safe from expensive operations. It checks each document and each request, and
 * counts the work as it runs. It takes options, or a gate to share with other transports. A wrong option throws a
 * `TypeError`.
 */
export function useComplexity<Context extends object = object>(
  options: GateOptions<Context> | Gate<Context> = {},
): ComplexityPlugin {
  const setup: Setup = { ...gateOf(options as GateOptions | Gate), isYoga: false, hasLastPlugin: false };
  const yoga = yogaHooks(setup);
  const document = documentHooks(setup);
  const execution = executionHooks(setup, yoga);
  const last = { ...yoga.lastHooks, ...document.lastHooks, ...execution.lastHooks };
  const plugin: Plugin<object> = {
    ...yoga.hooks,
    ...document.hooks,
    ...execution.hooks,

    // Wherever the user has listed this plugin, some steps must follow every cache, and one must be next to the executor.
    onPluginInit({ plugins }) {
      // Inserting a plugin ahead of this one has Envelop call it again.
      if (plugins.includes(last)) return;
      const engine = plugins.findIndex((other) => other !== plugin && other?.onExecute);
      plugins.splice(engine === -1 ? plugins.length : engine + 1, 0, execution.innerHooks);
      plugins.push(last);
      setup.hasLastPlugin = true;
    },
  };
  return plugin;
}
