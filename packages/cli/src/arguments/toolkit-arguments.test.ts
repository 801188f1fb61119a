import { fileURLToPath } from 'node:url';
import { takeToolkitFlags } from './toolkit-arguments.js';

const EXAMPLES = fileURLToPath(new URL('../../../../examples', import.meta.url));
const take = (line) => {
  const { rest, options } = takeToolkitFlags(line.split(' '), EXAMPLES);
  return [rest.join(' '), options];
};

test.each([
  ['-a', '--allfunctions', '', { a: true }],
  ['-d=docs', '--directory=docs', '-d docs', {}],
  ['-D=a:b:c', '--define="a:b:c"', '', { D: { a: 'b:c' } }],
  ['-E=x=y', '--exclude=x=y', '', { E: ['x=y'] }],
  ['-m', '--multiples', '', { m: true }],
  ['-n', '--nocode', '', { n: true }],
  ['-o=log', '--out=log', '', { o: 'log' }],
  ['-q', '--quiet', '', { q: true }],
  ['-r=3', '--recurse=3', '', { r: '3' }],
  ['-S', '--securemodules', '', { S: true }],
  ['-s', '--suppress', '', { s: true }],
  ['-u', '--unique', '', { u: true }],
  ['-x=js,sc', '--ext=js,sc', '', { x: 'js,sc' }],
])('%s and %s', (short, long, rest, options) => {
  const expected = [`-c x.conf ${rest} src`.replace('  ', ' '), options];
  expect(take(`-c=x.conf ${short} src`)).toEqual(expected);
  expect(take(`--conf=x.conf ${long} src`)).toEqual(expected);
});

test.each([
  ['--template=toolkit-template -v -u src', '--template=toolkit-template src', { v: true, u: true, E: [] }],
  ['-t toolkit-template -a public/js', '-t toolkit-template public/js', { a: true, E: [] }],
  ['-d=out -p=false -Z', '-d out --explain', { p: false }],
  ['-d=out -a public,private -q a=1 -u guides', '-d out -a public,private -q a=1 -u guides', {}],
  ['-v -s --out=docs --recurse=true', '-v -s --out=docs --recurse=true', {}],
])('%s leaves %s', (line, rest, options) => expect(take(line)).toEqual([rest, options]));
