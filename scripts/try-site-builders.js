// Tries the plugins in the real Starlight, Docusaurus and VitePress, which are too large for `npm test` to install.
// Usage, after `npm run build`: node scripts/try-site-builders.js <scratch folder> [starlight|docusaurus|vitepress...]
// The folder keeps the installs for the next run, and gets a screenshot of each site.
// DOCWEAVE_CHROMIUM names the browser, where that is not /usr/bin/chromium.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { ROOT } from './packages.js';
import { PACKAGE, SITES, SOURCE } from './site-fixtures.js';

const PATIENCE_MS = 120_000;
// DOCWEAVE_INSTALLING keeps `npm pack` from building again.
const env = { ...process.env, DOCWEAVE_INSTALLING: '1', ASTRO_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1' };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}

/** Starlight checks no links and VitePress no anchors, so the built pages are checked here as well. */
function deadLinksIn(output) {
  const fileOf = (route) =>
    ['', '.html', '/index.html']
      .map((ending) => path.join(output, decodeURIComponent(route) + ending))
      .find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
  const pages = fs.readdirSync(path.join(output, 'api'), { recursive: true }).filter((name) => name.endsWith('.html'));
  assert.ok(pages.length >= 3, 'The site lacks pages of the reference.');
  return pages.flatMap((page) => {
    const base = new URL(`file:///api/${page.replace(/index\.html$/, '')}`);
    const links = fs.readFileSync(path.join(output, 'api', page), 'utf8').matchAll(/<a [^>]*?href="?([^" >]+)/g);
    return Array.from(links, ([, href]) => new URL(href, base))
      .filter(({ protocol, pathname, hash }) => {
        if (protocol !== 'file:') return false;
        const html = fileOf(pathname) && fs.readFileSync(fileOf(pathname), 'utf8');
        if (!html) return true;
        const ids = Array.from(html.matchAll(/ id="?([^" >]+)/g), ([, id]) => `#${id}`);
        return hash !== '' && !ids.includes(decodeURIComponent(hash));
      })
      .map(({ pathname, hash }) => `${page}: ${pathname}${hash}`);
  });
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Loads a page until it shows what `selector` finds. The server may be starting or restarting. */
async function until(page, url, selector) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(500)) {
    try {
      await page.goto(url);
      return await page.locator(selector).first().waitFor({ state: 'attached', timeout: 4000 });
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

async function tryDevServer(folder, { bin, dev, routeOf, files }, source, screenshot) {
  const port = await freePort();
  const urlOf = (name) => `http://127.0.0.1:${port}${routeOf(`module-kiln.${name}`)}`;
  const browser = await chromium.launch({
    executablePath: process.env.DOCWEAVE_CHROMIUM ?? '/usr/bin/chromium',
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
  const log = fs.openSync(`${folder}-dev.log`, 'w');
  const options = { cwd: folder, env, stdio: ['pipe', log, log] };
  const server = spawn(`node_modules/.bin/${bin}`, [...dev, '--port', String(port)], options);
  try {
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    await until(page, urlOf('Kiln'), 'text=Fires a load');
    const edited = SOURCE.replace('Fires a load', 'Bakes a load');
    fs.writeFileSync(source, edited);
    await until(page, urlOf('Kiln'), 'text=Bakes a load');
    const added = `${edited}/** Turns clay. */ export class Wheel {}\n`;
    fs.writeFileSync(source, added);
    await until(page, urlOf('Kiln'), 'nav a[href*="Wheel"]');
    await until(page, urlOf('Wheel'), 'text=Turns clay');
    // A new configuration restarts the server, which must still follow edits.
    const [[configFile, config]] = Object.entries(files);
    writeFiles(folder, { [configFile]: config.replaceAll("title: 'Kiln'", "title: 'Kiln works'") });
    await until(page, urlOf('Kiln'), 'text=Kiln works');
    fs.writeFileSync(source, added.replace('Bakes a load', 'Heats a load'));
    await until(page, urlOf('Kiln'), 'text=Heats a load');
    await page.screenshot({ path: screenshot });
  } finally {
    server.kill('SIGKILL');
    await browser.close();
  }
}

const [named, ...chosen] = process.argv.slice(2);
if (!named || chosen.some((name) => !Object.hasOwn(SITES, name))) {
  console.error(`Give a scratch folder outside the repository, and then any of: ${Object.keys(SITES).join(', ')}.`);
  process.exit(2);
}
const scratch = path.resolve(named);
fs.mkdirSync(scratch, { recursive: true });
run(ROOT, process.execPath, 'scripts/umbrella.js');
const tarball = run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1);

for (const name of chosen.length ? chosen : Object.keys(SITES)) {
  const site = SITES[name];
  const folder = path.join(scratch, name);
  writeFiles(path.join(scratch, 'kiln'), PACKAGE);
  writeFiles(folder, { ...site.files, 'package.json': JSON.stringify({ private: true, ...site.manifest }) });
  for (const made of [site.pages, 'node_modules/docweave'])
    fs.rmSync(path.join(folder, made), { recursive: true, force: true });
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', path.join(scratch, tarball));
  run(folder, `node_modules/.bin/${site.bin}`, 'build', ...(site.root ?? []));
  assert.deepEqual(deadLinksIn(path.join(folder, site.output)), []);
  console.log(`${name}: it builds, and every link lands.`);
  await tryDevServer(folder, site, path.join(scratch, 'kiln/index.ts'), `${folder}.png`);
  console.log(`${name}: the dev server follows edits. See ${folder}.png.`);
}
