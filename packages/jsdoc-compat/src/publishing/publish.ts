import fs from 'node:fs';
import path from 'node:path';
import type { Doclet } from '@docweave/doclets';
import { importAnew, scanFolder } from '@docweave/files';
import {
  type OutputFile,
  type Project,
  type TemplateContext,
  allGuides,
  fileStemOf,
  redirectPage,
} from '@docweave/template-engine';
import type { HostedScope } from '../loading/hosted-scope.js';
import { addGuides } from '../modules/tutorial.js';
import { deepCopy } from '../modules/values.js';
import { present } from '../reading/doclet-list.js';
import type { Runtime } from '../runtime.js';
import { type Collection, createCollection } from './collection.js';
import { fileOfUrl, keepAddresses } from './former-addresses.js';
import { createRenamer, keepOnPages } from './names.js';
import { homeFolderOf, pageFolderOf } from './page-folder.js';
import { runToEnd } from './settle.js';

type Publish = (data: Collection, opts: unknown, tutorials: unknown) => unknown;

/** When each file below a folder was last changed, by its name there. */
function stamps(folder: string | undefined): Map<string, bigint> {
  if (!folder || !fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return new Map();
  const { files } = scanFolder(folder, Infinity, () => false, []);
  const nameOf = (file: string): string => path.relative(folder, file).replaceAll(path.sep, '/');
  return new Map(files.map((file) => [nameOf(file), fs.statSync(file, { bigint: true }).ctimeNs]));
}

/** A tutorial that shares its name with a symbol has an underscore after it under JSDoc, and once had none here. */
function tutorialRedirects({ guides }: Project, pages: ReadonlySet<string>): OutputFile[] {
  return allGuides(guides)
    .map(({ name }) => fileStemOf(`tutorial-${name}`))
    .filter((stem) => pages.has(`${stem}_.html`) && !pages.has(`${stem}.html`))
    .map((stem) => ({ path: `${stem}.html`, content: redirectPage(encodeURIComponent(`${stem}_.html`)) }));
}

async function loadPublish(file: string, scope: HostedScope): Promise<Publish> {
  const exported = Object(await scope.load(file, () => importAnew(file, performance.now()))) as {
    publish?: Publish;
    default?: object;
  };
  const holder: { publish?: Publish } = exported.publish ? exported : Object(exported.default);
  if (typeof holder.publish === 'function') return holder.publish.bind(holder);
  throw Object.assign(new Error(`${path.basename(file)} exports no publish function.`), {
    hint: 'Write exports.publish = function (data, opts, tutorials) { … }.',
  });
}

/** Runs a JSDoc template, which writes its own files, and tells afterwards which those were. */
export async function* publish(
  file: string,
  { project, print }: TemplateContext<unknown>,
  scope: HostedScope,
  runtime: Runtime,
): AsyncGenerator<OutputFile> {
  const { env, module, require } = runtime;
  const { destination } = env.opts;
  const folder = destination && destination !== 'console' ? path.resolve(env.pwd, String(destination)) : undefined;
  // A destination with an ending may be meant as the one file that the template writes.
  if (folder && !path.extname(folder)) fs.mkdirSync(folder, { recursive: true });
  const before = stamps(folder);

  const all = project.doclets ?? [];
  // The package view has chosen its symbols already, and its doclets are copies.
  const chosen = (): Doclet[] => [
    ...project.index.doclets.map((doclet) => present(deepCopy(doclet), runtime)),
    ...all.filter(({ kind }) => kind === 'package'),
  ];
  const doclets = project.packages ? chosen() : all;
  for (const doclet of doclets) if (doclet.unexported) doclet.access = 'private';
  keepOnPages(doclets, env);
  const data = createCollection(doclets, require<{ taffy(items: Doclet[]): Collection }>('@jsdoc/salty').taffy);
  const helper = module('util/templateHelper');
  helper.renamed = createRenamer(doclets, project.index);
  addGuides(project.guides, runtime);
  const run = await loadPublish(file, scope);
  await scope.runAsync(() => runToEnd(() => run(data, env.opts, module('tutorial/resolver').root)));

  const written = [...stamps(folder)].filter(([name, stamp]) => before.get(name) !== stamp).map(([name]) => name);
  // Its result then went to standard output, which must carry nothing else.
  if (written.length === 0) print('');
  for (const name of written) yield { path: name, saved: true };
  const pagesIn = (prefix: string): Set<string> =>
    new Set(written.filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length)));
  const { longnameToUrl } = helper;
  const prefix = pageFolderOf(written, new Set(Object.values(longnameToUrl).map(fileOfUrl)));
  const site = { folder: path.join(folder ?? '', prefix), pages: pagesIn(prefix), longnameToUrl };
  for (const redirect of keepAddresses(doclets, site)) yield { ...redirect, path: prefix + redirect.path };
  for (const each of new Set([prefix, homeFolderOf(written)]))
    for (const redirect of tutorialRedirects(project, pagesIn(each))) yield { ...redirect, path: each + redirect.path };
}
