import { FLAGS, FLAG_GROUPS, type Flag } from './flags.js';

const EXAMPLES = [
  ['docweave', 'Document the package in this folder'],
  ['docweave -r src README.md -d docs', 'Document src, with a home page, into docs'],
  ['docweave -c jsdoc.json', 'Use a JSDoc configuration'],
  ['docweave --typedoc', 'Do what typedoc did'],
  ['docweave "lib/**/*.ts" -t markdown', 'Write Markdown files'],
  ['docweave -X index.js', 'Print doclets as JSON'],
] as const;

const spelling = ({ name, short, value }: Flag): string =>
  `${short ? `-${short}, ` : '    '}--${name}${value ? ` <${value}>` : ''}`;

export function helpText(bold: (text: string) => string): string {
  const width = Math.max(...FLAGS.map((flag) => spelling(flag).length)) + 2;
  const groups = Object.entries(FLAG_GROUPS).map(([heading, flags]) => [
    bold(heading),
    ...flags.map((flag) => `  ${spelling(flag).padEnd(width)}${flag.help}`),
  ]);
  const examples = [bold('Examples'), ...EXAMPLES.map(([command, meaning]) => `  ${command.padEnd(38)}${meaning}`)];
  const usage = [
    `${bold('Usage:')} docweave [flags] [files, folders or globs]`,
    '',
    'Turns the doc comments of JavaScript and TypeScript into documentation.',
  ];
  return `${[usage, ...groups, examples].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
