import { JsPlate } from './jsplate.js';

const DATA = { list: ['a', 'b'], things: { Sue: 'red', Bob: 'blue' } };
const render = (source, compact) => new JsPlate(source, { filename: 'x.tmpl' }).process(DATA, compact);

test.each([
  ['<for each="t" in="data.list"><li>{+t+}</li></for>', '<li>a</li><li>b</li>'],
  ['<for each="t" in="data.things">{+t+} </for>', 'red blue '],
  ['<for each="t" in="keys(data.things)">{+t+} </for>', 'Sue Bob '],
  ['<for each="t" in="keys(data.things).sort()">{+t+} </for>', 'Bob Sue '],
  ['<for each="t" in="values(data.things)">{+t+} </for>', 'red blue '],
  ['<for each="t" in="data.things">{+$t_key+": "+t+} </for>', 'Sue: red Bob: blue '],
  ['<for each="t" in="data.things">{+$t_i+": "+t+} </for>', '0: red 1: blue '],
  ['<for each="t" in="data.things">{+t+}<if test="!$t_last">...</if></for>', 'red...blue'],
  [`<for each="t" in="keys(data.things)"><if test="t=='Bob'">The Best<else />meh! </if></for>`, 'meh! The Best'],
  ['<for each="t" in="data.list">{+ $t_key + 1 +}{+t+} </for>', '1a 2b '],
  ['<for each="t" in="keys(data.list)">{+ t + 1 +} </for>', '1 2 '],
  [`<for each="t" in="'ab'.match(/(a)b/)">{+t+} </for>`, 'ab a '],
  ['{+ data.list.join(";"); +}{+ "+};" ;\n+}', 'a;b+};'],
  ['<for each="t" in="data.things" sortby="keys">{+$t_key+} </for>', 'Bob Sue '],
  ['<for each="t" in="({ a: 2, b: 1 })" sortby="values">{+$t_key+} </for>', 'b a '],
  ['<if test="0">a<elseif test="2 > 1" />b<else />c</if>', 'b'],
  ['<for each="a" in="data.list"><for each="b" in="data.list">{+a+b+} </for></for>', 'aa ab ba bb '],
  ['{! var n = 2; output += n; !}{# ignored #}{+ new Date(0).getTime() +}{+ data.none +}', '20'],
  [
    `"a\\b" 'c' \`$\{d}\` <if test="'">' != '\\\\'">e</if>{+ "+}" +}{+ "it's".replace(/['"]/g, '') +}`,
    `"a\\b" 'c' \`$\{d}\` e+}its`,
  ],
  ['<if test="data.list[0] == \\"a\\"">yes</if>', 'yes'],
])('%s', (source, expected) => expect(render(source)).toBe(expected));

test('compact drops indentation and blank lines', () => expect(render('  a\n\n\tb\n', true)).toBe('a\nb'));

test.each([
  ['\n<if test="1">', 'x.tmpl:2: <if> is never closed.'],
  ['\n\n{+ 1', 'x.tmpl:3: {+ is never closed.'],
  ['<if test="1">\n</for>', 'x.tmpl:2: </for> closes the <if> of line 1.'],
  ['\n{+ 1 1 +}', 'x.tmpl:2: This is not a JavaScript expression'],
  ['{# a\n#}\n{+ data.none.x +}', 'x.tmpl:3: Cannot read'],
])('%j names its line', (source, message) => expect(() => render(source)).toThrow(message));
