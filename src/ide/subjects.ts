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
import type { Entity, Type } from '../types/index.js';
import { type OwnedParameter, parameterBehind, parameterMeant } from './generic-parameters.js';
import type { PlaceView } from './sources.js';

/** No name is longer, so no more text is searched for one. */
const MAX_NAME_LENGTH = 512;

/** The word at a place, and what it means. */
export interface Subject {
  readonly word: Span;
  readonly entity?: Entity | undefined;
  readonly generic?: OwnedParameter | undefined;
  /** At a use: its type there. */
  readonly type?: Type | undefined;
  /** The word is the `T` of `T(…)`, and `entity` is the initializer. */
  readonly namesConstructedType?: boolean;
}

export function subjectAt({ document, lookup, unit, offset }: PlaceView): Subject | undefined {
  const from = Math.max(0, offset - MAX_NAME_LENGTH);
  const around = document.slice(from, offset + MAX_NAME_LENGTH);
  const word = { start: from + startOfWord(around, offset - from), end: from + endOfWord(around, offset - from) };
  const text = document.slice(word.start, word.end);
  const focus = text ? document.focusAt(word.start, lookup.tracker.checkCancellation) : undefined;
  if (!focus) return undefined;
  const checked = checkFocus(lookup, unit, focus, { isNarrow: true });
  const nodes = nodesAround(focus).reverse();
  for (const node of nodes) {
    const meaning = meaningOf(node, text, checked);
    if (!meaning) continue;
    const type = (meaning.entity?.kind === 'init' && calledAs(node, nodes, checked)) || meaning.type;
    return { ...meaning, word, type: type?.kind === 'hole' ? undefined : type };
  }
  return undefined;
}

/** The type of the function that a callee stands for in its call. The callee of `T(…)` itself has a metatype. */
function calledAs(
  callee: Node | Parameter,
  around: readonly (Node | Parameter)[],
  checked: CheckedCode,
): Type | undefined {
  const call = around.find((node) => 'callee' in node && node.callee.start === callee.start);
  return call && 'callee' in call ? checked.callOf(call)?.type : undefined;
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
  return generic
    ? { generic, type }
    : { entity, type, namesConstructedType: entity?.kind === 'init' && word !== 'init' };
}
