import { highlight } from '@docweave/template-engine';

const SOURCE_STYLE =
  '.k{color:#9a2c8c}.t{color:#0a6b70}.f{color:#2f4fbf}.s{color:#2a6b22}.n{color:#9a4a05}.c{color:#5f6877}';

export const sourcePage = (code: string): string =>
  `<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>Source</title><style>${SOURCE_STYLE}</style></head><body><pre>${highlight(code, 'js')}</pre></body></html>\n`;

type Handlers = Record<string, ((target: never) => void) | undefined>;

/** Toolkit's `JSDOC.PluginManager`, for the events that come while a template runs. */
export interface PluginManager {
  plugins: Record<string, Handlers>;
  registerPlugin(name: string, handlers: Handlers): void;
  run(event: string, target: object): void;
}

export function createPluginManager(readSource: (file: string) => string): PluginManager {
  const onPublishSrc = (source: { path: string; hilited?: string }): void => {
    source.hilited = sourcePage(readSource(source.path));
  };
  const plugins: Record<string, Handlers> = { 'JSDOC.publishSrcHilite': { onPublishSrc } };
  return {
    plugins,
    registerPlugin: (name, handlers) => void (plugins[name] = handlers),
    run(event, target) {
      for (const handlers of Object.values(plugins)) handlers[event]?.(target as never);
    },
  };
}
