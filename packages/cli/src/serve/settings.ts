import { createGate, type GateOptions, presets } from 'graphql-toll';
import { withDefaults } from '../../../core/src/internal.js';
import { boxes, type LimitValues, parseLimit, type Settings } from '../explorer/protocol.js';
import { describeError } from '../input-error.js';
import { HttpError } from './http-error.js';

/** The config with the page's preset and limits on top. */
export function applySettings(config: GateOptions, { preset, ...limits }: Settings): GateOptions {
  const parsed = Object.entries(limits).map(([name, text]) => {
    const limit = parseLimit(text);
    if (limit === undefined) throw new HttpError(400, `${name} must be a number of 0 or more, or "off".`);
    return [name, limit];
  });
  const options = { ...config, ...presetNamed(preset), ...Object.fromEntries(parsed) };
  try {
    createGate(options);
  } catch (error) {
    throw new HttpError(400, describeError(error));
  }
  return options;
}

export function limitValues(options: GateOptions): LimitValues {
  const inForce = withDefaults(options);
  const entries = boxes.map(({ limit }) => {
    const value = inForce[limit];
    return [limit, Number.isFinite(value) ? value : null];
  });
  return Object.fromEntries(entries);
}

function presetNamed(name: string | undefined): GateOptions {
  if (name === undefined) return {};
  const found = Object.entries(presets).find(([known]) => known === name);
  if (!found)
    throw new HttpError(400, `There is no such preset. Choose from ${Object.keys(presets).join(', ')}.`);
  return found[1];
}
