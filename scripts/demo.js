// Documents the library in examples/ as its author would: by typing `docweave` in its folder.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { main } from '../packages/cli/dist/index.js';

process.chdir(fileURLToPath(new URL('../examples/tides', import.meta.url)));
process.exitCode = await main([]);
if (process.exitCode === 0) console.log(`Open ${pathToFileURL('out/index.html')}`);
