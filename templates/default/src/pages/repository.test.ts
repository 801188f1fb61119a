import { docweave } from '../../../../test/support/project.js';

const TARGETS = [
  'docs/a%20b.md#use',
  'LICENSE',
  './src/index.js',
  'module-kiln.html',
  'demo/index.html',
  '#top',
  'api.json',
];
const UNCHANGED = TARGETS.slice(3);

function linksWith(repository, args = [], more = {}) {
  const files = {
    'package.json': { name: 'kiln', exports: './src/index.js', repository },
    'src/index.js': '/** Fires. */ export function fire() {}',
    'README.md': `# Kiln\n\n${TARGETS.map((target) => `[go](${target})`).join(' ')}`,
    ...more,
  };
  const page = docweave(files, ['--no-infer', ...args]).read('index.html');
  return Array.from(page.matchAll(/href="([^"]*)">go</g), ([, url]) => url);
}
const below = (start) => [`${start}/docs/a%20b.md#use`, `${start}/LICENSE`, `${start}/src/index.js`, ...UNCHANGED];

test.each([
  ['pots/kiln.js', 'https://github.com/pots/kiln.js/blob/HEAD'],
  ['gitlab:pots/kiln', 'https://gitlab.com/pots/kiln/-/blob/HEAD'],
  [{ url: 'git+ssh://git@bitbucket.org/pots/kiln.git' }, 'https://bitbucket.org/pots/kiln/src/HEAD'],
  [
    { url: 'git@github.com:pots/all.git', directory: 'packages/kiln' },
    'https://github.com/pots/all/blob/HEAD/packages/kiln',
  ],
])('a README’s links to files lead to the repository %j', (repository, start) => {
  expect(linksWith(repository)).toEqual(below(start));
});

test('sourceUrl says where the repository is', () => {
  const config = { templates: { default: { sourceUrl: 'https://code.example/v2/{path}#L{line}' } } };
  expect(linksWith('pots/kiln', [], { 'jsdoc.json': config })).toEqual(below('https://code.example/v2'));
});

test.each([undefined, 'https://code.example/pots/kiln.git'])(
  'with the repository %j, links stay as written',
  (repository) => {
    expect(linksWith(repository)).toEqual(TARGETS);
  },
);

test('a link to a file that is copied into the site stays', () => {
  const config = { templates: { default: { staticFiles: { include: ['LICENSE'] } } } };
  expect(linksWith('pots/kiln', [], { 'jsdoc.json': config, LICENSE: 'Free.' })[1]).toBe('LICENSE');
});
