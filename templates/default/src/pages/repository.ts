import path from 'node:path';
import type { Site } from '../site.js';
import { userFiles } from '../files/static-files.js';

/** The hosts whose addresses are known, and what stands between a repository and a file's path there. */
const HOSTS = new Map([
  ['github', 'https://github.com/{repository}/blob/HEAD'],
  ['gitlab', 'https://gitlab.com/{repository}/-/blob/HEAD'],
  ['bitbucket', 'https://bitbucket.org/{repository}/src/HEAD'],
]);

/** `owner/name`, after `github:`, `git@github.com:`, a URL's start or nothing. */
const REPOSITORY =
  /^(?:(?:[\w+]+:\/\/)?(?:[^@/]+@)?(?:www\.)?(\w+)(?:\.com|\.org)?[:/])?([\w-][\w.-]*\/[\w.-]+?)(?:\.git)?\/?(?:#.*)?$/;

/** What a site never holds. A page or an image may well be published beside it. */
const NOT_FOR_BROWSERS = /(?:^|\/)[^./]+$|\.(?:md|markdown|mdx|[cm]?[jt]sx?|json|ya?ml)$/i;

/** Where the working directory can be read online, as a function from a path below it to a URL. */
function onlineCopy({ options: { sourceUrl }, project }: Site): ((file: string) => string | undefined) | undefined {
  const encoded = (file: string): string => file.split('/').map(encodeURIComponent).join('/');
  if (sourceUrl) return (file) => sourceUrl.replace(/[#?][^#?]*\{line\}.*/, '').replaceAll('{path}', encoded(file));
  const written = project.package?.repository;
  const { url = written, directory } = Object(written) as { url?: unknown; directory?: unknown };
  const [, host = 'github', repository] = REPOSITORY.exec(String(url)) ?? [];
  const start = repository && HOSTS.get(host)?.replace('{repository}', repository);
  if (!start) return undefined;
  return (file) => {
    const fromRoot = path.posix.join(typeof directory === 'string' ? directory : '', file);
    return fromRoot.startsWith('..') ? undefined : `${start}/${encoded(fromRoot)}`;
  };
}

/** Makes a function that gives the address in the repository of a file that a README links to and the site lacks. */
export function createRepositoryLinks(site: Site): (file: string) => string | undefined {
  const urlOf = onlineCopy(site);
  if (!urlOf) return () => undefined;
  const copied = [
    ...Array.from(userFiles({ ...site, report: () => undefined }), (file) => file.path),
    ...(site.project.resources ?? []).map((resource) => path.basename(resource)),
    'api.json',
  ];
  return (file) => {
    const name = path.relative(site.cwd, file).replaceAll(path.sep, '/');
    const isInSite = copied.some((each) => `${each}/`.startsWith(`${name}/`) || name.startsWith(`${each}/`));
    return NOT_FOR_BROWSERS.test(name) && !isInSite ? urlOf(name) : undefined;
  };
}
