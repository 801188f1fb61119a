import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from './support/project.js';

const SETTINGS =
  '{\n  "source": { "include": ["sourcé 文"] },\n  "opts": { "readme": "README.md", "tutorials": "t" },\n  "templates": { "title": "Café", "outputSourceFiles": false }\n}\n';
const FILES = {
  'sourcé 文/a b.js':
    '/**\n * Crème.\n *\n * - one\n * @param {string} naïve - Déjà\n *   vu.\n */\nfunction größe(naïve) {\n  return 1;\n}\n',
  'sourcé 文/b.ts': '/**\n * Brûlée.\n */\nclass Été {\n  /** Où. */\n  où: string;\n}\n',
  'README.md': '# Café\n\n```js\nlet é;\n```\n',
  't/start.md': 'Voilà.\n\n- é\n',
  't/start.json': '{\n  "title": "Départ"\n}\n',
};
const CONFIGS = {
  'c.json': SETTINGS,
  'c.cjs': `require('./README.js');\nmodule.exports = ${SETTINGS}`,
  'c.mjs': `import './README.js';\nexport default ${SETTINGS}`,
  'c.conf': `// Toolkit's.\n${SETTINGS.replace(/"(\w+)":/g, '$1:')}`,
};
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
// The folder's name has a letter that the code page lacks.
const latin1 = (text) => Buffer.from(text.replace('文', '\\u6587'), 'latin1');

function build(config, save, args = []) {
  const files = Object.entries({ ...FILES, [config]: CONFIGS[config] }).map(([name, text]) => [name, save(text, name)]);
  const { dir, status, stderr, read } = docweave({ ...Object.fromEntries(files), 'README.js': '' }, [
    '-c',
    config,
    ...args,
  ]);
  const pages = ['index.html', 'global.html', 'Été.html', 'tutorial-start.html'];
  return {
    status,
    stderr,
    pages: status === 0 && pages.map(read),
    left: fs.readdirSync(dir).filter((name) => name.startsWith('.')),
  };
}

describe.each(Object.keys(CONFIGS))('with %s', (config) => {
  let clean;
  beforeAll(() => (clean = build(config, (text) => text)));

  test('clean files are read', () => {
    const pages = ['<title>Café', 'Déjà\nvu.', 'Brûlée', 'Départ'].map((text) => expect.stringContaining(text));
    expect(clean).toEqual({ status: 0, stderr: '', pages, left: [] });
  });

  test.each(
    [
      ['a byte-order mark and CRLF', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
      ['CR', (text) => text.replaceAll('\n', '\r')],
      ['UTF-16', utf16],
      ['big-endian UTF-16', (text) => utf16(text).swap16()],
      [
        'tabs and a shebang',
        (text, name) => (/\.\w?[jt]s$/.test(name) ? '#!/usr/bin/env node\n' : '') + text.replace(/^ +/gm, '\t'),
      ],
      ['a code page, under -e', latin1, ['-e', 'windows-1252']],
    ].map(([name, save, args = []]) => [name, save, args]),
  )('%s changes nothing', (_, save, args) => expect(build(config, save, args)).toEqual(clean));
});

test('without -e, each file in a code page gets a warning that names the flag', () => {
  const { stderr } = build(
    'c.json',
    (text, name) => (name === 'c.json' ? latin1(text.replace('sourcé', 'sourc\\u00e9')) : latin1(text)),
    ['--verbose'],
  );
  const warned = [...stderr.matchAll(/^(.*): warning: .*wrong-encoding.*\n.*with -e/gm)].map(([, file]) => file);
  expect(warned.sort()).toEqual(['c.json', ...Object.keys(FILES)].sort());
});

test('endings may be in capitals', () => {
  const files = {
    'A.JS': '/** A. */ var a;',
    'B.TS': '/** B. */ let b: string;',
    'C.CJS': "module.exports = { source: { include: ['A.JS', 'B.TS'] } };",
  };
  expect(
    docweave(files, ['-X', '-c', 'C.CJS'])
      .doclets()
      .map(({ name }) => name),
  ).toEqual(['a', 'b']);
});

test('backslashes work in every path of a configuration', () => {
  const config = {
    plugins: ['plugins\\summarize', '.\\x\\plugin.cjs'],
    source: { include: ['x\\src'], exclude: ['x\\src\\b.js'], includePattern: '\\.js$' },
    opts: { destination: '.\\out\\', readme: 'x\\r.md', tutorials: 'x\\t' },
    docs: { content: [{ src: 'x\\g.md', title: 'a\\b' }], resources: ['x\\data.csv'] },
    templates: { default: { css: ['x\\a.css'], logo: 'x\\b.svg', staticFiles: { include: ['x\\static'] } } },
  };
  const names = ['src/a.js', 'r.md', 't/t.md', 'g.md', 'data.csv', 'a.css', 'b.svg', 'static/s.txt'];
  const files = {
    ...Object.fromEntries(names.map((name) => [`x/${name}`, 'a'])),
    'x/src/b.js': '{',
    'x/plugin.cjs': 'exports.handlers = {};',
    'x/c.json': config,
  };
  const { stderr, has, text } = docweave(files, ['-c', 'x\\c.json']);
  expect([stderr, ['tutorial-t.html', 'data.csv', 'media/a.css', 'media/b.svg', 's.txt'].every(has)]).toEqual([
    '',
    true,
  ]);
  expect(text('tutorial-g.html')).toContain('a\\b');
});

test('link loops, unreadable files and binary files are reported and passed over', () => {
  const dir = folderWith({
    'src/a.js': '/** A. */ class A {}',
    'src/binary.js': Buffer.from([0x89, 0x50, 0, 0, 0, 0xff, 0xfe, 1]),
  });
  fs.symlinkSync('.', path.join(dir, 'src/loop'));
  fs.symlinkSync('self.js', path.join(dir, 'src/self.js'));
  const { stderr, has } = docweave(dir, ['-r', 'src', '-R', 'src']);
  const reported = [...stderr.matchAll(/^(\S+): \w+: .*\[(.*)\]$/gm)].map(([, file, code]) => `${file} ${code}`);
  expect([reported, has('A.html')]).toEqual([
    ['src/loop skipped-path', 'src/self.js skipped-path', 'src/binary.js binary-file', 'src unreadable-file'],
    true,
  ]);
});
