import type { Focus } from '../ast/index.js';
import { type CallReading, callsAround } from '../solver/index.js';
import type { Signature } from './api.js';
import { calleeName, printSignature } from './declarations.js';
import { documentationOf } from './locations.js';
import type { PlaceView } from './sources.js';

export function signaturesAt({ document, lookup, unit, offset }: PlaceView): Signature[] {
  const checkpoint = lookup.tracker.checkCancellation;
  // A cursor's focus has an argument at the cursor, even an empty one. Inside a string there is no cursor, and the
  // character before it is used, since a call with an unclosed string ends where that does.
  const cursor = document.cursorAt(offset, { checkpoint });
  const focus = cursor.site.kind === 'nothing' ? document.focusAt(offset - 1, checkpoint) : cursor.focus;
  if (!focus) return [];
  return callsAround(lookup, unit, focus).map((call) => {
    const entity = call.callee?.entity;
    return {
      ...printSignature(entity ? calleeName(entity) : '', call.signature, entity?.declaration),
      activeParameter: activeParameter(call, focus),
      documentation: documentationOf(entity),
    };
  });
}

/** The parameter of the argument at the focus, or else the one after those that are written before it. */
function activeParameter({ node, matching, signature }: CallReading, { offset }: Focus): number | undefined {
  const index = node.arguments.findLastIndex(({ start }) => start <= offset);
  const matched = matching[index];
  if (matched !== undefined) return matched;
  const previous = matching.slice(0, Math.max(0, index)).findLast((parameter) => parameter !== undefined) ?? -1;
  return previous + 1 < signature.parameters.length ? previous + 1 : undefined;
}
