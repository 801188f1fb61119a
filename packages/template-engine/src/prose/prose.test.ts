import { indexDoclets } from '@docweave/doclets';
import fc from 'fast-check';
import { runs, textOf } from '../../../../test/support/property.js';
import { createLinks, createProse, highlight, parseExample, textOfHtml } from '../index.js';
import { Markdown } from './markdown.js';

const links = createLinks({
  index: indexDoclets([{ name: 'a_b_', longname: 'a_b_', kind: 'class', scope: 'global' }]),
  sources: [],
  guides: [{ name: 'g', title: 'Guide', children: [] }],
});
const prose = createProse(links);

test.each([
  ['{@link a_b_} and *x*', '<a href="a_b_.html">a_b_</a> and <em>x</em>'],
  [
    '[text]{@linkcode a_b_} {@link https://e.org|Site}',
    '<a href="a_b_.html"><code>text</code></a> <a href="https://e.org">Site</a>',
  ],
  ['{@tutorial g} {@link missing}', '<a href="tutorial-g.html">Guide</a> missing'],
  ['Array<string>, Set<A> and Map<Table>', 'Array&lt;string&gt;, Set&lt;A&gt; and Map&lt;Table&gt;'],
  ['a <b onclick="x()">b</b> <a href="java&#9;script:x()">c</a>', 'a <b>b</b> <a>c</a>'],
  ['(see https://e.org/a_b_(c)).', '(see <a href="https://e.org/a_b_(c)">https://e.org/a_b_(c)</a>).'],
  ['Ask a.b@e.org, not file.sh or a@1.2', 'Ask <a href="mailto:a.b@e.org">a.b@e.org</a>, not file.sh or a@1.2'],
  ['[a]({@link missing}javascript:x)', '<a href="#javascript:x">a</a>'],
  ['<ul>\n\n    <li>Indented</li>\n</ul>', '<ul>\n<li>Indented</li>\n</ul>'],
])('%j', (text, html) => expect(prose.inline(text)).toBe(html));

test('cleverLinks wins over monospaceLinks', () => {
  const text = '{@link a_b_} {@link https://e.org} {@linkplain a_b_}';
  expect(
    createProse(links, { monospaceLinks: true })
      .inline(text)
      .match(/<code>/g),
  ).toHaveLength(2);
  expect(
    createProse(links, { monospaceLinks: true, cleverLinks: true })
      .inline(text)
      .match(/<code>/g),
  ).toHaveLength(1);
});

test('trusted HTML passes', () => {
  expect(createProse(links, { trustHtml: true }).block('<script>x()</script>')).toContain('<script>');
});

test('headings get GitHub’s ids and skip no level', () => {
  const { headings } = prose.document({ text: '# A\n#### B c!\n## B c', format: 'markdown' });
  expect(headings.map(({ level, id }) => `${level} ${id}`)).toEqual(['1 a', '2 b-c', '2 b-c-1']);
});

test('no mix of markup yields a script, a handler or a script URL', () => {
  const hostile = textOf([
    '<script>',
    '<img src=x ',
    'onerror=x() ',
    '<a href="',
    'javascript:x()',
    '"',
    "'",
    '>',
    '<',
    '</a>',
    '[a](',
    ')',
    '{@link ',
    '}',
    '`',
    '\n\n',
    '<!--',
    '<svg ',
  ]);
  const isSafe = (text) =>
    !/<(script|svg)|<[^<>]*\son\w+=|<[^<>]*(href|src)="javascript:/.test(
      prose.block(text).replace(/="(?!javascript:)[^"]*"/g, ''),
    );
  fc.assert(fc.property(hostile, isSafe), runs(2000));
});

test('the short cut for plain text agrees with the parser', () => {
  const markdown = new Markdown(false);
  const plain = textOf([
    'a',
    'b.',
    ' ',
    '\n',
    '\n\n',
    '`',
    '`c`',
    '-',
    '1.',
    '"',
    '(',
    ':',
    '=',
    ...'*_[])&;~|#>@/!+\u00a0',
    'a@b.org',
    '&amp;',
  ])
    .map((text) => text.trim())
    .filter(Boolean);
  fc.assert(
    fc.property(plain, (text) => markdown.render(text) === markdown.renderFully(text)),
    runs(10_000),
  );
});

test('highlighting keeps the text', () => {
  const code = textOf(['const', ' ', '"', "'", '`', '/', '*', '<', '&', '\\', '\n', 'A', '1', '(', '=']);
  fc.assert(
    fc.property(code, (text) => textOfHtml(highlight(text, 'js')) === text.replace(/\s+/g, ' ').trim()),
    runs(1000),
  );
  expect(highlight('a { color: red }', 'css')).toContain('hljs-attribute');
});

test('an example has a caption and even indentation', () => {
  expect(parseExample('<caption>Two</caption>\n  a();\n    b();')).toEqual({
    caption: 'Two',
    body: 'a();\n  b();',
    isMarkdown: false,
  });
  expect(parseExample('a();\n    b();').body).toBe('a();\nb();');
  expect(parseExample('if (a) {\n  b();\n}').body).toBe('if (a) {\n  b();\n}');
});
