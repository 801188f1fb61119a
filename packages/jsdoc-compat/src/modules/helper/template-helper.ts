import type { Doclet, Param } from '@docweave/doclets';
import type { Collection } from '../../publishing/collection.js';
import type { Runtime } from '../../runtime.js';
import { longnamesToTree } from '../name.js';
import { type Addresses, createAddresses } from './addresses.js';
import { type Links, createLinks, htmlsafe } from './links.js';
import { addEventListeners, find, getAncestors, getMembers, prune } from './queries.js';

/** `jsdoc/util/templateHelper`, as far as the host itself uses it. */
export interface TemplateHelper extends Addresses, Links {
  /** Gives today's longname for one that JSDoc would have given. The host sets it once the doclets are known. */
  renamed?(name: string): string | undefined;
}

function getAttribs(doclet?: Doclet | null): string[] {
  if (!doclet) return [];
  const { kind, scope, access, nullable } = doclet;
  const showsScope = scope !== 'instance' && scope !== 'global' && /^(function|member|constant)$/.test(kind);
  return [
    doclet.async && 'async',
    doclet.generator && 'generator',
    doclet.virtual && 'abstract',
    access !== 'public' && access,
    showsScope && scope,
    doclet.readonly && kind === 'member' && 'readonly',
    kind === 'constant' && 'constant',
    typeof nullable === 'boolean' && (nullable ? 'nullable' : 'non-null'),
  ].filter((word) => typeof word === 'string');
}

function getSignatureParams({ params }: Doclet, optionalClass?: string): string[] {
  const spell = ({ name = '', optional }: Param): string =>
    optional && optionalClass ? `<span class="${optionalClass}">${name}</span>` : name;
  return (params ?? []).filter(({ name }) => name && !name.includes('.')).map(spell);
}

export function createTemplateHelper(runtime: Runtime): TemplateHelper {
  const addresses = createAddresses(runtime);
  const links = createLinks(addresses, (name) => helper.renamed?.(name), runtime);
  const linkTypes = (typed: Param | undefined, cssClass?: string): string[] =>
    (typed?.type?.names ?? []).map((name) => links.linkto(name, htmlsafe(name), cssClass));

  function getAncestorLinks(data: Collection, doclet: Doclet, cssClass?: string): string[] {
    const punctuation = ({ scope = 'global' }: Doclet): string => addresses.scopeToPunc[scope] ?? '';
    return getAncestors(data, doclet).map(
      (each, i, all) =>
        links.linkto(each.longname, punctuation(each) + each.name, cssClass) +
        (i === all.length - 1 ? punctuation(doclet) : ''),
    );
  }

  const helper: TemplateHelper = Object.assign(addresses, links, {
    addEventListeners,
    find,
    getAncestorLinks,
    getAncestors,
    getAttribs,
    getMembers,
    getSignatureParams,
    getSignatureReturns: ({ yields, returns }: Doclet, cssClass?: string) =>
      linkTypes(
        (yields ?? returns)?.find((each) => each?.type?.names?.length),
        cssClass,
      ),
    getSignatureTypes: linkTypes,
    htmlsafe,
    longnamesToTree,
    prune: (data: Collection) => prune(data, runtime.env),
  });
  return helper;
}
