import { ANONYMOUS, type Doclet } from '@docweave/doclets';
import type { Env } from '../../env.js';
import type { Collection, Query } from '../../publishing/collection.js';
import { isModuleExport } from './addresses.js';

export const find = (data: Collection, query: Query): Doclet[] => data(query).get();

export function getMembers(data: Collection): Record<string, Doclet[]> {
  const of = (kind: string): Doclet[] => find(data, { kind });
  const globals = find(data, { kind: ['member', 'function', 'constant', 'typedef'], memberof: { isUndefined: true } });
  return {
    classes: of('class'),
    externals: of('external').map((doclet) => Object.assign(doclet, { name: doclet.name.replace(/^"|"$/g, '') })),
    events: of('event'),
    globals: globals.filter((doclet) => !isModuleExport(doclet)),
    mixins: of('mixin'),
    modules: of('module'),
    namespaces: of('namespace'),
    interfaces: of('interface'),
  };
}

/** Outermost first. Of several doclets with a parent's longname, the last one stands for it. */
export function getAncestors(data: Collection, doclet?: Doclet): Doclet[] {
  const ancestors: Doclet[] = [];
  for (let at = doclet; at?.memberof;) {
    at = find(data, { longname: at.memberof }).at(-1);
    if (!at || at === doclet || ancestors.includes(at)) break;
    ancestors.unshift(at);
  }
  return ancestors;
}

export function addEventListeners(data: Collection): void {
  for (const listener of data().get()) {
    for (const longname of listener.listens ?? []) {
      const [event] = find(data, { longname, kind: 'event' }) as (Doclet & { listeners?: string[] })[];
      if (event) (event.listeners ??= []).push(listener.longname);
    }
  }
}

/** Whether a doclet is uncommented or ignored, or the access options leave it out. */
export function isPruned({ undocumented, ignore, memberof, access }: Doclet, { opts }: Env): boolean {
  if (undocumented === true || ignore === true || memberof === ANONYMOUS) return true;
  const levels = opts.access as string | string[] | undefined;
  if (levels?.includes('all') || levels?.includes(String(access))) return false;
  return access === 'private' ? !opts.private : Boolean(levels);
}

export function prune(data: Collection, env: Env): Collection {
  data(function (this: Doclet) {
    return isPruned(this, env);
  }).remove();
  return data;
}
