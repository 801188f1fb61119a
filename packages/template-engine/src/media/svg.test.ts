import { cleanSvg } from './svg.js';

const clean = (text: string, encoding: BufferEncoding = 'utf8'): ReturnType<typeof cleanSvg> =>
  cleanSvg(Buffer.from(text, encoding));

test.each([
  ['<script>x()</script>', '', ['<script>']],
  ['<s:script xmlns:s="http://www.w3.org/2000/svg">x()</s:script>', '', ['<script>']],
  ['<g onclick="x()" id="a"/>', '<g id="a"/>', ['onclick']],
  ['<a l:href=" java&#9;script:x()"/>', '<a/>', ['l:href']],
  ['<use href="data:image/svg+xml,x"/>', '<use/>', ['href']],
  ['<set attributeName="xlink:href" to="javascript:x()"/>', '<set to="javascript:x()"/>', ['attributeName']],
  [
    '<foreignObject><iframe srcdoc="x"/><p>A</p></foreignObject>',
    '<foreignObject><p>A</p></foreignObject>',
    ['<iframe>'],
  ],
  ['<sodipodi:namedview/><?note x?><!-- x -->', '', []],
  ['<style><![CDATA[g > a {}]]></style>', '<style>g &gt; a {}</style>', []],
])('%s becomes %j', (inside, left, removed) => {
  expect(clean(`<svg>${inside}</svg>`)).toEqual({ svg: `<svg>${left}</svg>`, removed });
});

test('what draws is kept', () => {
  const svg =
    '<svg viewBox="0 0 1 1"><filter><feGaussianBlur/></filter><animate attributeName="r"/><use href="#a"/><image href="data:image/svg+xml,x"/></svg>';
  expect(clean(svg)).toEqual({ svg, removed: [] });
});

test('a prologue can name things, but add no handler, element or stylesheet', () => {
  const prologue = `<?xml-stylesheet href="#a"?><!DOCTYPE svg [<!ENTITY e "<script/>"><!ATTLIST svg onload CDATA "x()">]>`;
  expect(clean(`${prologue}<svg>&e;</svg>`).svg).toBe('<svg>&lt;script/&gt;</svg>');
});

test('other encodings are read', () => {
  expect(clean('\uFEFF<svg>é</svg>', 'utf16le').svg).toBe('<svg>é</svg>');
  expect(clean('<?xml version="1.0" encoding="ISO-8859-1"?><svg>é</svg>', 'latin1').svg).toBe('<svg>é</svg>');
});
