import { isBuiltin } from 'node:module';
import { builtInUrl } from '@docweave/template-engine';
import { LIBRARY_TYPES } from './library-types.js';

const OTHERS = `arguments array globalThis TrustedHTML TrustedScript TrustedScriptURL
  NodeJS Stream Readable Writable Duplex Transform IncomingMessage ServerResponse`;
const NAMES = new Set(`${LIBRARY_TYPES} ${OTHERS}`.split(/\s+/));
/** Interfaces of browsers that TypeScript does not have yet. */
const FAMILIES = /^(?:GPU|XR)[A-Z]/;

/** Whether JavaScript, the DOM, Node or TypeScript has a name that starts with these steps. */
export function isKnownType([name = '', ...members]: readonly string[]): boolean {
  return (
    NAMES.has(name) ||
    FAMILIES.test(name) ||
    builtInUrl(name) !== undefined ||
    (/^[A-Z]/.test(name) && name in globalThis) ||
    (members.length > 0 && isBuiltin(name))
  );
}
