import path from 'node:path';
import type { Comparison, DiffResult, PackageBump } from '@docweave/core';
import { annotation, repositoryRoot } from './outcome.js';
import { formatDiagnostics, printable } from './report.js';
import { type Environment, type Paint, count, painterFor } from './terminal.js';

type Change = Comparison['changes'][number];

const SECTIONS = [
  { bump: 'major', heading: 'Breaking changes', colour: 'red' },
  { bump: 'minor', heading: 'Compatible changes', colour: 'yellow' },
  { bump: 'patch', heading: 'Documentation', colour: 'green' },
] as const;

/** The specifier is said only where the name alone could be of several. */
function titleOf({ name, entryPoint }: Change, { packages }: Comparison): [name: string, from: string] {
  const isPlain = !entryPoint || entryPoint === name || (packages.length === 1 && entryPoint === packages[0]?.name);
  return [name, isPlain ? '' : ` (${entryPoint})`];
}

const reasonOf = ({ reason, via, stability, accepted }: Change): string =>
  reason +
  (via ? ` The change is in its type \`${via}\`.` : '') +
  (stability ? ` It is marked @${stability}.` : '') +
  (accepted ? ' The configuration accepts this.' : '');

function signatureLines(change: Change): string[] {
  const marked = (mark: string, text: string | undefined): string[] =>
    text ? text.split('\n').map((line) => `${mark} ${line}`) : [];
  if (change.old !== change.new) return [...marked('-', change.old), ...marked('+', change.new)];
  return change.bump === 'patch' ? [] : marked(' ', change.new);
}

function verdictOf({ name, bump, oldVersion, version, changeset, needs, covered }: PackageBump): string {
  const subject = `${name || 'The API'} needs a ${bump} bump${oldVersion ? ` from ${oldVersion}` : ''}`;
  const given = [version && `version ${version}`, changeset && `a ${changeset} changeset`]
    .filter(Boolean)
    .join(' with ');
  if (covered) return oldVersion || changeset ? `${subject}, which ${given} covers.` : `${name} is new.`;
  const remedy = needs ? `Set the version to ${needs}` : 'Raise the version in package.json';
  return `${subject}, which ${given ? `${given} does not cover` : 'no version covers'}. ${remedy}, add a changeset, or list the changes in "diff.accept".`;
}

const bumped = ({ packages }: Comparison): PackageBump[] => packages.filter(({ bump }) => bump !== 'none');
const summaryOf = ({ changes, old, bump }: Comparison): string =>
  changes.length
    ? `${count(changes.length, 'change')} since "${old}": ${bump === 'none' ? 'no bump' : bump}.`
    : `The API has not changed since "${old}".`;

function asText(comparison: Comparison, paint: Paint): string[] {
  const sections = SECTIONS.flatMap(({ bump, colour }) =>
    comparison.changes
      .filter((change) => change.bump === bump)
      .flatMap((change) => {
        const place = change.file
          ? `${change.file}:${change.line}${change.longname ? '' : ` in ${comparison.old}`}`
          : '';
        const lines = signatureLines(change).map((line) =>
          paint(line[0] === '-' ? 'red' : line[0] === '+' ? 'green' : 'dim', printable(line)),
        );
        const title = paint('bold', printable(titleOf(change, comparison).join('')));
        const heading = `${paint(colour, bump)} ${title} ${paint('dim', printable(place))}`.trimEnd();
        return [heading, ...[printable(reasonOf(change)), ...lines].map((line) => `  ${line}`), ''];
      }),
  );
  return [
    ...sections,
    summaryOf(comparison),
    ...bumped(comparison).map((each) => paint(each.covered ? 'green' : 'red', verdictOf(each))),
  ];
}

function asMarkdown(comparison: Comparison): string[] {
  const sections = SECTIONS.flatMap(({ bump, heading }) => {
    const items = comparison.changes
      .filter((change) => change.bump === bump)
      .flatMap((change) => {
        const [name, from] = titleOf(change, comparison);
        const lines = signatureLines(change);
        const code = lines.length ? ['', ...['```diff', ...lines, '```'].map((line) => `  ${line}`), ''] : [];
        return [`- \`${name}\`${from}: ${reasonOf(change).replace(/(?<!`)@\w+/, '`$&`')}`, ...code];
      });
    return items.length ? [`### ${heading}`, '', ...items, ...(items.at(-1) ? [''] : [])] : [];
  });
  return [
    '## API changes',
    '',
    ...sections,
    [summaryOf(comparison), ...bumped(comparison).map(verdictOf)].join('\n\n'),
  ];
}

function asAnnotations(comparison: Comparison, cwd: string, root: string): string[] {
  const failing = comparison.packages.filter(({ covered }) => !covered);
  const changes = comparison.changes.map((change) => {
    const isBreaking = change.bump === 'major' && !change.accepted;
    const fails = failing.some(({ name }) => name === (change.package ?? name));
    const message = [`${titleOf(change, comparison).join('')}: ${reasonOf(change)}`, ...signatureLines(change)].join(
      '\n',
    );
    // The line of what was removed is one of the old file.
    const place = {
      file: change.file && path.resolve(cwd, change.file),
      line: change.longname ? change.line : undefined,
    };
    return annotation(
      {
        severity: isBreaking ? (fails ? 'error' : 'warning') : 'notice',
        code: `api-${change.bump}`,
        message,
        ...place,
      },
      root,
    );
  });
  const verdicts = bumped(comparison).map((each) =>
    annotation({ severity: each.covered ? 'notice' : 'error', code: 'api-version', message: verdictOf(each) }, root),
  );
  return [...[...changes, ...verdicts].map((line) => line.trimEnd()), summaryOf(comparison)];
}

/** Prints what `--diff` has found. */
export function printDiff(
  { ok, diagnostics, comparison }: DiffResult,
  format: string | undefined,
  { cwd, env, stdout, stderr }: Environment,
): void {
  if (format === 'json') return void stdout.write(`${JSON.stringify({ ...comparison, ok, diagnostics }, null, 2)}\n`);
  const root = repositoryRoot(cwd, env);
  if (format === 'github') stdout.write(diagnostics.map((diagnostic) => annotation(diagnostic, root)).join(''));
  else stderr.write(formatDiagnostics(diagnostics, cwd, painterFor(stderr, env), false));
  if (!comparison) return;
  const lines =
    format === 'github'
      ? asAnnotations(comparison, cwd, root)
      : format === 'markdown'
        ? asMarkdown(comparison)
        : asText(comparison, painterFor(stdout, env));
  stdout.write(`${lines.join('\n')}\n`);
}
