#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/*
 * The file that `swift-complete` starts. It runs the command's bundle with the bytecode that the build saved, which
 * spares a start, and its first requests, the compiling of each function. Another version of Node ignores that.
 */
const filename = join(__dirname, 'command.js');
const bytecode = join(__dirname, 'command.bytecode');
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
// The bundle is ASCII, and this decoding is the quicker.
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
(script.runInThisContext() as (load: NodeJS.Require, file: string, folder: string) => void)(
  require,
  filename,
  __dirname,
);
