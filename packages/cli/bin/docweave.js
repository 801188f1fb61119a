#!/usr/bin/env node
import module from 'node:module';
import v8 from 'node:v8';
import { main } from '../dist/index.js';

// The build itself is loaded later, so Node 22's cache of compiled code still serves it.
module.enableCompileCache?.();
// A build is over before inlining repays the compiler's time, which the worker threads can use instead.
v8.setFlagsFromString('--no-turbo-inlining');
process.exitCode = await main(process.argv.slice(2));
