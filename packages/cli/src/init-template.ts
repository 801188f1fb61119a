import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';

const STARTER = new URL('../starter/', import.meta.url);

/** Writes a working template package into a new or empty folder. Gives the reason where it cannot. */
export function initTemplate(folder: string, version: string): Diagnostic | undefined {
  if (fs.existsSync(folder) && (!fs.statSync(folder).isDirectory() || fs.readdirSync(folder).length > 0)) {
    return {
      code: 'not-empty',
      severity: 'error',
      message: 'This already exists and is not an empty folder.',
      hint: 'Give --init-template a new folder.',
      file: folder,
    };
  }
  const name =
    path
      .basename(folder)
      .toLowerCase()
      .replace(/^docweave-template-/, '')
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '') || 'custom';
  const manifest = {
    name: `docweave-template-${name}`,
    version: '0.1.0',
    description: 'A template for docweave',
    keywords: ['docweave-template'],
    type: 'module',
    exports: './index.js',
    files: ['index.js', 'views'],
    peerDependencies: { docweave: `>=${version}` },
    // It is only for types: docweave hands the template its own copy.
    peerDependenciesMeta: { docweave: { optional: true } },
  };
  fs.mkdirSync(path.join(folder, 'views'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  for (const file of ['index.js', 'README.md', 'views/page.ejs']) {
    fs.writeFileSync(
      path.join(folder, file),
      fs.readFileSync(new URL(file, STARTER), 'utf8').replaceAll('TEMPLATE_NAME', name),
    );
  }
  return undefined;
}
