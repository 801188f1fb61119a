import { docweave } from './support/project.js';

const FILES = {
  'a.js': `/** A {@link api} of {{ a }}. See [the plan](plan.md) and [the intro](../intro.md). */ class Boat {
    /** Tows. */ tow() {} }\n/** @namespace */ var api = {};`,
  'README.md':
    '# Boats\n\nRead [the rules](RULES.md) and [how to row](guides/row.md#oars).\n\n[Help](/HELP.md) or [start](/intro.md).',
  'guides/row.md': '# Rowing',
  'docs/intro.md': '',
};

function build(query) {
  const args = ['a.js', 'README.md', '-u', 'guides', '-t', 'markdown', '-d', 'docs/api', '-q', query];
  const run = docweave(FILES, args);
  const read = (name) => run.read(`../docs/api/${name}`);
  return { ...run, read, sidebar: () => JSON.parse(read('sidebar.json')) };
}

test('a link that leads nowhere becomes text, with one warning', () => {
  const { read, stderr, status } = build('frontMatter=true');
  expect(read('Boat.md')).toMatch(/^---\ntitle: "Boat"\n---\n\n\[Contents\]/);
  expect(read('Boat.md')).toContain('of &#123;&#123; a }}. See the plan and [the intro](../intro.md).');
  expect(read('index.md')).toContain('Read the rules and [how to row](tutorial-row.md#oars).');
  expect([status, stderr.match(/leads nowhere/g).length]).toEqual([0, 2]);
  expect(stderr).toMatch(/a\.js:1.*plan\.md/);
  expect(stderr).toMatch(/README\.md:3.*RULES\.md/);
});

test('for Docusaurus, which would take api/api.md for the index', () => {
  const { read, sidebar } = build('site=docusaurus');
  expect(read('Boat.md')).toMatch(/\[api\]\(\.\/page-api\.md\)[^]*<a id="tow">/);
  expect(read('page-api.md')).toContain('title: "api"');
  expect(sidebar()).toContainEqual({ type: 'doc', id: 'api/page-api', label: 'api' });
});

test('in a site, a link from the root must lead to its content', () => {
  expect(build('site=vitepress').read('index.md')).toContain('\nHelp or [start](/intro.md).');
});

test('for VitePress', () => {
  expect(build('site=vitepress&sitePath=en/api').sidebar()).toContainEqual({ text: 'Boat', link: '/en/api/Boat.md' });
});

test('for Starlight, which links by route and shows the title itself', () => {
  const { read, sidebar } = build('site=starlight');
  expect(read('Boat.md')).toMatch(/^---\ntitle: "Boat"\nslug: "api\/Boat"\n---\n\n```[^]*\(\.\.\/api\/\)/);
  expect(sidebar()).toContainEqual({ label: 'Boat', link: '/api/Boat/' });
});

test('an unknown site is an error', () => {
  expect(build('site=hugo')).toMatchObject({ status: 1, stderr: expect.stringContaining('docusaurus, vitepress') });
});

test('the default site has llms-full.txt on request', () => {
  const args = ['a.js', 'README.md'];
  expect(docweave(FILES, args).has('llms-full.txt')).toBe(false);
  const { read, stderr } = docweave(FILES, [...args, '-q', 'llmsFull=true']);
  expect(read('llms-full.txt')).toMatch(/^# Boats[^]*## class Boat[^]*\{\{ a \}\}[^]*Tows\./);
  expect(stderr).toBe('');
});
