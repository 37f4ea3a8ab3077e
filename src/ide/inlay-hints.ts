import { type Focus, type Node, type Parameter, type Span, walk } from '../ast/index.js';
import { checkFocus } from '../solver/index.js';
import { HAS_HOLE, printType } from '../types/index.js';
import type { InlayHint } from './api.js';
import type { FileView } from './sources.js';

/** Whatever declares a name without its type has one of these words: a variable, a pattern, a loop or a closure. */
const BINDING_WORD = /\b(?:let|var|in)\b/g;

/** A name that is declared without a type. */
interface Binding {
  readonly declarer: Node | Parameter;
  readonly name: Partial<Span> | undefined;
  /** The `Date` of `let now = Date()`, which may say the type already. */
  readonly callee?: Span | undefined;
}

/** The inferred types of the names that are declared in a span of the file, in the order of the text. */
export function inlayHintsIn(view: FileView, { start, end }: Span): InlayHint[] {
  const { document, lookup, unit } = view;
  const labels = new Map<number, string>();
  for (const focus of focusesIn(view, { start, end })) {
    const bindings = bindingsOf(focus).flatMap((binding) => {
      const offset = binding.name?.end;
      return offset !== undefined && start <= offset && offset <= end ? { ...binding, offset } : [];
    });
    if (!bindings.length) continue;
    const checked = checkFocus(lookup, unit, focus);
    for (const { declarer, callee, offset } of bindings) {
      const entity = checked.entityOf(declarer);
      const type = entity && lookup.generics.intoContext(lookup.signatures.typeOf(entity), entity);
      const text = type && !(type.flags & HAS_HOLE) ? printType(type) : undefined;
      const written = callee && document.slice(callee.start, callee.end);
      if (text && text.replaceAll(' ', '') !== written?.replaceAll(' ', '')) labels.set(offset, `: ${text}`);
    }
  }
  return [...labels]
    .sort(([left], [right]) => left - right)
    .map(([offset, label]) => ({ position: document.positionAt(offset), label }));
}

/** The members in a span that may declare a name. Looking for words spares the parsing of the others. */
function* focusesIn({ document, lookup }: FileView, { start, end }: Span): Generator<Focus> {
  // A span may cut a line between the name and its word.
  const from = document.offsetAt({ line: document.positionAt(start).line, character: 0 });
  const to = document.offsetAt({ line: document.positionAt(end).line + 1, character: 0 });
  let covered = -1;
  for (const { index } of document.slice(from, to).matchAll(BINDING_WORD)) {
    const focus = from + index < covered ? undefined : document.focusAt(from + index, lookup.tracker.checkCancellation);
    const last = focus?.statements.at(-1);
    // The focus of a type's header has no members, though its span takes them in.
    if (!focus || !last || 'members' in last || last.end === undefined) continue;
    covered = last.end;
    yield focus;
  }
}

function bindingsOf({ statements }: Focus): Binding[] {
  const bindings: Binding[] = [];
  const annotated = new Set<Node>();
  const visit = (node: Node): boolean => {
    if (node.kind === 'variable' && !node.type && node.name !== '_') {
      const callee = node.initializer?.kind === 'call' ? node.initializer.callee : undefined;
      bindings.push({
        declarer: node,
        name: node.nameSpan,
        callee,
      });
    } else if (node.kind === 'closure') {
      const untyped = (node.parameters ?? []).filter(({ type, name }) => !type && name !== '_');
      bindings.push(...untyped.map((parameter) => ({ declarer: parameter, name: parameter })));
    } else if (node.kind === 'bindingPattern' && !annotated.has(node)) {
      bindings.push({ declarer: node, name: node });
    }
    // As in `for name: Type in`, `if let name: Type` and `let name as Type`.
    if ('pattern' in node && node.pattern && 'type' in node && node.type) {
      walk(node.pattern, (part) => annotated.add(part).size > 0);
    }
    return true;
  };
  for (const statement of statements) walk(statement, visit);
  return bindings;
}
