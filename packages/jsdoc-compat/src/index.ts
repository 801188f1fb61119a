// For @docweave/core alone, which is released together with this package. Not a public interface.
import type { HostSettings } from './env.js';
import { Host } from './host.js';

/** Makes the host of one build. */
export function createHost(settings: HostSettings): Host {
  return new Host(settings);
}
