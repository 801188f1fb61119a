import { portable } from './portable.js';

const rewritten = (text) => portable(text, (url) => (url.startsWith('gone') ? undefined : url.replace('old', 'new')));

test.each([
  ['a {b} and {{ c }} and \\{d}', 'a &#123;b} and &#123;&#123; c }} and &#123;d}'],
  ['`{a}` and `{{ b }}`', '`{a}` and <code>&#123;&#123; b }}</code>'],
  ['| a |\n| - |\n| `{{ b \\| c }}` | ', '| a |\n| - |\n| <code>&#123;&#123; b &#124; c }}</code> | '],
  ['| a | b |\n| - | - |\n| <b>c | d</b><br> |', '| a | b |\n| - | - |\n| &lt;b>c | d<br /> |'],
  ['import a from "b"\n\nexport it\n\nimportant', '&#105;mport a from "b"\n\n&#101;xport it\n\nimportant'],
  ['a < b, Set<T>, <Foo bar={1} />', 'a &lt; b, Set&lt;T>, &lt;Foo bar=&#123;1} />'],
  ['<https://a.test/b>', '[https://a.test/b](https://a.test/b)'],
  ['see https://a.test/{id}', 'see https&#58;//a.test/&#123;id}'],
  ['a <!-- {b} --> c', 'a  c'],
  ['a\n<b>\nc</b>', 'a <b>\nc</b>'],
  ['a <ul><li>b<li>c</ul>', 'a <ul><li>b</li><li>c</li></ul>'],
  ['a <span style="text-align:left" @click="b">c</span>', 'a <span>c</span>'],
  ['> - a {b}\n>   c {d}', '> - a &#123;b}\n>   c &#123;d}'],
  ['A {b}\n===\n\n## C {d}', 'A &#123;b}\n===\n\n## C &#123;d}'],
  ['a\n\n    b({ c })\n      d', 'a\n\n```\nb({ c })\n  d\n```'],
  ['- a\n\n      b({ c })', '- a\n\n  ```\n  b({ c })\n  ```'],
  ['```js-vue\n{{ a }}\n```\n```mdx-code-block\n{a}\n```', '```js\n{{ a }}\n```\n```\n{a}\n```'],
  ['<ul>\n<li>a\n<li>`b`\n</ul>', '<ul>\n<li>a</li>\n<li><code>b</code></li>\n</ul>'],
  ['<details><summary>A</summary>\n\nb\n\n</details>', '<details>\n<summary>A</summary>\n\nb\n\n</details>'],
  ['<p>a\n\n<div>\nb\n\nc</p>', '<p>a</p>\n\nb\n\nc'],
  ['<pre>\na *b*\n  {c}</pre>', '<pre>&#10;a &#42;b&#42;&#10;  &#123;c}</pre>'],
])('%j reads the same in MDX and Vue', (text, expected) => expect(rewritten(text)).toBe(expected));

test.each([
  ['[a `]` b](gone.md) and ![c](gone.png "C")', 'a `]` b and c'],
  ['[a&#93;(javascript:b(1)) c', 'a c'],
  ['[![a](old.png)](gone)', '![a](new.png)'],
  ['[a](old.md "A") `[b](gone.md)`', '[a](new.md "A") `[b](gone.md)`'],
  ['[a][b], [b] and [c]\n\n[b]: gone.md\n[c]: old.md', 'a, b and [c]\n\n\n[c]: new.md'],
  ['a <a href="gone.md">b</a> <img src="gone.png" alt="c"> <img src="old.png">', 'a <a>b</a> c <img src="new.png" />'],
])('the links of %j lead somewhere or become text', (text, expected) => expect(rewritten(text)).toBe(expected));

test.each([
  ['## `kiln.fire(heat)`', 'kilnfireheat', '\n<a id="kilnfireheat"></a>\n\n## `kiln.fire(heat)`'],
  ['1\\. Q &amp; [A](b)\n---', '1-q--a', '\n<a id="1-q--a"></a>\n\n1\\. Q &amp; [A](b)\n---'],
  ['## Café', 'café', '\n<a id="café"></a>\n\n## Café'],
  ['## a.b\n## a.b', 'ab-1', '## a.b\n\n<a id="ab-1"></a>\n\n## a.b'],
  ['> ## a.b ##', 'ab', '> ## a.b<a id="ab"></a>'],
  ['## Set up', 'Set-up', '\n<a id="Set-up"></a>\n\n## Set up'],
  ['## Set up', 'set-up', '## Set up'],
  ['```\n# a.b\n```', 'ab', '```\n# a.b\n```'],
])('in %j, a link to #%s lands in any site', (text, fragment, expected) => {
  const fragments = new Map([[fragment.toLowerCase(), new Set([fragment])]]);
  expect(
    portable(
      `Top\n\n${text}`,
      Object.assign((url) => url, { fragments }),
      'id',
    ),
  ).toBe(`Top\n\n${expected}`);
});
