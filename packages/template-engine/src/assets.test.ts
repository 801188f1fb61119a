import { fileURLToPath } from 'node:url';
import { createAssets } from './assets.js';

const HERE = fileURLToPath(import.meta.url);

test.each([
  ['<script src="assets.ts"></script>', '<script src="media/assets.ts"></script>'],
  ["<script src='assets.ts'></script>", '<script src="media/assets.ts"></script>'],
  ['<script src=assets.ts></script>', '<script src="media/assets.ts"></script>'],
  ['<link href=assets.ts#top rel=stylesheet>', '<link href="media/assets.ts#top" rel=stylesheet>'],
  ['<LINK HREF = ./assets.ts />', '<LINK HREF = "media/assets.ts" />'],
])('%s is re-pointed at a copy', (html, expected) => {
  const assets = createAssets();
  expect(assets.relocate(html, HERE, { trusted: true })).toBe(expected);
  expect(assets.files().map(({ path }) => path)).toEqual(['media/assets.ts']);
});

test('untrusted text loads no script, with or without quotes', () => {
  const html = '<script src=assets.ts></script><script src="assets.ts"></script>';
  expect(createAssets().relocate(html, HERE)).toBe(html);
});

test.each([
  ['<img srcset="html.ts 1x, assets.ts 2x">', '<img srcset="media/html.ts 1x, media/assets.ts 2x">'],
  [
    '<source srcset="html.ts, data:a,b 2x,assets.ts 3x">',
    '<source srcset="media/html.ts, data:a,b 2x,media/assets.ts 3x">',
  ],
  ['<video poster=html.ts src=assets.ts>', '<video poster="media/html.ts" src="media/assets.ts">'],
  ['<img alt="a > b src=assets.ts" src="html.ts">', '<img alt="a > b src=assets.ts" src="media/html.ts">'],
])('each URL of %s is re-pointed', (html, expected) => {
  expect(createAssets().relocate(html, HERE, { trusted: true })).toBe(expected);
});
