import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { isSystemError } from './sdk-store.js';

export const MEGABYTE = 2 ** 20;
/** A file past this is not even read. */
export const MAX_FILE_BYTES = 32 * MEGABYTE;
/** How much of a file shows whether it is text. */
const SAMPLE_LENGTH = 4096;
const MAX_CONTROL_SHARE = 0.05;

const SCRATCH_BYTES = 2 * MEGABYTE;
let scratch: Buffer | undefined;

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ELOOP: 'its symbolic links form a loop',
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
};

/** A file or folder that cannot be used. Its message names the path and the cause. */
export class UnreadableError extends Error {
  override readonly name = 'UnreadableError';

  constructor(path: string, cause: string) {
    super(`Cannot read ${path}: ${cause}`);
  }
}

/** Runs `access`, and words any failure of the file system for the user. */
export function accessing<Result>(path: string, access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    if (!isSystemError(error)) throw error;
    throw new UnreadableError(path, SYSTEM_CAUSES[error.code ?? ''] ?? error.message);
  }
}

/** The result of `read`, or nothing once `onProblem` knows why not. */
export function unlessUnreadable<Result>(read: () => Result, onProblem: (message: string) => void): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    onProblem(error.message);
    return undefined;
  }
}

/** Throws unless it is a file that can be read to its end: a pipe or a device might have none. */
function checkFile(path: string, status: Stats): void {
  if (!status.isFile()) throw new UnreadableError(path, status.isDirectory() ? 'it is a folder' : 'it is not a file');
  if (status.size > MAX_FILE_BYTES) {
    throw new UnreadableError(path, `it is over the file size limit of ${MAX_FILE_BYTES / MEGABYTE} MB`);
  }
}

/** The text of a Swift file as an editor would show it. `isChecked` says that it was just seen to be a usable file. */
export function readSource(path: string, isChecked = false): string {
  if (!isChecked)
    checkFile(
      path,
      accessing(path, () => statSync(path)),
    );
  const text = decode(accessing(path, () => readBriefly(path)));
  if (isBinary(text)) throw new UnreadableError(path, 'it is binary, not text');
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** The bytes of a file, until the next call. Fresh memory for each of a thousand files costs more than reading them. */
export function readBriefly(path: string): Buffer {
  scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    for (let length = 0; length < SCRATCH_BYTES;) {
      const count = readSync(file, scratch, length, SCRATCH_BYTES - length, null);
      if (count === 0) return scratch.subarray(0, length);
      length += count;
    }
    // It may have grown, or been replaced, since it was checked.
    checkFile(path, fstatSync(file));
    return Buffer.concat([scratch, readFileSync(file)]);
  } finally {
    closeSync(file);
  }
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    return (order === 'big' ? units.swap16() : units).toString('utf16le');
  }
  if (isAscii(bytes)) return bytes.toString('latin1');
  if (isUtf8(bytes)) return bytes.toString('utf8');
  // A stray byte is Latin-1, and does not spoil the UTF-8 around it.
  return bytes.toString('latin1').replace(UTF8_SEQUENCE, (sequence) => Buffer.from(sequence, 'latin1').toString());
}

/** Text may hold a stray control character, but not many. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  return (sample.match(/[^\s -~\xa0-\uffff]/g)?.length ?? 0) > sample.length * MAX_CONTROL_SHARE;
}

/** By the byte-order mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const isMostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  return isMostlyZero(1) ? 'little' : isMostlyZero(0) ? 'big' : undefined;
}
