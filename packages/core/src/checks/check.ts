import { suggest } from '@docweave/config/internal';
import type { Doclet } from '@docweave/doclets';
import { GrowingIndex, TypeReader } from '@docweave/doclets/internal';
import { type Project, allGuides } from '@docweave/template-engine';
import type { Reading } from '../read-doclets.js';
import type { Run } from '../run.js';
import { createLocator } from './places.js';
import { type Knowledge, RULES } from './rules.js';

/** Each suggestion looks at every name, so a flood of findings gets them only for its first ones. */
const MOST_COMPARISONS = 3_000_000;

/** Whether a doclet has a comment of its own, rather than a copy of another's. */
export const isOwn = ({ comment, inherited, mixed, reexports }: Doclet): boolean =>
  Boolean(comment) && !inherited && !mixed && !reexports;

/** Runs the rules over the symbols that would be shown. */
export function check(run: Run, { doclets, files, tags }: Reading, project: Project): void {
  const { config, diagnostics } = run;
  const shown = project.index.doclets.filter(isOwn);
  const names = new Set(shown.flatMap(({ name, longname }) => [name, longname]));
  const nearest = new Map<string, string | undefined>();
  const { allowUnknownTags } = config.tags;
  const knowledge: Knowledge = {
    index: new GrowingIndex(
      doclets.filter(({ kind }) => kind !== 'package'),
      files,
    ),
    guides: new Set(allGuides(project.guides).map(({ name }) => name)),
    tags,
    allowedTags: new Set(Array.isArray(allowUnknownTags) ? allowUnknownTags.map((title) => title.toLowerCase()) : []),
    types: new TypeReader(),
    nearest(name) {
      if (!nearest.has(name) && nearest.size * names.size < MOST_COMPARISONS) nearest.set(name, suggest(name, names));
      return nearest.get(name);
    },
  };

  const locate = createLocator(config.opts.encoding);
  const reported = new Set(diagnostics.map(({ code, file, line, message }) => [code, file, line, message].join()));
  for (const doclet of shown) {
    for (const [code, rule] of Object.entries(RULES)) {
      const level = config.checks?.[code] ?? 'error';
      for (const { message, at, meant, advice } of level === 'off' ? [] : rule(doclet, knowledge)) {
        const place = locate(doclet, at);
        const key = [code, place.file, place.line, message].join();
        if (!reported.has(key))
          diagnostics.push({
            code,
            severity: level === 'warn' ? 'warning' : 'error',
            message,
            hint: meant && meant !== at ? `Did you mean ${meant}?` : advice,
            ...place,
          });
        reported.add(key);
      }
    }
  }
}
