import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const [START, END] = ['<!-- docweave:start -->', '<!-- docweave:end -->'];
const SOURCE = '/** Rows à deux. ![oar](art/oar.png) */ function row() {}';
const BEFORE = `# Café\n\n\`\`\`md\n${START}\n\`\`\`\n\n## API  \n${START}\n`;
const AFTER = `${END}\nThe end`;

function into(files, ...args) {
  const run = docweave(files, ['.', '--into', 'README.md', ...args]);
  return { ...run, bytes: fs.readFileSync(path.join(run.dir, 'README.md')) };
}
const projectWith = (readme, source = SOURCE) => folderWith({ 'a.js': source, 'art/oar.png': '', 'README.md': readme });

test('--into rewrites the marked part alone, and --check tells when that is due', () => {
  const old = `${BEFORE}old\n${AFTER}`;
  const dir = projectWith(old);
  const stale = into(dir, '--check');
  expect([stale.status, String(stale.bytes)]).toEqual([1, old]);
  expect(stale.stderr).toMatch(/README\.md:8.*out of date/);

  const { bytes, has, status } = into(dir);
  const text = String(bytes);
  expect([status, has(''), text.startsWith(BEFORE), text.endsWith(AFTER)]).toEqual([0, false, true, true]);
  expect(text).toMatch(/\n### Globals\n[^]*Rows à deux\. !\[oar\]\(art\/oar\.png\)/);
  expect(text).not.toContain('old');
  expect(into(dir, '--check').status).toBe(0);
  const withSite = into(dir, '-d', 'out');
  expect([withSite.bytes, withSite.has('index.html')]).toEqual([bytes, true]);
});

test.each([
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`), []],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), []],
  ['Latin-1', (text) => Buffer.from(text, 'latin1'), ['-e', 'latin1']],
])('a file in %s stays so', (_, encode, args) => {
  const { bytes } = into(projectWith(encode(BEFORE + AFTER), `\uFEFF${SOURCE}`), ...args);
  for (const part of ['Rows à deux.', '\n### Globals\n'])
    expect(bytes.includes(encode(part).subarray(encode('').length))).toBe(true);
  expect(bytes.indexOf(encode(BEFORE))).toBe(0);
});

test.each([
  ['', /has no <!-- docweave:start -->/],
  [START, /has no <!-- docweave:end -->/],
  [`${START}\n${START}\n${END}`, /README\.md:2.*here and on line 1/],
  [`${END}\n${START}`, /README\.md:1.*comes before/],
  [Buffer.from(BEFORE + AFTER, 'latin1'), /not UTF-8/],
])('a file that cannot take the reference is left alone (%#)', (readme, message) => {
  const { status, stderr, bytes } = into(projectWith(readme));
  expect([status, stderr, bytes]).toEqual([1, expect.stringMatching(message), Buffer.from(readme)]);
});

test('a source that cannot be parsed leaves the file alone', () => {
  const dir = folderWith({ 'a.js': SOURCE, 'b.js': 'function (', 'README.md': BEFORE + AFTER });
  const { status, bytes } = into(dir);
  expect([status, String(bytes)]).toEqual([1, BEFORE + AFTER]);
});

test('a link stays a link, and its target keeps its permissions', () => {
  const dir = folderWith({ 'a.js': SOURCE, 'real.md': BEFORE + AFTER });
  const real = path.join(dir, 'real.md');
  fs.chmodSync(real, 0o600);
  const { mode } = fs.statSync(real);
  fs.symlinkSync('real.md', path.join(dir, 'README.md'));
  into(dir);
  expect([fs.readFileSync(real, 'utf8'), fs.statSync(real).mode]).toEqual([expect.stringContaining('Rows'), mode]);
});
