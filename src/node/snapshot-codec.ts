import type { Declaration } from '../ast/index.js';
import type { Snapshot } from '../ide/index.js';
import { TYPE_INTRODUCERS } from '../syntax/words.js';
import { zlib } from './lazy-modules.js';

/*
 * A line of JSON with what every file is asked for, and then deflated JSON with the rest. That is most of a snapshot,
 * and in a large workspace most files are never looked into, so it is decoded on first use.
 */

const LINE_END = 0x0a;

const MEMBERS_OF = Symbol('membersOf');

/** All types share this getter. With one of its own, each would be a dictionary of several times the size. */
const LAZY_MEMBERS: PropertyDescriptor = {
  enumerable: true,
  get(this: Declaration & { [MEMBERS_OF]: (declaration: Declaration) => unknown }) {
    return this[MEMBERS_OF](this);
  },
};

interface Rest extends Pick<Snapshot, 'pieces'> {
  readonly lists: readonly (readonly Declaration[])[];
}

export function encodeSnapshot({ pieces, ...snapshot }: Snapshot): Uint8Array {
  const lists = snapshot.outline.map((declaration) => ('members' in declaration ? declaration.members : []));
  const outline = snapshot.outline.map((declaration) => ({ ...declaration, members: undefined }));
  const rest = zlib().deflateRawSync(JSON.stringify({ pieces, lists } satisfies Rest));
  return Buffer.concat([Buffer.from(`${JSON.stringify({ ...snapshot, outline })}\n`), rest]);
}

/** It keeps nothing of `encoded`, which may be overwritten afterwards. */
export function decodeSnapshot(encoded: Uint8Array): Snapshot {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length);
  const split = bytes.indexOf(LINE_END);
  const snapshot = JSON.parse(bytes.toString('utf8', 0, split)) as Snapshot;
  const rest = inflateLater(bytes.toString('latin1', split + 1));
  let lists: Map<Declaration, unknown> | undefined;
  const membersOf = (declaration: Declaration): unknown =>
    (lists ??= new Map(snapshot.outline.map((each, index) => [each, rest().lists[index]]))).get(declaration);
  const source = { value: membersOf };
  for (const declaration of snapshot.outline) {
    if (!TYPE_INTRODUCERS.has(declaration.kind)) continue;
    Object.defineProperty(declaration, MEMBERS_OF, source);
    Object.defineProperty(declaration, 'members', LAZY_MEMBERS);
  }
  return Object.defineProperty(snapshot, 'pieces', { get: () => rest().pieces, enumerable: true });
}

function inflateLater(deflated: string): () => Rest {
  let rest: Rest | undefined;
  return () => (rest ??= JSON.parse(zlib().inflateRawSync(Buffer.from(deflated, 'latin1')).toString()) as Rest);
}
