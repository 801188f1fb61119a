import type { TemplateDefinition } from '@docweave/template-engine';

export { JsPlate, type JsPlateOptions } from './language/jsplate.js';
export { simpleSite as default } from './simple-site.js';

/** Makes a template of a folder that holds one for JsDoc Toolkit. */
export async function hostToolkit(folder: string): Promise<TemplateDefinition> {
  return (await import('./toolkit/host.js')).hostToolkit(folder);
}
