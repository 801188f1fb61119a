import { docweave } from './support/project.js';

const read = (source, file = 'a.js') => docweave({ [file]: source }, [file, '-X']).doclets();
const markdown = (source) => docweave({ 'a.js': source }, ['a.js', '-t', 'markdown']).read('global.md');
const rows = ({ params }) => params.map(({ name, description }) => [name, description]);

describe('a comment without a star on each line', () => {
  test('keeps its bullets, emphasis and code', () => {
    const text = 'Fires.\n**Hot** work.\n\n* clay\n* glaze';
    const example = '```\nconst heat = 2\n  * 3;\n/**\n * @type {Kiln}\n```';
    const [fire] = read(`/**\n${text}\n@example\n${example}\n*/\nfunction fire() {}`);
    expect([fire.description, fire.examples]).toEqual([text, [example]]);
  });

  test('shows its list where it is indented', () => {
    const source = 'class Kiln {\n\t/**\n\tFires.\n\n\t* clay\n\t* glaze\n\t*/\n\tfire() {}\n}';
    const html = docweave({ 'a.js': `/** A kiln. */\n${source}` }, ['a.js']).read('Kiln.html');
    expect(html).toMatch(/<li>clay<\/li>\s*<li>glaze<\/li>/);
    expect(markdown('/**\n    Fires.\n\n    * clay\n    * glaze\n*/\nfunction fire() {}')).toContain(
      'Fires.\n\n* clay\n* glaze',
    );
  });

  test('is told from one in which a star was forgotten', () => {
    const [fire, cool] = read(
      '/**\nFires.\n* @param heat How hot.\n*/\nfunction fire(heat) {}\n/**\n   Cools\n * slowly.\n */\nfunction cool() {}',
    );
    expect([rows(fire), cool.description]).toEqual([[['heat', 'How hot.']], 'Cools\nslowly.']);
  });
});

describe('tags', () => {
  test('a minus sign or a flag is no separator', () => {
    const [fire] = read(
      '/**\n * @param a -1 for never.\n * @param b --force is set.\n * @param c - 1 or 2.\n */\nfunction fire(a, b, c) {}',
    );
    expect(fire.params.map(({ description }) => description)).toEqual(['-1 for never.', '--force is set.', '1 or 2.']);
  });

  test('a type may follow a name whose default has brackets', () => {
    const [fire] = read('/** @param [pots=[]] {Array} The load. */\nfunction fire(pots) {}');
    expect(fire.params).toMatchObject([
      { name: 'pots', type: { names: ['Array'] }, defaultvalue: '[]', description: 'The load.' },
    ]);
  });

  test('a second notice or reason adds to the first', () => {
    const tags = [
      'copyright Ann',
      'copyright Bo',
      'license MIT',
      'license ISC',
      'deprecated Slow.',
      'deprecated Hot.',
      'deprecated',
    ];
    const [fire] = read(`/**\n${tags.map((tag) => ` * @${tag}\n`).join('')} */\nfunction fire() {}`);
    expect(fire).toMatchObject({ copyright: 'Ann\n\nBo', license: 'MIT\n\nISC', deprecated: 'Slow.\n\nHot.' });
  });

  test('a dash after @deprecated starts no list, unless items follow', () => {
    const source =
      '/** @deprecated - Slow. */\nexport function a() {}\n/**\n * @deprecated\n * - Slow.\n * - Hot.\n */\nexport function b() {}';
    expect(read(source, 'a.ts').flatMap(({ deprecated }) => deprecated ?? [])).toEqual(['Slow.', '- Slow.\n- Hot.']);
  });
});

describe('a destructured parameter', () => {
  const fireIn = (source) => read(source, 'a.ts').find(({ name }) => name === 'fire');

  test('takes the comments in its pattern', () => {
    const fire = fireIn(
      '/** Fires. */\nexport const fire = ({ /** How hot. */ heat = 900, /** How long. */ hours }: Plan, last: boolean) => {};',
    );
    expect(rows(fire)).toEqual([
      ['options', undefined],
      ['options.heat', 'How hot.'],
      ['options.hours', 'How long.'],
      ['last', undefined],
    ]);
    expect(fire.params[1].defaultvalue).toBe(900);
  });

  test('takes tags that name its variables', () => {
    const fire = fireIn(
      '/**\n * @param heat How hot.\n * @param hours How long.\n */\nexport function fire({ degrees: heat, time: { hours } }: Plan) {}',
    );
    expect(rows(fire)).toEqual([
      ['options', undefined],
      ['options.degrees', 'How hot.'],
      ['options.time.hours', 'How long.'],
    ]);
  });

  test('keeps a lone tag for the whole', () => {
    expect(rows(fireIn('/** @param plan All of it. */\nexport function fire({ steps: plan }: Job) {}'))).toEqual([
      ['plan', 'All of it.'],
    ]);
  });
});

test.each([
  ['code in its text', '{@link fire | the `fire` call}', '[the `fire` call](global.md#fire)'],
  ['text that wraps', '[the first\n * firing]{@link fire}', '[the first firing](global.md#fire)'],
  ['a tag for its address', '[firing]({@link fire})', '[firing](global.md#fire)'],
])('Markdown has a link with %s', (_, written, expected) => {
  expect(markdown(`/** Fires. See ${written} now. */\nfunction fire() {}`)).toContain(`See ${expected} now.`);
});
