import fs from 'node:fs';

import path from 'node:path';

const require = globalThis.createNativeRequire(import.meta.url);
const onPath = process.env.PATH.split(path.delimiter).flatMap((dir) =>
  ['chromium', 'chromium-browser', 'google-chrome'].map((name) => path.join(dir, name)),
);
const executablePath = process.env.DOCWEAVE_CHROMIUM ?? onPath.find((file) => fs.existsSync(file));

if (!executablePath) {
  const message = 'No Chromium on PATH or in DOCWEAVE_CHROMIUM';
  if (process.env.DOCWEAVE_REQUIRE_BROWSER) throw new Error(message);
  process.stderr.write(`\n*** ${message}: the browser tests are SKIPPED. ***\n\n`);
}

export const describeInBrowser = executablePath ? describe : describe.skip;
export const axeSource = fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
export const launch = () =>
  require('playwright-core').chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
