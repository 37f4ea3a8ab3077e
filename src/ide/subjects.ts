import {
  type Focus,
  type GenericClause,
  genericParameterNamed,
  isDeclaration,
  type Node,
  type Parameter,
  type Span,
  walk,
} from '../ast/index.js';
import { type CheckedCode, checkFocus } from '../solver/index.js';
import { endOfWord, startOfWord } from '../syntax/characters.js';
import { type Entity, printType, type Type } from '../types/index.js';
import type { Hover, Location } from './api.js';
import { printDeclaration, printGenericParameter } from './declarations.js';
import { type OwnedParameter, parameterBehind, parameterMeant } from './generic-parameters.js';
import { documentationOf, type EntityLocation, isLocal, locate } from './locations.js';
import { rangeOf } from './places.js';
import type { PlaceView } from './sources.js';

/** No name is longer, so no more text is searched for one. */
const MAX_NAME_LENGTH = 512;
/** A generic parameter is looked for this far after its owner's name. */
const MAX_CLAUSE_LENGTH = 4096;

/** The word at a place, and what it means. */
interface Subject {
  readonly focus: Focus;
  /** In offsets of the file. */
  readonly word: Span;
  readonly entity?: Entity | undefined;
  readonly generic?: OwnedParameter | undefined;
  /** At a use: its type there. */
  readonly type?: Type | undefined;
}

export function hoverAt(view: PlaceView): Hover | undefined {
  const subject = subjectAt(view);
  if (!subject) return undefined;
  const declaration = describe(view, subject);
  if (declaration === undefined) return undefined;
  return { declaration, documentation: documentationOf(subject.entity), range: rangeOf(view.document, subject.word) };
}

function describe({ lookup }: PlaceView, { entity, generic, type }: Subject): string | undefined {
  if (entity) return printDeclaration(lookup, entity, type);
  return generic ? printGenericParameter(lookup, generic) : type && printType(type);
}

export function definitionAt(view: PlaceView): Location | undefined {
  const subject = subjectAt(view);
  const entity = subject?.entity ?? subject?.generic?.owner;
  const location = subject && entity && nameOf(view, subject, entity);
  if (!location) return undefined;
  const { path, document, nameRange } = location;
  const clause = { start: nameRange.end, end: nameRange.end + MAX_CLAUSE_LENGTH };
  const span = subject.generic ? findWord(document, clause, subject.generic.parameter.name) : nameRange;
  return span && { path, range: rangeOf(document, span) };
}

function nameOf(view: PlaceView, subject: Subject, entity: Entity): Omit<EntityLocation, 'range'> | undefined {
  // A synthesized member is written nowhere, and its type is the nearest thing to it.
  if (!isLocal(entity)) return locate(entity) ?? (entity.parent && locate(entity.parent));
  const nameRange = localName(view, subject, entity);
  return nameRange && { path: view.unit.path, document: view.document, nameRange };
}

/** A local's span is that of the focus, or of a top-level guard above it. */
function localName({ document }: PlaceView, { focus }: Subject, { declaration, name }: Entity): Span | undefined {
  const span = declaration.nameSpan ?? spanOf(declaration);
  for (const origin of [focus, ...focus.earlierGuards.toReversed()]) {
    const range = span && document.rangeOf(origin, span);
    const found = range && findWord(document, range, name);
    if (found) return found;
  }
  return undefined;
}

function findWord(document: PlaceView['document'], within: Span, word: string): Span | undefined {
  const text = document.slice(within.start, within.end);
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = endOfWord(text, start);
    if (text.slice(start, end) === word) return { start: within.start + start, end: within.start + end };
  }
  return undefined;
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
    if (meaning) return { ...meaning, focus, word, type: meaning.type?.kind === 'hole' ? undefined : meaning.type };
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
    const spans = isDeclaration(node)
      ? [node.nameSpan ?? {}, ...((node as GenericClause).genericParameters ?? [])]
      : [node];
    if (spans.some((span) => hasCharacterAt(span, offset))) found.push(node);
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
  const parameter = isDeclaration(node) ? genericParameterNamed(node, word) : undefined;
  const owner = parameter && checked.entityOf(node);
  if (owner) return { generic: { owner, parameter } };
  if (!('name' in node) || node.name !== word) return undefined;
  if (isDeclaration(node) || node.kind === 'bindingPattern') {
    // The names in `let (a, b)` are declared by their variables, which lie further out.
    const entity = checked.entityOf(node);
    return entity && { entity };
  }
  const [entity, type] = [checked.referenceOf(node)?.entity, checked.typeOf(node)];
  const generic = entity ? parameterBehind(entity) : parameterMeant(word, type);
  return generic ? { generic, type } : { entity, type };
}
