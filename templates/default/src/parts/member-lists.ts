import type { Doclet, Param } from '@docweave/doclets';
import { type BriefMember, type MemberList, createMemberLists, tokensToHtml } from '@docweave/template-engine';
import { asDoclet, describedOf, isDeprecated } from './briefs.js';
import { defaultText } from './facts.js';
import type { SiteBasics } from '../site.js';

/** A member in short. `type` and `summary` are HTML. */
interface Brief {
  name?: string;
  url?: string;
  optional?: boolean;
  isMethod?: boolean;
  deprecated: boolean;
  type: string;
  value?: string;
  summary: string;
}

/** Folded lists of members, as HTML. */
export interface BriefLists {
  /** What a symbol has from other types. */
  of(doclet: Doclet): string;
  /** The properties of an options parameter. */
  optionsOf(param: Param, from: Doclet): string;
}

const LONGEST_VALUE = 40;

function briefOf({ briefs, signatures, prose }: SiteBasics, { name, url, value, from, doclets }: BriefMember): Brief {
  const text = value.defaultvalue === undefined ? undefined : defaultText(value.defaultvalue);
  const isMethod = doclets !== undefined && from.kind === 'function';
  const declared = isMethod ? briefs.declaration(from) : [];
  const afterName = declared.slice(declared.findIndex(({ kind }) => kind === 'title') + 1);
  const shown = value.resolvedType ? { type: value.resolvedType } : value;
  return {
    name,
    url,
    optional: value.optional,
    isMethod,
    type: tokensToHtml(
      isMethod ? afterName.filter((token, i) => i || token.text !== '?') : signatures.type(shown, from),
    ),
    value: text && text.length <= LONGEST_VALUE && !/\{@|`/.test(text) ? text : undefined,
    deprecated: doclets ? isDeprecated(doclets) : Boolean(value.deprecated),
    summary: doclets ? briefs.summary(describedOf(doclets) ?? from) : prose.summary(asDoclet(value, from)),
  };
}

export function createBriefLists(site: SiteBasics): BriefLists {
  const lists = createMemberLists(site.project, site.links);
  const known = new WeakMap<MemberList, string>();
  const render = (view: string, list: MemberList): string =>
    site.view(view, { ...list, name: list.origin, options: list.members.map((member) => briefOf(site, member)) });
  return {
    of: (doclet) =>
      lists
        .of(doclet)
        .map((list) => render('taken', list))
        .join(''),
    optionsOf: (param, from) =>
      lists
        .optionsOf(param, from)
        // Many functions take the same options.
        .map((list) => known.get(list) ?? known.set(list, render('options', list)).get(list))
        .join(''),
  };
}
