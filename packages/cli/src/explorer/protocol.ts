// What the page and the debug server agree on. Both import this file.
import type { GraphQLFormattedError } from 'graphql';
import type { Explanation, ExplanationNode, Violation } from 'graphql-toll';
import { forEachLimit } from '../../../core/src/internal.js';
import { runLimits } from '../run-limits.js';

/** Where a field is written in the operation. */
export type Location = ExplanationNode['location'];

/** One with no `measure` is counted only for its limit. An explanation lacks it, so a quote has it in `counts`. */
export const measures = Object.values(
  forEachLimit(({ measure, name, label, code }) => ({ measure, limit: name, label, code })),
);

/** Each limit that has a box on the page. */
export const boxes = [...measures, ...runLimits];

export type BoxName = (typeof boxes)[number]['limit'];

/** What the page changes about the server's config, as typed. It travels in the query string. */
export type Settings = Partial<Record<BoxName | 'preset', string>>;

const settingNames: readonly (keyof Settings)[] = ['preset', ...boxes.map(({ limit }) => limit)];

export function readSettings(params: URLSearchParams): Settings {
  const settings: Settings = {};
  for (const name of settingNames) {
    const text = params.get(name)?.trim();
    if (text) settings[name] = text;
  }
  return settings;
}

/** Where the owner changes a limit. What is typed in a box overrides the config, and there may be no config. */
export function placeOfLimit(settings: Settings, hasConfig: boolean, name: string): string {
  const box = boxes.find(({ limit }) => limit === name && (settings[limit] !== undefined || !hasConfig));
  if (box) return `in the "${box.label}" box`;
  return hasConfig ? 'in the config' : 'in a config file';
}

/** Reads `5000`, `5,000`, `.5` or `5e3`. Anything else is undefined, and so is a number too large to hold. */
export function parseAmount(text: string): number | undefined {
  const isNumeral = /^((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  const amount = Number(text.replaceAll(',', ''));
  return isNumeral && Number.isFinite(amount) ? amount : undefined;
}

/** Reads an amount, or `off`. */
export function parseLimit(text: string): number | undefined {
  return /^(off|infinity)$/i.test(text) ? Number.POSITIVE_INFINITY : parseAmount(text);
}

/** `null` is a limit that is off, since JSON has no `Infinity`. */
export type LimitValues = Record<BoxName, number | null>;

export interface OperationRequest {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>> | undefined;
  readonly operationName?: string | undefined;
}

export interface Sample extends OperationRequest {
  readonly title: string;
}

/** `GET /api/status` */
export interface Status {
  /** Changes each time the schema or the config is loaded. */
  readonly revision: string;
  /** Says that the latest change to the files could not be loaded, and why. */
  readonly problem?: string | undefined;
  /** The warnings that the terminal got for the version in use. */
  readonly warnings: readonly string[];
}

/** `GET /api/project` */
export interface ProjectInfo {
  readonly revision: string;
  readonly name: string;
  /** The config file in use, if there is one. */
  readonly configName?: string | undefined;
  readonly sdl: string;
  readonly limits: LimitValues;
  readonly presets: readonly string[];
  readonly samples: readonly Sample[];
}

/** `POST /api/quote`: what `/graphql` would do with a request, found without running it. */
export interface Quote {
  readonly outcome: 'pass' | 'refuse' | 'invalid';
  /** What a client would get. */
  readonly errors: readonly GraphQLFormattedError[];
  /** What the server would log and keep from the client, such as an estimator's exception. */
  readonly serverErrors: readonly string[];
  readonly limits: LimitValues;
  readonly hasConfig: boolean;
  /** The named operations in the document. Left out if it doesn't parse. */
  readonly operationNames?: readonly string[] | undefined;
  /** The one that was measured: the one asked for, or else the first. */
  readonly operationName?: string | undefined;
  readonly explanation?: Explanation | undefined;
  /** By limit, what is counted only for that limit. */
  readonly counts?: Partial<Record<BoxName, number>> | undefined;
  /** For a refusal, the changes to the operation or to the config that would let it pass. */
  readonly fixes: readonly string[];
  /** Set if the sizes that it asks for take it over `maxActualComplexity`. */
  readonly stopWarning?: string | undefined;
  /** What to do if a run is stopped. Set if the estimate, with or without a guess, is over `maxActualComplexity`. */
  readonly stopAdvice?: string | undefined;
  /** Left out when nothing was guessed. */
  readonly advice?: Advice | undefined;
  /** The config's `listSizes` option with an entry for each guess that one would help. Left out if none would. */
  readonly listSizes?: string | undefined;
}

/** What an estimate guessed, and what to do about it. */
export interface Advice {
  readonly title: string;
  readonly notes: readonly string[];
  /** Text for the config file, and where it goes. */
  readonly paste?: { readonly instruction: string; readonly text: string } | undefined;
}

/** `extensions.debug` in a result from `/graphql`. Most results have none. */
export interface DebugExtension {
  /** The estimate and the actual cost, where `extensions.complexity` lacks them: under `revealLimits`, and in an event. */
  readonly value?: number;
  readonly actual?: number;
  readonly warning?: string;
  /** What a stop's error would have in its extensions, when `revealLimits` or `formatError` may keep it out. */
  readonly stop?: Pick<Violation, 'code' | 'coordinate' | 'limit' | 'value'>;
}
