import type { Doclet, Param } from '@docweave/doclets';
import { displayName, membersOf, tokensToHtml } from '@docweave/template-engine';
import { asDoclet, describedOf, isDeprecated, oncePerDoclet } from './briefs.js';
import { defaultText } from './facts.js';
import type { SiteBasics } from './site.js';

/** A property of an options type, in short. `type` and `summary` are HTML. */
interface Option {
  name?: string;
  url?: string;
  optional?: boolean;
  isMethod?: boolean;
  deprecated: boolean;
  type: string;
  value?: string;
  summary: string;
}

const OPTIONS_NAME = /(opt(ion)?s?|config(uration)?|settings|param(eter)?s|props|init|args)$/i;
/** One named type, which may be optional or in a wrapper that keeps all its properties. */
const NAMED_TYPE = /^(?:(?:Partial|Readonly|Required)\.?<)*([^<>|&()[\]{}\s]+)(?:<.*>)?>*$/;
const LONGEST_VALUE = 40;

function onlyNameIn(names: readonly string[] = []): string | undefined {
  const [only = '', second] = names.filter((name) => name !== 'undefined' && name !== 'null');
  return second ? undefined : NAMED_TYPE.exec(only)?.[1]?.replace(/\.$/, '');
}

function optionsOf(site: SiteBasics, holder: Doclet): Option[] {
  const { links, project, briefs, signatures } = site;
  const common = (value: Param, from: Doclet): Pick<Option, 'optional' | 'value' | 'type'> => {
    const text = value.defaultvalue === undefined ? undefined : defaultText(value.defaultvalue);
    return {
      optional: value.optional,
      type: tokensToHtml(signatures.type(value, from)),
      value: text && text.length <= LONGEST_VALUE && !/\{@|`/.test(text) ? text : undefined,
    };
  };
  const page = links.urlOf(holder.longname)?.split('#')[0];
  const rows = links.rowsOf(holder).properties.map(({ name, value, anchor, from }) => ({
    ...common(value, from),
    name,
    url: anchor && `${page}#${encodeURIComponent(anchor)}`,
    deprecated: Boolean(value.deprecated),
    summary: site.prose.summary(asDoclet(value, from)),
  }));
  const members = membersOf(project.index, holder.longname)
    .filter(({ doclet }) => doclet.scope === 'instance')
    .map(({ doclet, doclets, longname }) => {
      const declared = briefs.declaration(doclet);
      const afterName = declared.slice(declared.findIndex(({ kind }) => kind === 'title') + 1);
      return {
        ...common(doclet, doclet),
        ...(doclet.kind === 'function' && { type: tokensToHtml(afterName.filter(({ text }, i) => i || text !== '?')) }),
        name: displayName(doclet),
        url: links.urlOf(doclet.inherits ?? longname) ?? links.urlOf(longname),
        deprecated: isDeprecated(doclets),
        summary: briefs.summary(describedOf(doclets) ?? doclet),
        isMethod: doclet.kind === 'function',
      };
    });
  return [...rows, ...members];
}

/** Makes a function that gives, as HTML, the properties of a parameter whose type is a named set of options. */
export function createOptionRows(site: SiteBasics): (param: Param, from: Doclet) => string {
  const { index } = site.project;
  const htmlOf = oncePerDoclet((holder) => {
    const options = optionsOf(site, holder);
    return options.length ? site.view('options', { name: displayName(holder), options }) : '';
  });
  const holderOf = (names: string[] | undefined, from: Doclet, seen: Doclet[] = []): Doclet | undefined => {
    const name = onlyNameIn(names);
    const found = name ? index.get(index.resolve(name, from, true) ?? '') : undefined;
    const type = index.get(found?.reexports ?? '') ?? found;
    if (!type || seen.includes(type) || !site.links.urlOf(type.longname)) return undefined;
    if (type.kind !== 'interface' && type.kind !== 'typedef') return undefined;
    return htmlOf(type) ? type : holderOf(type.type?.names, type, [...seen, type]);
  };
  return ({ name = '', type }, from) => {
    const isOptions = OPTIONS_NAME.test(name) || OPTIONS_NAME.test(onlyNameIn(type?.names) ?? '');
    const holder = isOptions ? holderOf(type?.names, from) : undefined;
    return holder ? htmlOf(holder) : '';
  };
}
