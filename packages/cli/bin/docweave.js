#!/usr/bin/env node
import module from 'node:module';
import { main } from '../dist/index.js';

// The build itself is loaded later, so Node 22's cache of compiled code still serves it.
module.enableCompileCache?.();
process.exitCode = await main(process.argv.slice(2));
