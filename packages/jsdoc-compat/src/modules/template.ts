import fs from 'node:fs';
import path from 'node:path';
import { type CompiledTemplate, Template } from '@docweave/template-engine';
import type { Runtime } from '../runtime.js';
import { stripBom } from './values.js';

interface Underscore {
  template(source: string, settings: object): CompiledTemplate;
}

/**
 * Templates build their navigation piece by piece, and V8 keeps such a string as its pieces until it is read by itself.
 * Otherwise every page that holds it would join those thousands of pieces again.
 */
function flattenTexts(view: unknown): void {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(Object(view))))
    if (typeof value === 'string') /^/.test(value);
}

/** Makes the class of `jsdoc/template`. It compiles with underscore as JSDoc does, so a view may use `_`. */
export function createTemplateClass({ require }: Runtime): typeof Template {
  // Underscore's errors have no place. A page that fails is rendered again by the engine's compiler, whose errors do.
  let mode: 'idle' | 'rendering' | 'placing' = 'idle';
  function withPlace(render: () => string): string {
    try {
      mode = 'rendering';
      return render();
    } catch (error) {
      mode = 'placing';
      render();
      throw error;
    } finally {
      mode = 'idle';
    }
  }

  return class JsdocTemplate extends Template {
    override load(file: string): CompiledTemplate {
      const source = stripBom(fs.readFileSync(path.resolve(this.path, file), 'utf8'));
      const compiled: Partial<Record<typeof mode, CompiledTemplate>> = {};
      const compile = (): CompiledTemplate =>
        mode === 'placing' ? super.load(file) : require<Underscore>('underscore').template(source, this.settings);
      return function (data) {
        const render = (): string => (compiled[mode] ??= compile()).call(this, data);
        if (mode !== 'idle') return render();
        flattenTexts(this);
        return withPlace(render);
      };
    }
  };
}
