import {
  type Diagnostic,
  type Doclet,
  type ParsedFile,
  type TagRegistry,
  TypeReader,
  indexDoclets,
} from '@docweave/doclets';
import { suggest } from '@docweave/files';
import { type Project, allGuides } from '@docweave/template-engine';
import { Causes } from './causes.js';
import { Dependencies } from './dependencies.js';
import { lostComments } from './lost-comments.js';
import { Locator } from './places.js';
import { RULES } from './rules/index.js';
import type { Finding, Knowledge } from './rules/rule.js';
import { Surface } from './surface.js';

export interface CheckInput {
  /** Every doclet, shown or not. */
  doclets: readonly Doclet[];
  files: readonly ParsedFile[];
  tags: TagRegistry;
  project: Pick<Project, 'index' | 'guides' | 'packages'>;
  /** `error`, `warn` or `off`, by the rule's code. */
  levels?: Readonly<Record<string, string | undefined>>;
  allowUnknownTags?: boolean | readonly string[];
  encoding: string;
  /** Comments on code are left out on purpose. */
  nocode?: boolean;
  /** Whether a symbol's access lets it be shown. */
  isAllowed(doclet: Doclet): boolean;
  /** What earlier stages reported, which is not said again. */
  reported: readonly Diagnostic[];
}

/** Each suggestion looks at every name, so a flood of findings gets them only for its first ones. */
const MOST_COMPARISONS = 3_000_000;

/** Whether a doclet has a comment of its own, rather than a copy of another's. */
export const isOwn = ({ comment, inherited, mixed, reexports }: Doclet): boolean =>
  Boolean(comment) && !inherited && !mixed && !reexports;

/** Runs the rules over the symbols that would be shown, and finds the comments that would not be. */
export function check(input: CheckInput): Diagnostic[] {
  const { doclets, files, tags, project, levels, allowUnknownTags } = input;
  const shown = project.index.doclets.filter(isOwn);
  const names = new Set(shown.flatMap(({ name, longname }) => [name, longname]));
  const nearest = new Map<string, string | undefined>();
  const index = indexDoclets(
    doclets.filter(({ kind }) => kind !== 'package'),
    files,
  );
  const knowledge: Knowledge = {
    index,
    dependencies: new Dependencies(index.graph),
    guides: new Set(allGuides(project.guides).map(({ name }) => name)),
    tags,
    allowedTags: new Set(
      typeof allowUnknownTags === 'object' ? allowUnknownTags.map((title) => title.toLowerCase()) : [],
    ),
    types: new TypeReader(),
    nearest(name) {
      if (!nearest.has(name) && nearest.size * names.size < MOST_COMPARISONS) nearest.set(name, suggest(name, names));
      return nearest.get(name);
    },
  };

  const locator = new Locator(input.encoding);
  const causes = new Causes();
  const reported = new Set(input.reported.map(({ code, file, line, message }) => [code, file, line, message].join()));
  const levelOf = (code: string): string => levels?.[code] ?? 'error';
  const report = (
    code: string,
    doclet: Doclet,
    { message, at, within, cause, meant, advice }: Finding,
    isAdvice = false,
  ): void => {
    const place = locator.find(doclet, at, within);
    if (reported.has([code, place.file, place.line, message].join())) return;
    const hint = meant && meant !== at ? `Did you mean ${meant}?` : advice;
    causes.add(
      {
        code,
        severity: isAdvice || levelOf(code) === 'warn' ? 'warning' : 'error',
        ...(isAdvice && { isAdvice }),
        message,
        hint,
        ...place,
      },
      isAdvice ? 'note' : cause,
    );
  };

  const rules = Object.entries(RULES).filter(([code]) => levelOf(code) !== 'off');
  for (const doclet of shown)
    for (const [code, rule] of rules) for (const finding of rule(doclet, knowledge)) report(code, doclet, finding);
  const surface = project.packages && new Surface(files, project.index, locator);
  if (levelOf('lost-comment') !== 'off' && !input.nocode)
    for (const lost of lostComments(files, knowledge.index, project.index, input.isAllowed, surface))
      // In a package, such notes are common and harmless. They fail only a build that asks for it.
      report('lost-comment', lost.doclet, lost, Boolean(surface && lost.isNote && !levels?.['lost-comment']));
  return causes.list();
}
