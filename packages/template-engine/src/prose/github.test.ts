import { indexDoclets } from '@docweave/doclets';
import { createLinks, createProse, summaryOf } from '../index.js';

const prose = createProse(createLinks({ index: indexDoclets([]), sources: [], guides: [] }));
const render = (text) => prose.document({ text, format: 'markdown' });

test.each([
  ['> [!NOTE]\n> Hot.', '<blockquote class="alert note"><p class="alert-title">Note</p><p>Hot.</p></blockquote>'],
  ['> [!tip]\n>\n> Hot.', '<blockquote class="alert tip"><p class="alert-title">Tip</p><p>Hot.</p></blockquote>'],
  ['> [!NOTE] Hot.', '<blockquote><p>[!NOTE] Hot.</p></blockquote>'],
  ['> [!OTHER]\n> Hot.', '<blockquote><p>[!OTHER]Hot.</p></blockquote>'],
])('the quotation %j', (text, html) => expect(prose.block(text).replaceAll('\n', '')).toBe(html));

test.each([
  ['# ![logo](l.png) Kiln', ['-kiln', 'kiln']],
  ['# Fire  it', ['fire--it', 'fire-it']],
  ['# a&nbsp;b m²', ['ab-m', 'a-b-m²']],
  ['# 🔥 `fire()` & cool', ['-fire--cool']],
  ['# a  b\n# a b', ['a--b', 'a-b', 'a-b-1']],
])('%j has GitHub’s id, and then its former one', (text, ids) => {
  expect(Array.from(render(text).html.matchAll(/ id="([^"]*)"/g), ([, id]) => id)).toEqual(ids);
});

test.each([
  'Fires, e.g. Pots.',
  'Takes approx. 3 hours, cf. Leach et al. for more.',
  'Pots, cups, etc.',
  'By Donald E. Knuth.',
  'Gives ``a. `b`. c`` back.',
  'Wraps it in `<p>` or <code>a. b</code>.',
  'Fires (slowly. Or not) and [cools. Fast](a.html).',
  '**Fires it.**',
  'Is in [0, 1.',
  'Moves along x.',
  'Returns X.',
])('the summary %j is one sentence', (sentence) => {
  expect(summaryOf({ description: `${sentence} Then more. And more.` })).toBe(sentence);
});
