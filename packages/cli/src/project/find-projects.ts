import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord } from '../../../core/src/internal.js';
import { describeError } from '../input-error.js';
import { projectFolders } from '../load/config.js';
import { printMessage } from '../output/terminal.js';
import { CODEGEN_CONFIG_FILES, codegenProjects } from './codegen-config.js';
import type { ProjectEntry } from './entry.js';
import { GRAPHQL_CONFIG_FILES, graphqlConfigProjects } from './graphql-config.js';
import { RELAY_CONFIG_FILES, relayProjects } from './relay-config.js';
import { readSettingsFile } from './settings-file.js';
import { documentsKeyOf } from './sources.js';

/** The projects of the nearest graphql-config file, or else Relay config, or else codegen config. None if there is none. */
export async function readProjects(): Promise<ProjectEntry[]> {
  const projects = await readNearest(GRAPHQL_CONFIG_FILES, 'graphql', graphqlConfigProjects);
  if (projects.length === 0) {
    const relay = await readNearest(RELAY_CONFIG_FILES, 'relay', relayProjects);
    return relay.length > 0 ? relay : readNearest(CODEGEN_CONFIG_FILES, 'codegen', codegenProjects);
  }
  const relay = await readRelayBeside();
  return projects.map((project) => withRelay(project, projects.length === 1 && relay.length === 1, relay));
}

/** Relay's projects where something else names the schema. They only add to that, so a fault in them stops nothing. */
export function readRelayBeside(): Promise<ProjectEntry[]> {
  return readNearest(RELAY_CONFIG_FILES, 'relay', relayProjects).catch((error) => {
    printMessage('warning', `Relay's config is passed over. ${describeError(error)}`);
    return [];
  });
}

/** A graphql-config beside Relay's is often for the editor alone. It can't say which part of the schema is the client's. */
function withRelay(project: ProjectEntry, isOnly: boolean, relay: readonly ProjectEntry[]): ProjectEntry {
  const twin = relay.find(({ name }) => isOnly || name === project.name);
  if (!twin) return project;
  const hasDocuments = documentsKeyOf(project) !== undefined;
  return { ...project, relay: twin.relay, documentsFrom: hasDocuments ? undefined : twin };
}

/** In `package.json`, the settings are under `key`. */
async function readNearest(
  names: readonly string[],
  key: string,
  projectsIn: (config: unknown, file: string) => ProjectEntry[],
): Promise<ProjectEntry[]> {
  for (const folder of projectFolders()) {
    for (const name of names.filter((candidate) => existsSync(join(folder, candidate)))) {
      const file = join(folder, name);
      const content = await readSettingsFile(file);
      if (name !== 'package.json') return projectsIn(content, file);
      if (isRecord(content) && isRecord(content[key])) return projectsIn(content[key], file);
    }
  }
  return [];
}
