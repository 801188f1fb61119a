import type { Inputs } from '@docweave/config';
import type { Settings } from '../settings.js';
import type { BuildCache } from './build-cache.js';

/** Fewer files are parsed in about the time that a cache takes to open. */
const FEWEST_FILES = 50;

/** The cache of a build, where one is asked for or pays. Files are parsed sooner than the checker answers, so beside it none does. */
export async function openCache(
  settings: Settings,
  { files, api }: Pick<Inputs, 'api' | 'files'>,
): Promise<BuildCache | undefined> {
  const { infer = api, cache = !infer && files.length >= FEWEST_FILES } = settings.config.opts;
  return cache ? (await import('./build-cache.js')).BuildCache.open(settings) : undefined;
}
