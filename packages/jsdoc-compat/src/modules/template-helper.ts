import type { Doclet, Param } from '@docweave/doclets';
import { namepathSteps, separatorOf } from '@docweave/doclets/internal';
import type { Collection, Query } from '../collection.js';
import type { Env } from '../env.js';
import { HelperLinks, htmlsafe, isModuleExport } from './helper-links.js';

/** What the helper needs of the run. */
export interface HelperContext {
  env: Env;
  find(data: Collection, query: Query): Doclet[];
  resolve(name: string): string | undefined;
}

interface TreeNode {
  name: string;
  longname: string;
  doclet?: unknown;
  children?: Record<string, TreeNode>;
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
    nullable !== undefined && (nullable ? 'nullable' : 'non-null'),
  ].filter((word) => typeof word === 'string');
}

function getSignatureParams({ params = [] }: Doclet, optionalClass?: string): string[] {
  return params.flatMap(({ name, optional }) =>
    !name || name.includes('.')
      ? []
      : optional && optionalClass
        ? `<span class="${optionalClass}">${name}</span>`
        : name,
  );
}

export function longnamesToTree(
  longnames: readonly string[],
  doclets?: Record<string, unknown>,
): Record<string, TreeNode> {
  const root: TreeNode = { name: '', longname: '', children: {} };
  for (const longname of longnames) {
    let node = root;
    for (const step of namepathSteps(longname)) {
      const children = (node.children ??= {});
      const path = node.longname + step;
      if (!Object.hasOwn(children, step))
        Object.defineProperty(children, step, {
          value: { name: step.replace(/^[.#~]/, ''), longname: path, doclet: doclets?.[path] },
          enumerable: true,
        });
      node = children[step] as TreeNode;
    }
  }
  return root.children ?? {};
}

function prune(data: Collection, { opts }: Env): Collection {
  const levels = (opts.access ?? []) as string[];
  const allows = (level: string): boolean =>
    levels.includes('all') ||
    levels.includes(level) ||
    (level === 'private' ? Boolean(opts.private) : levels.length === 0);
  data(function (this: Doclet) {
    return Boolean(this.undocumented || this.ignore) || this.memberof === '<anonymous>' || !allows(String(this.access));
  }).remove();
  return data;
}

/** Makes `jsdoc/util/templateHelper`. */
export function createTemplateHelper({ env, find, resolve }: HelperContext): object {
  const links = new HelperLinks(env, resolve);
  const linkTypes = ({ type }: Param = {}, cssClass?: string): string[] =>
    (type?.names ?? []).map((name) => links.linkto(name, htmlsafe(name), cssClass));

  function getAncestors(data: Collection, doclet: Doclet): Doclet[] {
    const ancestors: Doclet[] = [];
    for (let at: Doclet | undefined = doclet; at?.memberof;) {
      at = find(data, { longname: at.memberof })[0];
      if (!at || ancestors.includes(at)) break;
      ancestors.unshift(at);
    }
    return ancestors;
  }

  return Object.assign(links, {
    htmlsafe,
    find,
    getAttribs,
    getSignatureParams,
    getAncestors,
    longnamesToTree,
    getSignatureTypes: linkTypes,
    getSignatureReturns: ({ yields, returns }: Doclet, cssClass?: string) =>
      linkTypes(
        (yields ?? returns)?.find(({ type }) => type),
        cssClass,
      ),
    prune: (data: Collection) => prune(data, env),
    getAncestorLinks(data: Collection, doclet: Doclet, cssClass?: string): string[] {
      const punctuation = ({ scope }: Doclet): string => (scope && scope !== 'global' ? separatorOf(scope) : '');
      const ancestors = getAncestors(data, doclet);
      return ancestors.map(
        (each, i) =>
          links.linkto(each.longname, punctuation(each) + each.name, cssClass) +
          (i === ancestors.length - 1 ? punctuation(doclet) : ''),
      );
    },
    getMembers(data: Collection): Record<string, Doclet[]> {
      const of = (kind: string): Doclet[] => find(data, { kind });
      const globals = find(data, {
        kind: ['member', 'function', 'constant', 'typedef'],
        memberof: { isUndefined: true },
      }).filter((doclet) => !isModuleExport(doclet));
      const externals = of('external').map((doclet) =>
        Object.assign(doclet, { name: doclet.name.replace(/^"|"$/g, '') }),
      );
      return {
        classes: of('class'),
        externals,
        events: of('event'),
        globals,
        mixins: of('mixin'),
        modules: of('module'),
        namespaces: of('namespace'),
        interfaces: of('interface'),
      };
    },
    addEventListeners(data: Collection): void {
      for (const listener of data().get()) {
        for (const longname of listener.listens ?? []) {
          const [event] = find(data, { longname, kind: 'event' }) as (Doclet & { listeners?: string[] })[];
          if (event) (event.listeners ??= []).push(listener.longname);
        }
      }
    },
  });
}
