import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** A project that has the packed package in its node_modules, and CodeMirror from this one, to need no network. */
export function installedApp() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'swift-complete-app-')));
  const installed = join(root, 'node_modules/swift-complete');
  cpSync('test/browser/app', root, { recursive: true });
  mkdirSync(installed, { recursive: true });
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${installed}"`);
  execSync(`tar -xzf ${readdirSync(installed)[0]} --strip-components 1`, { cwd: installed });
  symlinkSync(resolve('node_modules/@codemirror'), join(root, 'node_modules/@codemirror'), 'junction');
  return root;
}
