import { mustRun, type Project } from './install.js';

/** The files of the installed graphql-toll that a new process runs to load `entryPoint` by `import` or `require`. */
export async function importedFiles(project: Project, entryPoint: string, loader: string): Promise<string[]> {
  await project.write({
    'imported-files.cjs': `
      const session = new (require('node:inspector').Session)();
      const urls = [];
      session.connect();
      session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
      session.post('Debugger.enable');
      Promise.resolve(${loader}('${entryPoint}')).then(() => console.log(urls.join('\\n')));`,
  });
  const urls = await mustRun(project.dir, process.execPath, ['imported-files.cjs']);
  return urls.split('\n').filter((url) => url.includes('/node_modules/graphql-toll/'));
}
