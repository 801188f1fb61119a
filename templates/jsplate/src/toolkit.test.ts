import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeInBrowser, launch } from '../../../test/support/browser.js';
import { ROOT, docweave } from '../../../test/support/project.js';

const BOATS = {
  'src/a.js':
    '/** @file Boats. */\n/** A *boat*. */ class Boat { /** Leaves.\n@param {number} knots */ depart(knots) {} }\n/** A tug. */ class Tug extends Boat {}\nfunction bare() {} /** @function named */',
};
const withTemplate = (code, args, files = {}) => docweave({ ...BOATS, 't/publish.js': code, ...files }, args);
const LIST =
  "function publish(set) { IO.saveFile(JSDOC.opt.d, 'a', set.keys().sort().join(' ') + JSON.stringify([JSDOC.opt.D, JSDOC.opt.s])); }";

test('a version 1 template writes to js_docs_out', () => {
  const run = docweave(BOATS, [`-t=${path.join(ROOT, 'examples/toolkit-template')}`, '-D=title:A: b', 'src']);
  expect(run.text('../js_docs_out/a.js.html')).toMatch(
    /A: b.*Boats\..*Boat#depart\(knots\) Leaves.*Inherits Boat#depart/,
  );
  expect(run.read('../js_docs_out/a.js.src.html')).toContain('<span class="k">class</span>');
});

test('a version 2 template gets the symbol set and Link', () => {
  const code =
    "function publish(set) { publish.conf = { ext: '.html', symbolsDir: 's/' }; IO.saveFile(JSDOC.opt.d, 'a', new Link().toSymbol(set.getSymbol('Tug').methods[0].alias) + ' ' + new Link().toSymbol('Boat|x') + set.getSymbol('_global_').methods[0].name); }";
  expect(withTemplate(code, ['-t=t', 'src']).read('a')).toBe(
    '<a href="s/Boat.html#depart">Boat#depart</a> <a href="s/Boat.html">Boat</a>|xnamed',
  );
});

test.each([
  [['-t', 't', '-a', '-s', 'src'], 'Boat Boat#depart Tug _global_ bare named src/a.js[{},true]'],
  [['-t=t', '-n', '-D=a:1', '-D=b:2', 'src'], '_global_ named src/a.js[{"a":"1","b":"2"},false]'],
  [['-t=t', '-r=2', '-x=sc', '-E=skip', 'src'], '_global_ deep[{},false]'],
  [['-c=x.conf'], '_global_ deep[{"k":"v"},false]'],
])('%j', (args, expected) => {
  const files = {
    'src/d/b.sc': '/** D. */ var deep;',
    'src/d/skip.sc': '/** S. */ var skip;',
    'src/d/e/c.sc': '/** T. */ var tooDeep;',
    'x.conf': "// Toolkit's.\n{ _: ['src'], t: 't', r: 2, x: ['sc'], E: ['skip'], D: { k: 'v' }, }",
  };
  expect(withTemplate(LIST, args, files).read('a')).toBe(expected);
});

test('a configuration is never run', () => {
  expect(withTemplate(LIST, ['-c=x.conf'], { 'x.conf': '{ d: process.exit(7) }' })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^x\.conf:1:6: error/),
  });
});

const withGuides = (docs, files, args = []) =>
  docweave({ ...BOATS, 'jsdoc.json': { docs }, ...files }, ['src', '-t', 'jsdoc-simple', ...args]);

test('the simple site has its pages and takes a stylesheet', () => {
  const run = withGuides({}, {}, ['-D=cssFile:paper.css']);
  expect(run.read('Boat.html')).toContain('A <em>boat</em>.');
  expect([run.text('files.html'), run.text('global.html'), run.read('assets/style.css')]).toEqual(
    ['Boats.', 'named', 'Georgia'].map((part) => expect.stringContaining(part)),
  );
  expect(withGuides({}, { 'my.css': 'mine' }, ['-D=cssFile:my.css']).read('assets/style.css')).toBe('mine');
});

test.each(['jsplate', 'default'])(
  'guides are converted or preprocessed, and resources stay apart, in %s',
  (template) => {
    const docs = {
      preprocess: 'tr a-z A-Z',
      resources: ['x/img', 'y/img'],
      content: [
        { src: '$(touch no).txt', title: 'One' },
        { src: 'y/two.txt', title: 'Two', preprocess: 'cat' },
        { src: 'three.mk', title: 'Three', preprocess: '' },
      ],
    };
    const run = withGuides(
      docs,
      {
        '$(touch no).txt': 'loud',
        'y/two.txt': '<img src="img/a.png">',
        'three.mk': '*soft*',
        'x/img/a.png': 'x',
        'y/img/a.png': 'y',
      },
      ['-t', template],
    );
    expect([run.text('tutorial-$.html'), run.read('tutorial-two.html'), run.read('tutorial-three.html')]).toEqual(
      ['LOUD', 'src="img_/a.png"', '<em>soft</em>'].map((part) => expect.stringContaining(part)),
    );
    expect([run.read('img/a.png'), run.read('img_/a.png'), run.has('../no')]).toEqual(['x', 'y', false]);
  },
);

test.each([
  ['echo oops >&2; exit 3', 'ended with status 3. oops'],
  ['exec sleep 30', 'did not finish in 0.5 s'],
])('the preprocessor `%s` is reported', (preprocess, message) => {
  expect(withGuides({ preprocess, timeout: 0.5, content: [{ src: 'g' }] }, { g: '' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`\`${preprocess}\` ${message}`),
  });
});

describeInBrowser('the simple site in a browser', () => {
  test('the filter takes regular expressions, and a guide’s script runs without its sources', async () => {
    const files = {
      'g/demo.html':
        '<html><head><script src="../lib/x.js"></script></head><body><p id="o"></p><script>o.textContent = answer;</script></body></html>',
      'lib/x.js': 'var answer = 42;',
    };
    const { dir } = withGuides({ content: [{ src: 'g/demo.html', title: 'Demo' }] }, files);
    for (const name of ['g', 'lib', 'src']) fs.rmSync(path.join(dir, name), { recursive: true });
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(path.join(dir, 'out/tutorial-demo.html')).href);
      expect(await page.textContent('#o')).toBe('42');
      await page.click('text=Symbols');
      for (const typed of ['b|DEP|ug', 'b|DEP|ug|(']) {
        await page.fill('#filter', typed);
        expect(await page.locator('#symbols li:visible a').allTextContents()).toEqual(['Boat', 'depart']);
      }
    } finally {
      await browser.close();
    }
  });
});
