import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure } from '../failure.js';
import { isWanted, writeInside } from './files.js';

const VERSION_TAG = /^(?:(.+)[@/-])?v?\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;

function git(cwd: string, args: readonly string[], input?: string): Buffer | undefined {
  // A partial clone would fetch what it lacks.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
  const { status, stdout } = spawnSync('git', args, { cwd, env, input, maxBuffer: 2 ** 30 });
  return status === 0 ? stdout : undefined;
}

const linesOf = (output: Buffer | undefined): string[] => (output?.toString() ?? '').split('\n').filter(Boolean);

/** The highest version that is tagged in this branch's history, or else the newest tag of any of the packages. */
export function latestVersionTag(cwd: string, names: readonly string[]): string {
  const tags = (order: string): string[] =>
    linesOf(git(cwd, ['-c', 'versionsort.suffix=-', 'tag', '--merged', 'HEAD', `--sort=${order}`]));
  const isOf = (tag: string): boolean => names.includes(VERSION_TAG.exec(tag)?.[1] ?? '');
  const numbers = (tag: string): string => tag.replace(/^v/, '').replace(/^[\d.]+$/, '$&z');
  const plain = tags('-v:refname')
    .filter((tag) => /^v?\d/.test(tag) && VERSION_TAG.test(tag))
    .sort((a, b) => numbers(b).localeCompare(numbers(a), 'en', { numeric: true }));
  const tag = tags(names.length > 1 ? '-creatordate' : '-v:refname').find(isOf) ?? plain[0];
  if (tag) return tag;
  throw new Failure({
    code: 'diff-no-tag',
    message: 'There is no version tag, such as v1.2.0, in the history of this folder.',
    hint: 'Name the old version: --diff <git ref, folder, tarball or api.json>. A shallow clone needs git fetch --tags --unshallow.',
  });
}

/**
 * Copies a commit's sources out of the object store, which runs no hook or filter and leaves the work tree alone.
 * @returns The folder of the copy that stands for `cwd`.
 */
export function extractCommit(ref: string, cwd: string, folder: string): string {
  const [tree] = ref.startsWith('-') ? [] : linesOf(git(cwd, ['rev-parse', '--verify', '--quiet', `${ref}^{tree}`]));
  const listing = tree && git(cwd, ['ls-tree', '-r', '-z', '--full-tree', tree]);
  if (!listing)
    throw new Failure({
      code: 'diff-missing',
      message: `${ref} is no file, folder or git ref here.`,
      hint: 'Check its spelling. A shallow clone needs git fetch --tags --unshallow.',
    });
  const files = listing
    .toString()
    .split('\0')
    .flatMap((line) => {
      const [, id, name] = /^100\d+ blob (\w+)\t([^]+)$/.exec(line) ?? [];
      return id && name && isWanted(name) ? { id, name } : [];
    });
  const contents = git(cwd, ['cat-file', '--batch'], files.map(({ id }) => `${id}\n`).join('')) ?? Buffer.alloc(0);
  let at = 0;
  for (const { name } of files) {
    const start = contents.indexOf('\n', at) + 1;
    const size = Number(contents.toString('latin1', at, start).split(' ')[2]);
    if (Number.isNaN(size) || !writeInside(folder, name, contents.subarray(start, start + size))) {
      const hint = 'Fetch that commit in full, or give --diff a folder.';
      throw new Failure({ code: 'diff-unreadable', message: `Cannot read ${name} of ${ref} from git.`, hint });
    }
    at = start + size + 1;
  }
  return path.resolve(folder, linesOf(git(cwd, ['rev-parse', '--show-prefix']))[0] ?? '');
}
