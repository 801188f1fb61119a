import type { HostSettings } from './env.js';
import { Host } from './host.js';

export type { HostSettings };

/** Makes the JSDoc template and plugins of one build look like docweave's own. */
export type JsdocHost = Pick<Host, 'builtInPlugin' | 'plugin' | 'template'>;

/** Makes the host of one build. */
export function createHost(settings: HostSettings): JsdocHost {
  return new Host(settings);
}
