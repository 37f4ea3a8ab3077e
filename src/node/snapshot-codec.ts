import type { Declaration } from '../ast/index.js';
import type { Snapshot } from '../ide/index.js';

/*
 * Two lines of JSON: the snapshot without the members of its top-level types, and then those. Members are most of a
 * file's outline, and in a large workspace most are never looked at, so they are decoded on first use.
 */

const LINE_END = 0x0a;

export function encodeSnapshot(snapshot: Snapshot): Uint8Array {
  const members = snapshot.outline.map((declaration) => ('members' in declaration ? declaration.members : null));
  const outline = snapshot.outline.map((declaration, index) =>
    members[index] ? { ...declaration, members: 0 } : declaration,
  );
  return Buffer.from(`${JSON.stringify({ ...snapshot, outline })}\n${JSON.stringify(members)}`);
}

/** The bytes are kept, and must not change. */
export function decodeSnapshot({ buffer, byteOffset, length }: Uint8Array): Snapshot {
  const bytes = Buffer.from(buffer, byteOffset, length);
  const split = bytes.indexOf(LINE_END);
  const snapshot = JSON.parse(bytes.toString('utf8', 0, split)) as Snapshot;
  let members: (Declaration[] | null)[] | undefined;
  snapshot.outline.forEach((declaration, index) => {
    if (!('members' in declaration)) return;
    const get = (): unknown => (members ??= JSON.parse(bytes.toString('utf8', split)) as Declaration[][])[index];
    Object.defineProperty(declaration, 'members', { get });
  });
  return snapshot;
}
