// Apart from the views, so that their published types do not need those of ejs.
import { createRequire } from 'node:module';
import type * as Ejs from 'ejs';

export const loadEjs = (): typeof Ejs => createRequire(import.meta.url)('ejs') as typeof Ejs;
