import { spawnSync } from 'node:child_process';
import { Failure } from '../failure.js';

/** In a hook, git sets these for the repository's top folder, where they would mislead it in any other. */
const LOCATING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|IMPLICIT_WORK_TREE)$/;

/**
 * Runs one of git's plumbing commands, whose output no setting changes.
 * @returns Nothing where it fails without a word, or the folder is in no repository. Its other errors are passed on.
 */
export function git(cwd: string, args: readonly string[], input?: string): Buffer | undefined {
  const inherited = Object.entries(process.env).filter(([name]) => !LOCATING.test(name));
  // A partial clone would fetch what it lacks.
  const env = { ...Object.fromEntries(inherited), GIT_NO_LAZY_FETCH: '1', LC_ALL: 'C' };
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, input, maxBuffer: 2 ** 31 - 1 });
  if (status === 0) return stdout;
  if (error)
    throw new Failure({
      code: 'diff-git',
      message: `Cannot run git: ${error.message}.`,
      hint: 'Install git, or give --diff a folder, a tarball or an api.json.',
    });
  const said = stderr.toString().trim().replace(/\s+/g, ' ');
  if (!said || /not a git repository|malformed object name HEAD/.test(said)) return undefined;
  throw new Failure({
    code: 'diff-git',
    message: `git says: ${said}`,
    hint: 'Mend that, or give --diff a folder, a tarball or an api.json.',
  });
}

export const linesOf = (output: Buffer | undefined): string[] => (output?.toString() ?? '').split('\n').filter(Boolean);
