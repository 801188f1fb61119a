export { docweaveDocusaurus } from './docusaurus.js';
export type { SiteOptions } from './options.js';
export { docweaveStarlight } from './starlight.js';
export { docweaveVitePress } from './vitepress.js';
