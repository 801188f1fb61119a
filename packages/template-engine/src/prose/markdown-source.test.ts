import { safeMarkdown } from './markdown-source.js';

test.each([
  '# A\n\n> ```html\n> <script>x()</script>\n> ```\n\n- b\n\n      <script>',
  '<p align="center"><img src="a.png" width="9" /></p>\n\n<details>\n<summary>More</summary>\n\nA\n</details>',
  '<!-- toc -->\n[a](b),c:d [e](vscode:f) <https://a.example/b?c=d&e=f> <me@a.example> `a < b` `<b>`\n\n[g]: h',
  '> [!NOTE]\n> `{ [key: string]: T }` `Promise<Map<string, T[] | null>>`',
])('%j stays as it is', (text) => expect(safeMarkdown(text)).toBe(text));

test.each([
  ['<script>x()</script>', '&lt;script>x()&lt;/script>'],
  ['<img src=a.png\nonerror=x()>', '<img src="a.png">'],
  ['[a](java&#115;cript:x())', '[a&#93;(java&#115;cript:x())'],
  ['[a]:\n  javascript:x()', '[a&#93;:\n  javascript:x()'],
  ['`<script>`', '<code>&#60;script&#62;</code>'],
  ['<p>\n<https://a/onclick=x()>', '<p>\n&lt;https://a/onclick=x()>'],
  ['<!--><script>-->', '<!-- -->'],
  ['```\nopen', '```\nopen\n```'],
  ['<pre>\nopen', '<pre>\nopen\n</pre>'],
])('%j becomes %j', (text, expected) => expect(safeMarkdown(text)).toBe(expected));
