import path from 'node:path';
import { slashed } from '@docweave/files';
import { type Options, textOf } from './catalog.js';

/** What stands between a repository's address and a file's revision, and between its path and a line. */
const HOSTS: readonly [host: RegExp, middle: string, line: string][] = [
  [/github|\bghe\./, 'blob', '#L'],
  [/gitlab/, '-/blob', '#L'],
  [/bitbucket/, 'src', '#lines-'],
];

/** Such as `git@github.com:a/b.git` or `https://user@github.com/a/b`. Credentials are left behind. */
const REMOTE = /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/;

function git(cwd: string, ...args: string[]): string | undefined {
  const { status, stdout } = process
    .getBuiltinModule('node:child_process')
    .spawnSync('git', args, { cwd, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The `sourceUrl` that leads where TypeDoc's links to the repository did. */
export function sourceUrlOf(
  { sourceLinkTemplate, gitRevision, gitRemote, disableGit, basePath }: Options,
  cwd: string,
): string | undefined {
  const ask = (...args: string[]): string | undefined => (disableGit ? undefined : git(cwd, ...args));
  const named = textOf(gitRevision);
  const revision = named === '{branch}' ? ask('branch', '--show-current') : (named ?? ask('rev-parse', 'HEAD'));
  const prefix =
    ask('rev-parse', '--show-prefix') ?? `${slashed(path.relative(textOf(basePath) ?? cwd, cwd))}/`.replace(/^\/$/, '');
  const template = textOf(sourceLinkTemplate);
  if (template)
    return template
      .replaceAll('{gitRevision}', revision ?? 'HEAD')
      .replaceAll('{gitRevision:short}', revision?.slice(0, 8) ?? 'HEAD')
      .replaceAll('{path}', `${prefix}{path}`);
  const [, host = '', repository] =
    REMOTE.exec(ask('remote', 'get-url', '--', textOf(gitRemote) ?? 'origin') ?? '') ?? [];
  const [, middle, line] = HOSTS.find(([pattern]) => pattern.test(host)) ?? [];
  return middle && revision
    ? `https://${host}/${repository}/${middle}/${revision}/${prefix}{path}${line}{line}`
    : undefined;
}
