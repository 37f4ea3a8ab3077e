import { type Declaration, listingOf, type Outline } from '../ast/index.js';
import type { Snapshot } from '../ide/index.js';
import { TYPE_INTRODUCERS } from '../syntax/words.js';
import { zlib } from './lazy-modules.js';
import { type PackedListings, packListings, unpackListings } from './packed-listings.js';

/*
 * Three parts, each decoded when it is first needed: a line of JSON with what every file is asked for, a line with the
 * top-level declarations, and deflated JSON with their members and the pieces. In a large workspace most files are
 * never looked into.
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

interface Head extends Omit<Snapshot, 'outline' | 'pieces' | 'listings'> {
  readonly listings: PackedListings;
}

export function encodeSnapshot({ pieces, outline, ...others }: Snapshot): Uint8Array {
  const head: Head = { ...others, listings: packListings(outline.map(listingOf)) };
  const topLevel = outline.map((declaration) => ({ ...declaration, members: undefined }));
  const lists = outline.map((declaration) => ('members' in declaration ? declaration.members : []));
  const rest = zlib().deflateRawSync(JSON.stringify({ pieces, lists } satisfies Rest));
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n${JSON.stringify(topLevel)}\n`), rest]);
}

/** It keeps `encoded`, which must not change. */
export function decodeSnapshot(encoded: Uint8Array): Snapshot {
  const bytes = Buffer.from(encoded.buffer, encoded.byteOffset, encoded.length);
  const headEnd = bytes.indexOf(LINE_END);
  const topLevelEnd = bytes.indexOf(LINE_END, headEnd + 1);
  const { listings, ...head } = JSON.parse(bytes.toString('utf8', 0, headEnd)) as Head;
  let inflated: Rest | undefined;
  let outline: Outline | undefined;
  const rest = (): Rest =>
    (inflated ??= JSON.parse(
      zlib()
        .inflateRawSync(bytes.subarray(topLevelEnd + 1))
        .toString(),
    ) as Rest);
  return {
    ...head,
    get listings() {
      return unpackListings(listings);
    },
    get outline() {
      return (outline ??= withLazyMembers(JSON.parse(bytes.toString('utf8', headEnd, topLevelEnd)) as Outline, rest));
    },
    get pieces() {
      return rest().pieces;
    },
  };
}

function withLazyMembers(outline: Outline, rest: () => Rest): Outline {
  let lists: Map<Declaration, unknown> | undefined;
  const membersOf = (declaration: Declaration): unknown =>
    (lists ??= new Map(outline.map((each, index) => [each, rest().lists[index]]))).get(declaration);
  const source = { value: membersOf };
  for (const declaration of outline) {
    if (!TYPE_INTRODUCERS.has(declaration.kind)) continue;
    Object.defineProperty(declaration, MEMBERS_OF, source);
    Object.defineProperty(declaration, 'members', LAZY_MEMBERS);
  }
  return outline;
}
