import { randomUUID } from 'node:crypto';
import { type GateOptions, presets } from 'graphql-toll';
import type { ProjectInfo, Settings } from '../explorer/protocol.js';
import { isRead } from './config-file.js';
import { createEndpoint, type Endpoint } from './endpoint.js';
import type { Log } from './log.js';
import { printSdl } from './print-sdl.js';
import type { Project } from './project.js';
import { generateSamples } from './samples/generate.js';
import { applySettings, limitValues } from './settings.js';

/** All that is served for one version of the project. */
export interface Site {
  readonly project: Project;
  readonly info: ProjectInfo;
  /** Those of loading the files, and those that the engine has given since. */
  readonly warnings: ReadonlySet<string>;
  /** Throws an `HttpError` for a wrong setting. */
  endpointFor(settings: Settings): Endpoint;
}

/** The last version that loaded, and why it is out of date, if it is. */
export interface Served {
  site: Site;
  problem?: string | undefined;
}

const endpointsKept = 8;

/** Each choice of settings gets its own Yoga, so one tab's limits never reach another's, nor its cached verdicts. */
export async function createSite(project: Project, log: Log): Promise<Site> {
  const { name, schema, configFile } = project;
  const warnings = new Set<string>();
  const warn = (message: string) => {
    if (!warnings.has(message)) log('warning', message);
    warnings.add(message);
  };
  project.warnings.forEach(warn);
  const config: GateOptions = {
    ...project.config,
    onWarning: warn,
    onError: (error) => log('error', error.message),
  };
  const endpoints = new Map<string, Endpoint>();

  const info: ProjectInfo = {
    revision: randomUUID(),
    name,
    configName: isRead(configFile) ? configFile.name : undefined,
    sdl: printSdl(schema),
    limits: limitValues(config),
    presets: Object.keys(presets),
    samples: project.samples ?? (await generateSamples(schema, endpointFor({}).quote)),
  };
  return { project, info, warnings, endpointFor };

  function endpointFor(settings: Settings): Endpoint {
    const key = JSON.stringify(settings);
    const endpoint =
      endpoints.get(key) ?? createEndpoint(schema, applySettings(config, settings), settings, configFile);
    if (!endpoints.has(key) && endpoints.size >= endpointsKept) endpoints.clear();
    endpoints.set(key, endpoint);
    return endpoint;
  }
}
