import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { TagRegistry, indexDoclets } from '../packages/doclets/dist/index.js';
import { createLinks, createProse } from '../packages/template-engine/dist/index.js';
import { describeInBrowser, launch } from './support/browser.js';
import { ROOT, docweave } from './support/project.js';
import { runs, textOf } from './support/property.js';

const ATTACKS = [
  '<script>pwned()</script>',
  '"><img/src=x/onerror=pwned()>',
  "'><img src=x onerror=pwned()>",
  '"onfocus="pwned()',
  '</title></pre><svg/onload=pwned()>',
  '<a href="javascript:pwned()">x</a>',
  '[x](javascript:pwned())',
  '[x](&#106;avascript:pwned())',
  '[x]\n\n[x]: javascript:pwned()',
  '[x]({@link missing}javascript:pwned())',
  '[a[b]c]{@link #}(javascript:pwned())',
  '{@link javascript://%0apwned()}',
  '<p>\n<https://x/onclick=pwned()>',
  '> <img\n> onerror=pwned() src=x>',
  '{@linkcode K <svg/onload=pwned()>}',
];
const CONTEXT = [
  '`',
  '``',
  '\\',
  '\n```\n',
  '\n~~~\n',
  '\n\n',
  '\n\n    ',
  '\n- ',
  '\n> ',
  '<p>',
  '<pre>',
  '</pre>',
  '<!--',
  '|',
  ' ',
  '[',
  ']',
  '(',
  '{@link K}',
  '"',
];
const TITLES = new TagRegistry().titles().filter((title) => title !== 'module' && title !== 'exports');

/** Every tag with every attack as its type, name and text, and then attacks among marks that change their context. */
function hostileSource() {
  const tagged = TITLES.flatMap((title) =>
    ATTACKS.flatMap((text) => [`@${title} ${text}`, `@${title} {${text}} [${text}=${text}] ${text}`]),
  );
  const mixed = fc
    .sample(textOf([...ATTACKS, ...CONTEXT, ...CONTEXT], 8), runs(300))
    .map((text) => `${text}\n@param a ${text}\n@returns ${text}\n@example ${text}`);
  const members = [...tagged, ...mixed].map((text, i) => `/** D.\n${text.replaceAll('*/', '')}\n*/ m${i}(a) {}`);
  const keys = ATTACKS.map((text) => `/** D.\n@default */ ${JSON.stringify(text)}: ${JSON.stringify(text)},`);
  return `/** K. */ class K {\n${members.join('\n')}\n}\n/** @enum */ var E = {${keys.join('\n')}};`;
}

/** Runs in the browser. Lists what could run, in some markup or else in the open page. */
function liveMarkup(html) {
  const root = html === null ? globalThis.document : new globalThis.DOMParser().parseFromString(html, 'text/html');
  const isLive = (element) =>
    (/^script$/i.test(element.tagName) && element.textContent.includes('pwned')) ||
    [...element.attributes].some(
      ({ name, value }) => name.startsWith('on') || (/^(href|src)$/.test(name) && /^\s*javascript:/i.test(value)),
    );
  return [...root.querySelectorAll('*')].filter(isLive).map((element) => element.parentElement.outerHTML.slice(0, 300));
}

describeInBrowser('hostile text stays text', () => {
  const files = { 'a.js': hostileSource(), 'b.js': `/** @module ${ATTACKS[1]} */\n/** F. */ export function f() {}` };
  // As lax a renderer as Markdown allows.
  const renderer = globalThis.createNativeRequire(path.join(ROOT, 'packages/template-engine/package.json'))(
    'markdown-it',
  )({ html: true });
  renderer.validateLink = () => true;
  let browser;
  beforeAll(async () => (browser = await launch()));
  afterAll(() => browser.close());

  test('unless HTML is trusted', async () => {
    const { read } = docweave({ 'a.js': `/** ${ATTACKS[0]} */ class K {}` }, ['a.js', '-q', 'trustHtml=true']);
    expect(await (await browser.newPage()).evaluate(liveMarkup, read('K.html'))).toHaveLength(1);
  });

  test('in a README that becomes Markdown', async () => {
    const { cleanMarkdown } = createProse(createLinks({ index: indexDoclets([]), sources: [], guides: [] }));
    const texts = fc.sample(textOf([...ATTACKS, ...CONTEXT, ...CONTEXT, '\n', '-->', '<div>'], 12), runs(1500));
    const after = '\n\n## Reference\n\n```\n</pre>\n\n<script>pwned()</script>\n```';
    const built = docweave({ 'a.js': '/** A. */ var a;', 'README.md': ATTACKS.join('\n\n') }, [
      'a.js',
      'README.md',
      '-t',
      'markdown',
    ]);
    const pages = [built.read('index.md'), ...texts.map((text) => cleanMarkdown(text) + after)];
    const html = pages.map((text) => renderer.render(text)).join('');
    expect(await (await browser.newPage()).evaluate(liveMarkup, html)).toEqual([]);
  });

  test.each(['default', 'haruki', 'jsplate', 'markdown'])('in %s', async (template) => {
    const { dir, read, status } = docweave(files, ['.', '-p', '-t', template]);
    const names = fs.readdirSync(path.join(dir, 'out')).filter((name) => /\.(html|md)$/.test(name));
    const pages = names.map((name) => (name.endsWith('.md') ? renderer.render(read(name)) : read(name)));
    expect([status, pages.join('').includes('&lt;script&gt;pwned()&lt;/script&gt;')]).toEqual([0, true]);
    const page = await browser.newPage();
    for (const html of pages) expect((await page.evaluate(liveMarkup, html)).slice(0, 3)).toEqual([]);
    if (template !== 'default') return;

    await page.goto(pathToFileURL(path.join(dir, 'out/index.html')).href);
    await page.keyboard.press('/');
    await page.keyboard.type('pwned');
    await page.locator('dialog a', { hasText: 'pwned' }).first().waitFor();
    expect(await page.evaluate(liveMarkup, null)).toEqual([]);
  });
});
