import { type Focus, isDeclaration, type Node, type Parameter, type Span, walk } from '../ast/index.js';
import { type CheckedCode, checkFocus } from '../solver/index.js';
import { endOfWord, startOfWord } from '../syntax/characters.js';
import { type Entity, printType, type Type } from '../types/index.js';
import type { Hover, Location } from './api.js';
import { printDeclaration } from './declarations.js';
import { documentationOf, isLocal, locate } from './locations.js';
import { rangeOf } from './places.js';
import type { PlaceView } from './sources.js';

/** No name is longer, so no more text is searched for one. */
const MAX_NAME_LENGTH = 512;

/** The word at a place, and what it means. */
interface Subject {
  readonly focus: Focus;
  /** In offsets of the file. */
  readonly word: Span;
  readonly entity: Entity | undefined;
  /** At a use: its type there. */
  readonly type: Type | undefined;
}

export function hoverAt(view: PlaceView): Hover | undefined {
  const subject = subjectAt(view);
  if (!subject) return undefined;
  const { entity, type, word } = subject;
  const declaration = entity ? printDeclaration(view.lookup, entity, type) : type && printType(type);
  if (declaration === undefined) return undefined;
  return { declaration, documentation: documentationOf(entity), range: rangeOf(view.document, word) };
}

export function definitionAt(view: PlaceView): Location | undefined {
  const subject = subjectAt(view);
  const entity = subject?.entity;
  if (!entity) return undefined;
  if (isLocal(entity)) {
    const span = localName(view, subject, entity);
    return span && { path: view.unit.path, range: rangeOf(view.document, span) };
  }
  // A synthesized member is written nowhere, and its type is the nearest thing to it.
  const location = locate(entity) ?? (entity.parent && locate(entity.parent));
  return location && { path: location.path, range: rangeOf(location.document, location.nameRange) };
}

/** A local's span is that of the focus, or of a top-level guard above it. */
function localName({ document }: PlaceView, { focus }: Subject, { declaration, name }: Entity): Span | undefined {
  const span = declaration.nameSpan ?? spanOf(declaration);
  for (const origin of [focus, ...focus.earlierGuards.toReversed()]) {
    const range = span && document.rangeOf(origin, span);
    if (!range) continue;
    const index = indexOfWord(document.slice(range.start, range.end), name);
    if (index >= 0) return { start: range.start + index, end: range.start + index + name.length };
  }
  return undefined;
}

function indexOfWord(text: string, word: string): number {
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = endOfWord(text, start);
    if (text.slice(start, end) === word) return start;
  }
  return -1;
}

function spanOf({ start, end }: Partial<Span>): Span | undefined {
  return start === undefined || end === undefined ? undefined : { start, end };
}

function subjectAt({ document, lookup, unit, offset }: PlaceView): Subject | undefined {
  const from = Math.max(0, offset - MAX_NAME_LENGTH);
  const around = document.slice(from, offset + MAX_NAME_LENGTH);
  const word = { start: from + startOfWord(around, offset - from), end: from + endOfWord(around, offset - from) };
  const text = document.slice(word.start, word.end);
  const focus = text ? document.focusAt(word.start) : undefined;
  if (!focus) return undefined;
  const checked = checkFocus(lookup, unit, focus, { isNarrow: true });
  for (const node of nodesAround(focus).reverse()) {
    const meaning = meaningOf(node, text, checked);
    if (meaning)
      return { focus, word, entity: meaning.entity, type: meaning.type?.kind === 'hole' ? undefined : meaning.type };
  }
  return undefined;
}

function hasCharacterAt({ start, end }: Partial<Span>, offset: number): boolean {
  return start !== undefined && end !== undefined && start <= offset && offset < end;
}

/** The nodes and parameters in which the focus's offset may be a name, the outermost first. */
function nodesAround({ statements, offset }: Focus): (Node | Parameter)[] {
  const found: (Node | Parameter)[] = [];
  const visit = (node: Node): boolean => {
    if (isDeclaration(node) ? hasCharacterAt(node.nameSpan ?? {}, offset) : hasCharacterAt(node, offset))
      found.push(node);
    if (node.kind !== 'functionType' && 'parameters' in node) {
      found.push(...(node.parameters ?? []).filter((parameter) => hasCharacterAt(parameter, offset)));
    }
    return true;
  };
  for (const statement of statements) walk(statement, visit);
  return found;
}

function meaningOf(node: Node | Parameter, word: string, checked: CheckedCode): Partial<Subject> | undefined {
  if (!('kind' in node)) {
    return word === node.name || word === node.label ? { entity: checked.entityOf(node) } : undefined;
  }
  if (node.kind === 'call' || node.kind === 'subscriptCall') {
    const call = node.arguments.some(({ label }) => label === word) ? checked.callOf(node) : undefined;
    return call && { entity: call.callee?.entity, type: call.type };
  }
  if (node.kind === 'literal') return node.literal === 'string' ? {} : { type: checked.typeOf(node) };
  if (!('name' in node) || node.name !== word) return undefined;
  if (isDeclaration(node) || node.kind === 'bindingPattern') {
    // The names in `let (a, b)` are declared by their variables, which lie further out.
    const entity = checked.entityOf(node);
    return entity && { entity };
  }
  return { entity: checked.referenceOf(node)?.entity, type: checked.typeOf(node) };
}
