import { docweave } from './support/project.js';

describe('former addresses', () => {
  const site = docweave(
    {
      'forms.js': `/** @module forms */
        /** A button. */ class Button { /** Its size. */ static size; /** On. */ isOn() {} /** Old. */ ison() {} }
        /** A box. */ class Box { /** Shared. */ static n; /** Own. */ n; }
        export { Button, Box };`,
      'pump.js': '/** A pump. */ class Pump {} Object.assign(Pump.prototype, { /** Inflates. */ inflate() {} });',
      'load.js': '/** Loads.\n@function Pump.load(2) */',
    },
    ['forms.js', 'pump.js', 'load.js'],
  );

  test('a former page is a redirect', () => {
    expect(site.read('module-forms-Button.html')).toContain('content="0; url=module-forms.Button.html"');
  });

  test('a former anchor is on the entry, and anchors keep their case', () => {
    expect(site.read('module-forms.Button.html')).toMatch(/id="isOn"[^]*id="ison"|id="ison"[^]*id="isOn"/);
    expect(site.read('module-forms.Button.html')).toContain('id=".size"><span class="former" id="size">');
    expect(site.read('module-forms.html')).toMatch(/id="\.Button"><dt[^>]*><span class="former" id="~Button">/);
    expect(site.read('Pump.html')).toContain('id=".load2"');
  });

  test('a former name takes no id from a current symbol', () => {
    expect(site.read('module-forms.Box.html').match(/<[^<>]* id="n"/g)).toEqual([expect.stringContaining('"entry"')]);
  });

  test('the page of globals leads on when it has none left', () => {
    expect(site.read('global.html')).toContain('url=Pump.html');
  });

  test('the anchor of a member that moved leads to its new page', () => {
    const { read } = docweave({ 'a.js': '/** Makes. */ function make() { return { /** Flips. */ flip() {} }; }' }, [
      'a.js',
    ]);
    expect(read('global.html')).toContain('<p class="moved" id="flip">This is now <a href="make.html#flip">');
  });

  test('a source page that only JSDoc has leads home, and shows no private code', () => {
    const files = { 'a.js': '/** A. */ class A {}', 'b.js': '/** @private */ class B { /** F. */ f() {} }' };
    expect(docweave(files, ['a.js', 'b.js']).read('b.js.html')).toContain('content="0; url=index.html"');
  });

  test('a former name takes no file from a current symbol', () => {
    const source = '/** @module m */ /** Exported. */ class A {} export { A }; /** Inner.\n@class module:m~A */';
    expect(docweave({ 'a.js': source }, ['a.js']).text('module-m-A.html')).toContain('Inner.');
  });
});

test.each([
  ['@param {A} a\n *     One.\n *\n *     Two **b**.', '<p>Two <strong>b</strong>.</p>'],
  ['@param {A} a One.\n *\n *     Two **b**.', '<p>Two <strong>b</strong>.</p>'],
  ['@returns {A}\n *     Used:\n *     - water\n *     - time', '<li>water</li>'],
  ['@returns {A}\n *     - water\n *     - time', '<li>water</li>'],
  ['@param {A} a\n *   One:\n *\n *       code', '<pre class="code"'],
  ['One:\n *\n *     code', '<pre class="code"'],
])('the indentation of %j is understood', (text, html) => {
  expect(docweave({ 'a.js': `/**\n * ${text}\n */ function f(a) {}` }, ['a.js']).read('global.html')).toContain(html);
});

describe('--check', () => {
  const findings = (source, config = {}) =>
    JSON.parse(docweave({ 'a.js': source, 'jsdoc.json': config }, ['a.js', '--check', '--format', 'json']).stdout)
      .diagnostics.filter(({ code }) => code === 'lost-comment')
      .map(({ line, message }) => `${line} ${message}`);

  test('says why a comment is on no page', () => {
    const source = `/** Starts. */ start();
      function outer() { /** Helps. */ function helper() {} }
      run(() => { /** Counts. */ let count; });
      /** Methods. */ A.prototype = {};`;
    expect(findings(source).sort()).toEqual([
      expect.stringMatching(/^1 .*no declaration follows/),
      expect.stringMatching(/^2 .*helper .*local of the function outer/),
      expect.stringMatching(/^3 .*count .*function that has no name/),
      expect.stringMatching(/^4 .*prototype of A/),
    ]);
    expect(findings(source, { checks: { 'lost-comment': 'off' } })).toEqual([]);
  });

  test('passes over comments that are not meant for a page', () => {
    const source = `/** Copyright 2020 Someone. */ 'use strict';
      /** @private */ class Secret { /** Hidden with its class. */ f() {} }
      /** Shown. */ function f(list) {
        /** @type {number} The count. */ let count = /** @type {number} */ (list.length);
        /** Not for users.\n@private */ function helper() {}
        /** Left out.\n@ignore */ function other() {}
        list.map(/** @param {string} item - An item. */ (item) => item);
      }`;
    expect(findings(source)).toEqual([]);
  });
});
