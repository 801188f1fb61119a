import path from 'node:path';
import { type Api, type Doclet, describeApi } from '@docweave/doclets';
import type { Project } from './project.js';

/** The folder that places are relative to. A way up out of `cwd` would spell out the machine's folders. */
function rootOf({ sources }: Project, cwd: string): string {
  const [first] = sources;
  const isInside = sources.every((source) => source.path.startsWith(path.join(cwd, path.sep)));
  return !first || isInside ? cwd : path.resolve(first.path, ...first.name.split('/').map(() => '..'));
}

/** A project's API in the format of `api.json`. */
export function apiOf(project: Project, cwd: string, urlOf?: (doclet: Doclet) => string | undefined): Api {
  const { name, version } = project.package ?? {};
  const own = typeof name === 'string' ? [{ name, version, entryPoints: [] }] : [];
  return describeApi(project.index, { packages: project.packages ?? own, root: rootOf(project, cwd), urlOf });
}
