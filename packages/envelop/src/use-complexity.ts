import type { Plugin } from '@envelop/core';
import { createGate, type Gate, type GateOptions } from 'graphql-toll';
import { gateOf } from '../../core/src/gate/server-gate.js';
import { documentHooks } from './document.js';
import { executionHooks } from './execution.js';
import type { Setup } from './setup.js';
import { yogaHooks } from './yoga.js';

/** It adds nothing to the context, so it fits any list of Envelop's or Yoga's plugins. */
export type ComplexityPlugin = Pick<Plugin<object>, 'onParse' | 'onValidate' | 'onExecute' | 'onSubscribe'>;

/**
 * Limits complexity and depth in GraphQL Yoga or bare Envelop. It checks each document as it is validated, and
 * each request just before it runs. It takes options, or a gate to share with other transports. A wrong option
 * throws a `TypeError`.
 */
export function useComplexity<Context extends object = object>(
  options: GateOptions<Context> | Gate<Context> = {},
): ComplexityPlugin {
  const setup: Setup = {
    gate: gateOf(options as GateOptions | Gate, createGate),
    isYoga: false,
    hasLastPlugin: false,
  };
  const yoga = yogaHooks(setup);
  const document = documentHooks(setup);
  const execution = executionHooks(setup, yoga);
  const plugin: Plugin<object> = {
    ...yoga.hooks,
    ...document.hooks,
    ...execution.hooks,

    // Some steps must follow every cache and executor, wherever the user has listed this plugin.
    onPluginInit({ plugins }) {
      plugins.push({ ...document.lastHooks, ...execution.lastHooks });
      setup.hasLastPlugin = true;
    },
  };
  return plugin;
}
