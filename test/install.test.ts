import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, manifestOf } from '../scripts/packages.js';
import { ROOT, folderWith } from './support/project.js';

const MINUTES = 60_000;
// What `npm test` and the test runner set would make the checkout visible to the empty projects.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|config_local)|NODE_PATH|DOCWEAVE_)/.test(key),
  ),
);
function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}
const tool = (name) => path.join(ROOT, 'node_modules/.bin', name);
const install = (cwd, ...specs) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specs);

const PROJECT = {
  'package.json': { name: 'user', type: 'module' },
  'src/boat.ts':
    '/** A *boat*.\n```css\na { color: red }\n``` */ export class Boat { /** Tows. */ tow(other: Boat): void {} }',
  'src/bell.js': Buffer.from('\uFEFF/** Rings. */ function ring() {}', 'utf16le'),
  'jsdoc.json': '{ "source": { "include": ["src/*"] }, /* Lenient. */ }',
  'theme/publish.js': `const helper = require('jsdoc/util/templateHelper'); require('taffydb'); require('underscore');
    exports.publish = (data, opts) => require('jsdoc/fs').writeFileSync(opts.destination + '/Boat.txt', helper.find(data, { memberof: 'Boat' })[0].description);`,
  'theme/package.json': {},
};

function expectWorkingCommand(cwd) {
  const docweave = (...args) => run(cwd, path.join(cwd, 'node_modules/.bin/docweave'), ...args);
  const pages = {
    default: 'Boat.html',
    markdown: 'Boat.md',
    haruki: 'index.html',
    jsplate: 'Boat.html',
    theme: 'Boat.txt',
  };
  for (const [template, page] of Object.entries(pages)) {
    docweave('-t', template, '-d', `out/${template}`);
    expect(fs.readFileSync(path.join(cwd, 'out', template, page), 'utf8')).toContain('Tows.');
  }
  expect(docweave('-t', 'silent')).toMatch(/^2 files, 3 symbols/);
  expect(docweave('--init-template', 'mine') + docweave('-t', 'mine')).toMatch(/3 pages/);
}

/** Compiles a TypeScript program strictly, libraries included, and runs it. */
function runTyped(cwd, program) {
  fs.writeFileSync(path.join(cwd, 'main.ts'), program);
  run(cwd, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts');
  return run(cwd, process.execPath, 'main.js');
}

/** A repository that holds the working tree, with nothing installed or built. */
function freshRepository() {
  const folder = folderWith({});
  const filter = (file) => !/^(node_modules|dist|out|\.git|\.turbo)$/.test(path.basename(file));
  for (const name of fs.readdirSync(ROOT).filter(filter))
    fs.cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true, filter });
  run(folder, 'git', 'init', '--initial-branch=main');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Test',
  );
  return folder;
}

const tarballs = {};
beforeAll(() => {
  const shelf = folderWith({});
  for (const folder of PACKAGES) {
    const file = path.join(shelf, `${path.basename(folder)}.tgz`);
    run(folder, tool('pnpm'), 'pack', '--out', file);
    tarballs[manifestOf(folder).name] = file;
  }
  // The packages are built, and building again would change them under the other tests.
  run(ROOT, process.execPath, 'scripts/umbrella.js');
  const options = { cwd: ROOT, env: { ...env, DOCWEAVE_INSTALLING: '1' }, encoding: 'utf8' };
  tarballs.docweave = path.join(
    shelf,
    execFileSync('npm', ['pack', '--silent', '--pack-destination', shelf], options).trim(),
  );
}, 3 * MINUTES);

const scoped = () => Object.entries(tarballs).filter(([name]) => name !== 'docweave');

test('publint passes on every package', () => {
  for (const file of Object.values(tarballs))
    expect(run(ROOT, tool('publint'), '--strict', file)).toContain('All good');
});

test('the umbrella depends on exactly the libraries of its packages', () => {
  const libraries = PACKAGES.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}));
  expect(manifestOf(ROOT).dependencies).toEqual(
    Object.fromEntries(libraries.filter(([name]) => !name.startsWith('@docweave/'))),
  );
  expect(JSON.stringify(manifestOf(ROOT))).not.toContain('workspace:');
});

test(
  'the parser installs alone, with working types',
  () => {
    const cwd = folderWith({ 'package.json': PROJECT['package.json'] });
    install(cwd, tarballs['@docweave/parser'], tarballs['@docweave/doclets']);
    expect([
      fs.readdirSync(path.join(cwd, 'node_modules/@docweave')),
      fs.existsSync(path.join(cwd, 'node_modules/ejs')),
    ]).toEqual([['doclets', 'parser'], false]);
    const program = `import { type Doclet, parseSource } from '@docweave/parser';
    const doclets: Doclet[] = parseSource('/** R. */ function ring(times: number) {}', { filename: 'a.ts' }).doclets;
    // @ts-expect-error
    doclets[0].nonsense;
    console.log(doclets[0].params?.[0].type?.names[0]);`;
    expect(runTyped(cwd, program)).toBe('number\n');
  },
  3 * MINUTES,
);

test(
  'the command installs under npm, and every public entry has working types',
  () => {
    const cwd = folderWith(PROJECT);
    install(cwd, ...scoped().map(([, file]) => file));
    expectWorkingCommand(cwd);
    const names = scoped()
      .map(([name]) => name)
      .filter((name) => name !== '@docweave/jsdoc-compat');
    expect(runTyped(cwd, names.map((name, i) => `export * as p${i} from '${name}';`).join(''))).toBe('');
  },
  3 * MINUTES,
);

test.each(['@docweave/cli', 'docweave'])(
  '%s installs under pnpm',
  (name) => {
    const overrides = Object.fromEntries(scoped().map(([each, file]) => [each, `file:${file}`]));
    // Without hoisting, a package finds only what it declares.
    const cwd = folderWith({ ...PROJECT, 'pnpm-workspace.yaml': { overrides, hoist: false } });
    run(cwd, tool('pnpm'), 'add', '--prefer-offline', '--ignore-workspace-root-check', tarballs[name]);
    expectWorkingCommand(cwd);
  },
  3 * MINUTES,
);

test(
  'the umbrella installs from one tarball, with working types',
  () => {
    const cwd = folderWith(PROJECT);
    install(cwd, tarballs.docweave);
    expectWorkingCommand(cwd);
    const program = `import { build, defineConfig } from 'docweave';
    // @ts-expect-error
    defineConfig({ recurseDepth: 'deep' });
    console.log((await build()).symbols);`;
    expect(runTyped(cwd, program)).toMatch(/\b3\b/);
  },
  3 * MINUTES,
);

test(
  'the umbrella installs from the git repository',
  () => {
    const cwd = folderWith(PROJECT);
    install(cwd, `git+file://${freshRepository()}`);
    expectWorkingCommand(cwd);
  },
  10 * MINUTES,
);

test('a changeset gives every package, and the umbrella, one new version', () => {
  const folder = freshRepository();
  fs.writeFileSync(path.join(folder, '.changeset/test.md'), "---\n'@docweave/parser': major\n---\n\nA change.\n");
  run(folder, tool('changeset'), 'version');
  run(folder, process.execPath, 'scripts/sync-version.js');
  const versions = [ROOT, ...PACKAGES].map((each) => manifestOf(path.join(folder, path.relative(ROOT, each))).version);
  expect([...new Set(versions)]).toEqual([`${parseInt(manifestOf(ROOT).version) + 1}.0.0`]);
  expect(fs.readFileSync(path.join(folder, 'packages/parser/CHANGELOG.md'), 'utf8')).toContain('A change.');
});
