import { parseArgs } from 'node:util';
import { findModuleFiles, readModuleFiles } from '../node/sdk-sources.js';
import { isModuleName, isSystemError, openSdkStore, saveIndex, userSdkFolder } from '../node/sdk-store.js';
import { type BuiltIndex, buildModuleIndex, type UnreadableDeclaration } from '../sdk/build.js';
import { PLATFORM_NAMES } from '../sdk/platform.js';
import { BuildInputError } from '../sdk/symbol-graph.js';
import type { SwiftParser } from '../syntax/parser.js';

export interface SdkCommandIo {
  /** Each is given text that ends in a newline. */
  readonly stdout: (text: string) => void;
  readonly stderr: (text: string) => void;
  readonly loadParser: () => Promise<SwiftParser>;
  /** The package's `sdk` folder. */
  readonly bundledFolder: string;
}

const HELP = `Usage:
  swift-complete sdk build [options] PATH...   Index modules, so that their imports complete
  swift-complete sdk list [options]            List the indexed modules

A PATH is a .swiftinterface file, a .swiftmodule folder, a .symbols.json file, or a folder to search for those.

Options of build:
  --output DIR      Where to write the indexes (default: the folder that the server reads)
  --module NAME     Take all the files as one module of this name
  --platform NAME   ${PLATFORM_NAMES.join(', ')} (default: as the files say)
  --reexport NAME   A module that an import of this one brings along; may be repeated

Options of list:
  --sdk DIR         A further folder of indexes; may be repeated
  --json            Print JSON
`;

const FAILED = 1;
const BAD_USAGE = 2;

/** How much of an unreadable declaration is shown. */
const EXCERPT_LENGTH = 160;

class UsageError extends Error {}

/** Runs `swift-complete sdk`, given the arguments after `sdk`. Returns the exit code. */
export async function runSdkCommand(args: readonly string[], io: SdkCommandIo): Promise<number> {
  const [command, ...rest] = args;
  if (args.includes('--help') || args.includes('-h')) {
    io.stdout(HELP);
    return 0;
  }
  try {
    if (command === 'build') return await build(rest, io);
    if (command === 'list') return list(rest, io);
    throw new UsageError(command === undefined ? 'expected build or list' : `unknown command '${command}'`);
  } catch (error) {
    if (!isUsageError(error)) return reportFailure(error, io);
    report(`${error.message.replace(/\. [^]*/, '')} (see swift-complete sdk --help)`, io);
    return BAD_USAGE;
  }
}

async function build(args: string[], io: SdkCommandIo): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      output: { type: 'string', default: userSdkFolder() },
      module: { type: 'string' },
      platform: { type: 'string' },
      reexport: { type: 'string', multiple: true, default: [] },
    },
  });
  if (positionals.length === 0) throw new UsageError('build needs a path');
  const badName = [values.module, ...values.reexport].find((name) => name !== undefined && !isModuleName(name));
  if (badName !== undefined) throw new UsageError(`'${badName}' is not a module name`);
  const platform = values.platform === undefined ? undefined : platformNamed(values.platform);
  const modules = findModuleFiles(positionals, {
    module: values.module,
    platform,
    onBinaryModule: (path) => report(`${path}: passed over, as it has no .swiftinterface`, io),
  });
  const parser = await io.loadParser();
  let exitCode = 0;
  for (const [position, [name, files]] of [...modules].entries()) {
    io.stderr(printable(`[${position + 1}/${modules.size}] Reading ${name}`));
    try {
      if (!isModuleName(name)) throw new BuildInputError(`'${name}' is not a module name; give one with --module`);
      const built = buildModuleIndex({ ...readModuleFiles(name, files), platform, reexports: values.reexport }, parser);
      for (const declaration of built.unreadable) io.stderr(printable(describeUnreadable(name, declaration)));
      io.stdout(printable(summary(name, built, saveIndex(values.output, name, built.bytes))));
    } catch (error) {
      exitCode = reportFailure(error, io);
    }
  }
  return exitCode;
}

function list(args: string[], io: SdkCommandIo): number {
  const { values } = parseArgs({
    args,
    options: { json: { type: 'boolean' }, sdk: { type: 'string', multiple: true } },
  });
  const onProblem = (message: string): void => report(message, io);
  const store = openSdkStore({ bundledFolder: io.bundledFolder, folders: values.sdk, onProblem });
  const listings = store.list();
  if (values.json) {
    io.stdout(`${JSON.stringify(listings.map(({ name, path, isBundled }) => ({ name, path, bundled: isBundled })))}\n`);
    return 0;
  }
  const width = Math.max(...listings.map(({ name }) => name.length));
  for (const { name, path, isBundled } of listings) {
    io.stdout(printable(`${name.padEnd(width)}  ${isBundled ? '(bundled)' : path}`));
  }
  return 0;
}

function platformNamed(written: string): string {
  const platform = PLATFORM_NAMES.find((name) => name.toLowerCase() === written.toLowerCase());
  if (platform === undefined) throw new UsageError(`unknown platform '${written}'`);
  return platform;
}

function describeUnreadable(moduleName: string, { text, line }: UnreadableDeclaration): string {
  const place = line === undefined ? 'symbol graph' : `line ${line}`;
  return `${moduleName}, ${place}: cannot read ${text.replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH)}`;
}

function summary(name: string, { declarationCount, unreadable }: BuiltIndex, path: string): string {
  return `${name}: ${declarationCount} declarations, ${unreadable.length} unreadable, written to ${path}`;
}

function isUsageError(error: unknown): error is Error {
  const isFromParseArgs = error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
  return error instanceof UsageError || isFromParseArgs;
}

/** Anything but bad input is a fault of ours, and is thrown on. */
function reportFailure(error: unknown, io: SdkCommandIo): number {
  if (!(error instanceof BuildInputError || isSystemError(error))) throw error;
  report(error.message, io);
  return FAILED;
}

function report(message: string, io: SdkCommandIo): void {
  io.stderr(printable(`swift-complete: ${message}`));
}

/** One line, in which no text from a file can steer the terminal. */
function printable(text: string): string {
  return `${text.replace(/\p{Cc}/gu, '\uFFFD')}\n`;
}
