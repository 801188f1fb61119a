import { indexDoclets } from './doclet-index.js';
import { splitNamepath } from './namepath.js';

test.each([
  ['a.b#c(2)', { memberof: 'a.b', scope: 'instance', name: 'c', variation: '2' }],
  ['menu."a.b"', { memberof: 'menu', scope: 'static', name: '"a.b"' }],
  ['module:chart.kit/axis', { memberof: '', name: 'module:chart.kit/axis' }],
  ['A##secret', { memberof: 'A', scope: 'instance', name: '#secret' }],
  ['A#[Symbol.iterator]', { memberof: 'A', scope: 'instance', name: '[Symbol.iterator]' }],
])('%s', (path, parts) => expect(splitNamepath(path)).toEqual(parts));

describe('resolving', () => {
  const doclet = (longname, kind) => ({ ...splitNamepath(longname), longname, kind });
  const open = doclet('module:m.Hose#open', 'function');
  const index = indexDoclets([
    doclet('module:m', 'module'),
    doclet('module:m.Hose', 'class'),
    open,
    doclet('module:m.Hose#shut', 'function'),
    doclet('shut', 'class'),
  ]);

  test.each(['shut', '#shut', 'shut()', 'Hose#shut', 'Hose.prototype.shut', 'Hose.shut', 'module:m~Hose#shut'])(
    '%s',
    (name) => {
      expect(index.resolve(name, open)).toBe('module:m.Hose#shut');
    },
  );
  test('a type is never a method', () => expect(index.resolve('shut', open, true)).toBe('shut'));
  test('an unknown name stays unresolved', () => expect(index.resolve('Hose#burst', open)).toBeUndefined());
});
