import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';
import { dataScript } from './machine-files.js';
import { type Site, packageFile } from '../site.js';

interface StaticFiles {
  include?: string[];
  paths?: string[];
  exclude?: string[];
  includePattern?: string;
  excludePattern?: string;
}

/** The site's stylesheet and script, each joined from its parts so that a page makes few requests. */
export function ownFiles({ t }: Site): OutputFile[] {
  const join = (folder: string): string =>
    fs
      .readdirSync(packageFile(`static/${folder}`))
      .sort()
      .map((name) => fs.readFileSync(packageFile(`static/${folder}/${name}`), 'utf8'))
      .join('\n');
  const script = join('scripts');
  // Only the labels that the script has, and that are translated.
  const quoted = Array.from(script.matchAll(/'([^'\n]*)'/g), ([, text = '']) => [text, t(text)]);
  const labels = quoted.filter(([text, translated]) => text !== translated);
  const start = labels.length ? dataScript('docweaveLabels', Object.fromEntries(labels)) : '';
  return [
    { path: 'assets/site.css', content: join('styles') },
    { path: 'assets/site.js', content: script.replace("'use strict';\n", (line) => line + start) },
  ];
}

/** The files of `staticFiles`. A folder's contents go to the root of the site. */
export function* userFiles({ options, cwd, report }: Site): Generator<OutputFile> {
  const {
    include,
    paths,
    exclude = [],
    includePattern = '',
    excludePattern = '$^',
  } = (options.staticFiles ?? {}) as StaticFiles;
  const excluded = exclude.map((entry) => path.resolve(cwd, entry) + path.sep);
  for (const entry of [include ?? paths ?? []].flat()) {
    const root = path.resolve(cwd, entry);
    if (!fs.existsSync(root)) {
      report({
        code: 'missing-asset',
        severity: 'error',
        message: `The static file or folder ${entry} does not exist.`,
        hint: 'Check templates.default.staticFiles.include.',
      });
      continue;
    }
    const isFolder = fs.statSync(root).isDirectory();
    for (const name of isFolder
      ? fs.readdirSync(root, { recursive: true, encoding: 'utf8' }).sort()
      : [path.basename(root)]) {
      const file = isFolder ? path.join(root, name) : root;
      const visible = path.relative(cwd, file).replaceAll(path.sep, '/');
      const wanted =
        new RegExp(includePattern).test(visible) &&
        !new RegExp(excludePattern).test(visible) &&
        !excluded.some((each) => (file + path.sep).startsWith(each));
      if (wanted && fs.statSync(file).isFile()) yield { path: name.replaceAll(path.sep, '/'), copyFrom: file };
    }
  }
}
