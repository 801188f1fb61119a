import { CONTAINER_KINDS, type Doclet } from '@docweave/doclets';
import { UniqueNames, fileStemOf } from '@docweave/template-engine';
import type { Runtime } from '../../runtime.js';
import { SCOPE_TO_PUNCTUATION } from '../name.js';

/** The part of `templateHelper` that gives symbols their files and anchors. */
export interface Addresses {
  globalName: string;
  fileExtension: string;
  scopeToPunc: Record<string, string>;
  longnameToUrl: Record<string, string>;
  longnameToId: Record<string, string>;
  registerLink(longname: string, url: string): void;
  registerId(longname: string, id: string): void;
  getUniqueFilename(name?: string): string;
  getUniqueId(file: string, id: string): string;
  createLink(doclet: Doclet): string;
}

export const isModuleExport = ({ longname, name, kind }: Doclet): boolean =>
  longname === name && longname?.startsWith('module:') && kind !== 'module';

export const entryIn = (table: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** Where JSDoc puts a symbol: the longname that its page is named after, unless it is global, and its anchor. */
function placeFor(symbol: Doclet, { module }: Runtime): { owner?: string; id: string } {
  const { longname, memberof, name = '', kind, scope, variation = '' } = symbol;
  if (CONTAINER_KINDS.has(kind) || isModuleExport(symbol)) return { owner: longname, id: '' };
  const isNamedAsContainer = CONTAINER_KINDS.has(/(\S+):/.exec(longname)?.[1] ?? '');
  const owner = memberof || (isNamedAsContainer ? longname : undefined);
  if (name === longname && (isNamedAsContainer || scope !== 'global')) return { owner, id: '' };
  const punctuation = scope === 'instance' ? '' : (SCOPE_TO_PUNCTUATION[scope ?? ''] ?? '');
  const namespace = module('tag/dictionary').isNamespace(kind) ? `${kind}:` : '';
  return { owner, id: punctuation + namespace + name + variation };
}

export function createAddresses(runtime: Runtime): Addresses {
  const files = new UniqueNames();
  const ids = new Map<string, UniqueNames>();
  const longnameToUrl: Record<string, string> = {};
  const longnameToId: Record<string, string> = {};

  function getUniqueFilename(name?: string): string {
    const [, prefix = '', rest = ''] = /^([^:]+):(.*)/s.exec(name ?? '') ?? [];
    const hasNamespace = runtime.module('tag/dictionary').getNamespaces().includes(prefix);
    return files.claim(fileStemOf(hasNamespace ? `${prefix}-${rest}` : (name ?? ''))) + addresses.fileExtension;
  }

  function getUniqueId(file: string, id: string): string {
    if (!ids.has(file)) ids.set(file, new UniqueNames());
    return ids.get(file)?.claim(id.replace(/\s/g, '')) ?? '';
  }

  function createLink(doclet: Doclet): string {
    const { owner = addresses.globalName, id } = placeFor(doclet, runtime);
    const file = (longnameToUrl[owner] = entryIn(longnameToUrl, owner) ?? getUniqueFilename(owner));
    if (!id) return encodeURI(file);
    // Two symbols of one page differ in name, if only by case, so neither needs an underscore.
    const anchor = (longnameToId[doclet.longname] = entryIn(longnameToId, doclet.longname) ?? id.replace(/\s/g, ''));
    return encodeURI(`${file}#${anchor}`);
  }

  // Templates set the first two, so the functions read them from here.
  const addresses: Addresses = {
    globalName: 'global',
    fileExtension: '.html',
    scopeToPunc: { ...SCOPE_TO_PUNCTUATION },
    longnameToUrl,
    longnameToId,
    registerLink: (longname, url) => void (longnameToUrl[longname] = url),
    registerId: (longname, id) => void (longnameToId[longname] = id),
    getUniqueFilename,
    getUniqueId,
    createLink,
  };
  return addresses;
}
