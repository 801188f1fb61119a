// Copies a commit out of the object store, which runs no hook or filter and leaves the work tree alone.
import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, isInside, statOf } from '@docweave/files';
import { Failure } from '../failure.js';
import { isWanted, writeInside } from './files.js';
import { git, linesOf } from './git.js';

const LINK = '120000';
const SUBMODULE = '160000';

interface Entry {
  mode: string;
  id: string;
  name: string;
}

/** A link and its target, both absolute. */
type Link = [link: string, target: string];

function entriesOf(repository: string, ref: string): Entry[] | undefined {
  const [tree] = ref.startsWith('-')
    ? []
    : linesOf(git(repository, ['rev-parse', '--verify', '--quiet', `${ref}^{tree}`]));
  const listing = tree ? git(repository, ['ls-tree', '-r', '-z', '--full-tree', tree]) : undefined;
  return listing
    ?.toString()
    .split('\0')
    .flatMap((line) => {
      const [, mode, id, name] = /^(\d+) \w+ (\w+)\t([^]+)$/.exec(line) ?? [];
      return mode && id && name && isWanted(name) ? { mode, id, name } : [];
    });
}

/** Writes the files of a tree and its submodules, and gives the links that are still to be made. */
function copyTree(
  repository: string,
  entries: readonly Entry[],
  folder: string,
  ref: string,
  diagnostics: Diagnostic[],
): Link[] {
  const links: Link[] = [];
  const blobs = entries.filter(({ mode }) => mode !== SUBMODULE);
  const contents =
    git(repository, ['cat-file', '--batch'], blobs.map(({ id }) => `${id}\n`).join('')) ?? Buffer.alloc(0);
  let at = 0;
  for (const { mode, name } of blobs) {
    const start = contents.indexOf('\n', at) + 1;
    const size = Number(contents.toString('latin1', at, start).split(' ')[2]);
    const content = contents.subarray(start, start + size);
    const file = path.resolve(folder, name);
    if (mode === LINK && size) links.push([file, path.resolve(path.dirname(file), content.toString())]);
    else if (Number.isNaN(size) || !writeInside(folder, name, content)) {
      const hint = 'Fetch that commit in full, or give --diff a folder.';
      throw new Failure({ code: 'diff-unreadable', message: `Cannot read ${name} of ${ref} from git.`, hint });
    }
    at = start + size + 1;
  }
  for (const { id, name } of entries.filter(({ mode }) => mode === SUBMODULE)) {
    const [inner, copy] = [path.join(repository, name), path.resolve(folder, name)];
    const own = isInside(copy, folder) && statOf(path.join(inner, '.git')) ? entriesOf(inner, id) : undefined;
    if (own) links.push(...copyTree(inner, own, copy, ref, diagnostics));
    else if (statOf(path.join(inner, '.git')))
      diagnostics.push({
        code: 'diff-unreadable',
        severity: 'warning',
        message: `The submodule ${name} lacks the commit that ${ref} has of it, so its files are not compared.`,
        hint: `Run git fetch in ${name}.`,
      });
  }
  return links;
}

/** @returns The folder of the copy that stands for `cwd`. */
export function extractCommit(ref: string, cwd: string, folder: string, diagnostics: Diagnostic[]): string {
  const entries = entriesOf(cwd, ref);
  if (!entries)
    throw new Failure({
      code: 'diff-missing',
      message: `${ref} is no file, folder or git ref here.`,
      hint: 'Check its spelling. A shallow clone needs git fetch --tags --unshallow.',
    });
  const [top = cwd] = linesOf(git(cwd, ['rev-parse', '--show-toplevel']));
  // Links come last, so that nothing is written through one. None leads out of the copy.
  for (const [link, target] of copyTree(top, entries, folder, ref, diagnostics)) {
    if (!isInside(link, folder) || !isInside(target, folder) || fs.existsSync(link)) continue;
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(target, link);
  }
  return path.resolve(folder, linesOf(git(cwd, ['rev-parse', '--show-prefix']))[0] ?? '');
}
