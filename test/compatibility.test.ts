// What a release has given users stays valid. Add to these lists; never remove from them or change them.
import { indexDoclets } from '../packages/doclets/dist/index.js';
import { ROOT, docweave } from './support/project.js';

test.each([
  ['packages/checks', 'compareApis runChecks'],
  ['packages/cli', 'main'],
  ['packages/components', 'ComponentReader'],
  [
    'packages/config',
    'SOURCE_ENDINGS configFileOf defineConfig filesMatching findInputs fromToolkit isToolkitTemplate loadConfig',
  ],
  ['packages/core', 'build defineConfig definePlugin diff watch'],
  ['packages/diff', 'compareApis diffProject'],
  [
    'packages/doclets',
    `ANONYMOUS COMPONENT_LISTS CONTAINER_KINDS GLOBAL OPTIONS_NAME TagRegistry TypeReader accessFilter addFormerName completeName cutComment describeApi fileView foldPrototype hasTag
    indexDoclets isOuterParam isPlainName isWithheld joinAmbientModules namepathSteps packageView parseTag piecesOf placeOf propertyAt readComment replaceInlineTags resolveFiles resolveLink resolveRelation
    separatorOf shareFile sourcePathOf splitNamepath takeType withoutPrivateRemarks withoutTypeArguments`,
  ],
  [
    'packages/files',
    'Lines commonFolder editableText foldersUp importAnew isComponentFile isDeclarationFile isFile isInside namesIn normalized noteRead readJson readText recordReads scanFolder slashed statOf suggest',
  ],
  ['packages/examples', 'testExamples'],
  ['packages/infer', 'Compiler Inference Memory'],
  ['packages/jsdoc-compat', 'createHost'],
  [
    'packages/manifest',
    'contractOf createResolver createTsconfigLookup expandGlob findPackages manifestIn pathMatcher readManifest readmeOf sourcesOf usualAliasesIn',
  ],
  ['packages/parser', 'forEachChild namesOf parseFile parseFiles parseSource parseSyntax splitComponentFile'],
  ['packages/site-builders', 'docweaveDocusaurus docweaveStarlight docweaveVitePress'],
  [
    'packages/template-engine',
    `Template UniqueNames allGuides apiOf boundaryOf builtInUrl createAssets createHeadings createLabels createLinks createMarkdown createMemberLists createProse createSignatures createViews
    defineTemplate describedEvent displayName escapeHtml fileBehind fileStemOf flatRows formerAddresses highlight incompleteNote marksOf membersOf notesOf outlineMarkdown parseExample redirectPage
    renderDocument replaceLinks rowText seeAsText summaryOf textOfHtml tokensToHtml tokensToText`,
  ],
  ['packages/typedoc-compat', 'readTypedocSetup takeTypedocFlags typedocPages'],
  ['templates/jsplate', 'JsPlate default hostToolkit'],
])('%s exports what it promises, and no more', async (folder, names) => {
  expect(Object.keys(await import(`../${folder}/dist/index.js`)).sort()).toEqual(names.split(/\s+/));
});

// `npm run store-api` renews the file after a release. "diff.accept" in the configuration lets a break through.
test('nothing breaks the stored public API', () => {
  const { changes } = JSON.parse(docweave(ROOT, ['--diff', 'test/released-api.json', '--format', 'json']).stdout);
  expect(changes.filter(({ bump, accepted }) => bump === 'major' && !accepted)).toEqual([]);
}, 60_000);

test('doclets of format 1 are still printed and read', () => {
  const stored = [
    {
      kind: 'class',
      name: 'Boat',
      longname: 'Boat',
      scope: 'global',
      classdesc: 'A boat.',
      typeParams: [{ name: 'T' }],
      meta: { filename: 'a.ts', lineno: 1 },
    },
    {
      kind: 'function',
      name: 'tow',
      longname: 'Boat#tow',
      memberof: 'Boat',
      scope: 'instance',
      params: [{ name: 'by', optional: true, type: { names: ['Object'], expression: '{ rope: T }' } }],
    },
    { kind: 'package', longname: 'package:undefined', formatVersion: 1 },
  ];
  const { stdout } = docweave({ 'a.ts': '/** A boat. */ class Boat<T> { /** Tows. */ tow(by?: { rope: T }) {} }' }, [
    '-X',
    'a.ts',
  ]);
  expect(JSON.parse(stdout)).toMatchObject(stored);
  expect(indexDoclets(stored).resolve('Boat.tow')).toBe('Boat#tow');
});

test('a ledger of format 2 is still read', () => {
  const build = { template: 'default', origin: '3-264052ca', paths: ['a.js'], files: { 'Old.html': '3-352441c2' } };
  const files = {
    'a.js': '',
    'out/Old.html': 'abc',
    'out/.docweave-files.json': { formatVersion: 2, builds: { any: build } },
  };
  expect(docweave(files, ['a.js']).has('Old.html')).toBe(false);
});

test('a ledger of format 1 is still read', () => {
  const ledger = { formatVersion: 1, templates: { default: { 'Old.html': '3-352441c2' } } };
  expect(
    docweave({ 'a.js': '', 'out/Old.html': 'abc', 'out/.docweave-files.json': ledger }, ['a.js']).has('Old.html'),
  ).toBe(false);
});
