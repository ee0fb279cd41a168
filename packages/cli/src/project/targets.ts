// Decides which files are measured against which schema. The command line wins, and the project's config fills in the rest.

import type { ModelFlags } from '../flags.js';
import { InputError } from '../input-error.js';
import { findFiles, targetOf } from '../load/find-files.js';
import { type Documents, OPERATION_EXTENSIONS } from '../operations/load.js';
import type { ProjectEntry } from './entry.js';
import { readProjects, readRelayBeside } from './find-projects.js';
import { clientSchemaOf, documentsOf, urlsOf } from './sources.js';

/** Documents that share a schema. */
export interface Target extends Documents {
  /** Undefined if the schema is that of `--schema`. */
  readonly project?: ProjectEntry | undefined;
}

const NO_CONFIG = 'There is no .graphqlrc, graphql.config, relay.config or codegen file';

export async function findTargets(
  patterns: readonly string[],
  flags: ModelFlags,
  onError: (error: InputError) => void,
): Promise<Target[]> {
  const named = await findFiles(patterns, OPERATION_EXTENSIONS, onError);
  if (flags.schema && patterns.length > 0 && flags.project === undefined) {
    const clientSchema = await clientSchemaOf(...(await readRelayBeside()));
    return [{ own: named, lenders: [], clientSchema }];
  }
  const owners: Target[] = [];
  for (const project of await findProjects(flags)) {
    const { base } = project.documentsFrom ?? project;
    owners.push({
      project,
      own: await documentsOf(project),
      lenders: base ? await documentsOf(base) : [],
      clientSchema: await clientSchemaOf(project),
    });
  }
  const all = patterns.length > 0 ? share(named, owners, onError) : owners;
  const targets = all.filter(({ own }) => own.length > 0);
  if (targets.length === 0 && patterns.length === 0) {
    throw new InputError(
      'It gives no documents to check. Add "documents", or name the files.',
      owners[0]?.project,
    );
  }
  if (!flags.schema) {
    if (flags.header) requireOneServer(targets);
    return targets;
  }
  const union = <Key extends keyof Documents>(key: Key) => [
    ...new Set(targets.flatMap((target): readonly Documents[Key][number][] => target[key])),
  ];
  return [{ own: union('own'), lenders: union('lenders'), clientSchema: union('clientSchema') }];
}

/** The one project that a command with no files works on. Undefined if `--schema` names the schema. */
export async function findOnlyProject(flags: ModelFlags): Promise<ProjectEntry | undefined> {
  if (flags.schema) return undefined;
  const projects = await findProjects(flags);
  const project = mainOf(projects);
  if (project) return project;
  throw new InputError(`Choose a project with --project: ${namesOf(projects)}.`, projects[0]);
}

async function findProjects({ schema, project: name }: ModelFlags): Promise<ProjectEntry[]> {
  const projects = await readProjects();
  if (projects.length === 0) {
    if (name !== undefined) throw new InputError(`${NO_CONFIG}, so --project means nothing here.`);
    const missing = schema ? "missing required argument 'files'" : 'Pass the schema with --schema';
    throw new InputError(`${missing}. ${NO_CONFIG} to take ${schema ? 'them' : 'it'} from.`);
  }
  const chosen = projects.filter((project) => name === undefined || project.name === name);
  if (chosen.length > 0) return chosen;
  throw new InputError(`No project is named "${name}". Found: ${namesOf(projects)}.`, projects[0]);
}

/** Gives each named file to the projects whose documents hold it, or else to the main project. */
function share(
  files: readonly string[],
  owners: readonly Target[],
  onError: (error: InputError) => void,
): Target[] {
  const projects = owners.flatMap(({ project }) => project ?? []);
  const main = mainOf(projects);
  const held = owners.map(
    (owner) => new Set(owner.own.filter((one) => typeof one === 'string').map(targetOf)),
  );
  const strays = new Set(files.filter((file) => !held.some((documents) => documents.has(targetOf(file)))));
  const [stray] = strays;
  if (stray && !main) {
    const others = strays.size > 1 ? `, nor ${strays.size - 1} more of the files` : '';
    const reason = `No project's documents hold it${others}. Choose one with --project: ${namesOf(projects)}.`;
    onError(new InputError(reason, { file: stray }));
  }
  return owners.map((owner, index) => ({
    ...owner,
    own: files.filter((file) =>
      strays.has(file) ? owner.project === main : held[index]?.has(targetOf(file)),
    ),
    lenders: [...owner.own, ...owner.lenders],
  }));
}

/** `--header` often holds a token, which one server must not learn because another needs it. */
function requireOneServer(targets: readonly Target[]): void {
  const urls = targets.flatMap(({ project }) => (project ? urlsOf(project) : []));
  const origins = new Set(urls.map((url) => (URL.canParse(url) ? new URL(url).origin : url)));
  if (origins.size > 1) {
    throw new InputError('--header would go to the servers of several projects. Choose one with --project.');
  }
}

/** The only project, or the one named `default`. */
export function mainOf(projects: readonly ProjectEntry[]): ProjectEntry | undefined {
  return projects.length === 1 ? projects[0] : projects.find(({ name }) => name === 'default');
}

const namesOf = (projects: readonly ProjectEntry[]) => projects.map(({ name }) => name).join(', ');
