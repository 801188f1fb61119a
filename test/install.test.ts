import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PACKAGES, manifestOf } from '../scripts/packages.js';
import { blocksIn, sampleProject } from './support/manual.js';
import { ROOT, docweave, folderWith } from './support/project.js';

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
    const shelf = folderWith({});
    const [packing, installing] = blocksIn('sh')
      .filter(([, code]) => code.includes('/path/to/tarballs'))
      .map(([, code]) => code.replace('/path/to/tarballs', shelf));
    run(ROOT, 'sh', '-c', packing);
    run(cwd, 'sh', '-c', installing);
    expect([
      fs.readdirSync(path.join(cwd, 'node_modules/@docweave')),
      fs.existsSync(path.join(cwd, 'node_modules/ejs')),
    ]).toEqual([['doclets', 'files', 'parser'], false]);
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
    const subpaths = Object.keys(manifestOf(ROOT).exports).filter((subpath) => /^\.\/[\w-]+$/.test(subpath));
    const program = `import { build, defineConfig } from 'docweave';
    import { parseSource } from 'docweave/parser';
    import site from 'docweave/template-default';
    ${subpaths.map((subpath, i) => `export * as p${i} from 'docweave${subpath.slice(1)}';`).join('')}
    // @ts-expect-error
    void [parseSource('', { filename: 'a.js' }).nonsense];
    // @ts-expect-error
    void site.nonsense;
    // @ts-expect-error
    defineConfig({ recurseDepth: 'deep' });
    console.log((await build()).symbols);`;
    expect(runTyped(cwd, program)).toMatch(/\b3\b/);
  },
  3 * MINUTES,
);

test(
  "the umbrella installs under Yarn's Plug'n'Play, finds installed templates and plugins, and reads TypeScript",
  () => {
    const peer = { version: '1.0.0', type: 'module', exports: './index.js', peerDependencies: { docweave: '*' } };
    const cwd = folderWith({
      ...PROJECT,
      'yarn.lock': '',
      '.yarnrc.yml': {
        nodeLinker: 'pnp',
        enableTelemetry: false,
        enableImmutableInstalls: false,
        globalFolder: folderWith({}),
        npmRegistryServer: run(ROOT, 'npm', 'config', 'get', 'registry').trim(),
      },
      'list/package.json': { ...peer, name: 'docweave-template-list' },
      'list/index.js': `import { defineTemplate } from 'docweave/template-engine';
        export default defineTemplate({ apiVersion: 1, name: 'list', render: ({ project }) =>
          [{ path: 'Boat.txt', content: project.index.doclets.map((doclet) => doclet.description).join() }] });`,
      'loud/package.json': { ...peer, name: 'loud' },
      'loud/index.js': `export const handlers = { newDoclet({ doclet }) { doclet.description &&= doclet.description + '!'; } };`,
      'theme/package.json': { name: 'classic', version: '1.0.0' },
      'docweave.config.ts': `import { type Config, defineConfig } from 'docweave';
        export default defineConfig({ source: { include: ['src'] }, plugins: ['loud'] } satisfies Config);`,
      'README.md': '![Logo](logo.svg)',
      'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'src/sign.js': '/** ![Logo](../logo.svg) */ function sign() {}',
      'parse.js': `import { parseSource } from 'docweave/parser';
        console.log(parseSource('/** R. */ function ring(times: number) {}', { filename: 'a.ts' }).doclets[0].name);`,
    });
    const yarn = (...args) => run(cwd, tool('yarn'), ...args);
    const own = ['docweave-template-list@file:./list', 'loud@file:./loud', 'classic@file:./theme'];
    yarn('add', `docweave@file:${tarballs.docweave}`, ...own);
    expect(fs.existsSync(path.join(cwd, 'node_modules'))).toBe(false);
    const pages = { default: 'Boat.html', markdown: 'Boat.md', list: 'Boat.txt', classic: 'Boat.txt' };
    for (const [template, page] of Object.entries(pages)) {
      yarn('docweave', 'README.md', '-t', template, '-d', `out/${template}`);
      expect(fs.readFileSync(path.join(cwd, 'out', template, page), 'utf8')).toContain('Tows.!');
    }
    expect(yarn('node', 'parse.js')).toBe('ring\n');
  },
  3 * MINUTES,
);

describe('the samples of the manual', () => {
  const installs = {};
  beforeAll(() => {
    install((installs.umbrella = folderWith({ 'package.json': {} })), tarballs.docweave);
    install((installs.packages = folderWith({ 'package.json': {} })), ...scoped().map(([, file]) => file));
  }, 3 * MINUTES);

  const commands = [
    ...blocksIn('sh').flatMap(([, code]) => code.split('\n')),
    ...docweave({}, ['--help'])
      .stdout.split('Examples')[1]
      .split('\n')
      .map((line) => line.trim().split('  ')[0]),
  ].map((line) => line.replace(/^npx | +#.*/g, ''));

  test.each([...new Set(commands.filter((line) => /^docweave\b(?! \[)/.test(line)))])('%s', (command) => {
    const options = { cwd: sampleProject(installs.umbrella), env, shell: true, encoding: 'utf8' };
    const { status, stderr } = spawnSync(`node_modules/.bin/${command}`, options);
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('warning')]);
  });

  test.each(blocksIn('js').filter(([, code]) => code.startsWith('import')))('a program in %s (%#)', (page, code) => {
    // A page about one package may import it by its own name. The others have only what the README installs.
    const isAlone = page.endsWith('/README.md') && code.includes("'@docweave/");
    const cwd = sampleProject(isAlone ? installs.packages : installs.umbrella);
    fs.writeFileSync(path.join(cwd, 'program.js'), code);
    fs.writeFileSync(path.join(cwd, 'plugin.json'), '{ "plugins": ["./program.js"] }');
    const uses = code.includes('defineConfig(')
      ? ['-c', 'program.js']
      : code.includes('definePlugin(')
        ? ['-c', 'plugin.json']
        : ['-t', './program.js'];
    const args = code.includes('export default') ? ['node_modules/.bin/docweave', ...uses] : ['program.js'];
    expect(spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
  });
});

test(
  'the umbrella installs from the git repository',
  () => {
    const cwd = folderWith(PROJECT);
    install(cwd, `git+file://${freshRepository()}`);
    expectWorkingCommand(cwd);
  },
  10 * MINUTES,
);

test('a changeset releases a package alone, and the umbrella has the command’s version', () => {
  const folder = freshRepository();
  const changesets = path.join(folder, '.changeset');
  for (const name of fs.readdirSync(changesets)) if (name.endsWith('.md')) fs.rmSync(path.join(changesets, name));
  const bumps = "'@docweave/parser': patch\n'@docweave/cli': major";
  fs.writeFileSync(path.join(changesets, 'test.md'), `---\n${bumps}\n---\n\nA change.\n`);
  run(folder, tool('changeset'), 'version');
  run(folder, process.execPath, 'scripts/sync-version.js');
  const released = [ROOT, ...PACKAGES]
    .map((each) => [manifestOf(each), manifestOf(path.join(folder, path.relative(ROOT, each)))])
    .filter(([before, after]) => before.version !== after.version)
    .map(([, after]) => after);
  expect(released.map(({ name }) => name)).toEqual(['docweave', '@docweave/cli', '@docweave/parser']);
  expect(released[0].version).toBe(released[1].version);
  expect(fs.readFileSync(path.join(folder, 'packages/parser/CHANGELOG.md'), 'utf8')).toContain('A change.');
});
