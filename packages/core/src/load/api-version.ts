import { Failure } from '../failure.js';

const API_VERSION = 1;

/** Refuses a template or plugin that was written for an interface that this release does not have. */
export function checkApiVersion(exported: unknown, what: 'template' | 'plugin', name: string): void {
  const { apiVersion } = Object(exported) as { apiVersion?: unknown };
  if (apiVersion === API_VERSION) return;
  const define = what === 'template' ? 'defineTemplate' : 'definePlugin';
  throw new Failure(
    apiVersion === undefined
      ? {
          code: `invalid-${what}`,
          message: `${name} is not a ${what}.`,
          hint: `Its default export must be ${define}({ apiVersion: ${API_VERSION}, … }). A JSDoc ${what} ${what === 'template' ? 'has a publish.js' : 'exports handlers, defineTags or astNodeVisitor'}.`,
        }
      : {
          code: 'unknown-api-version',
          message: `The ${what} ${name} needs apiVersion ${JSON.stringify(apiVersion)}, and this docweave has ${API_VERSION}.`,
          hint: `Upgrade docweave, or use an older release of the ${what}.`,
        },
  );
}
