import type { RegexCapture } from '../ast/index.js';

interface Group {
  /** The index of its own capture, or of the first that it may hold. */
  readonly first: number;
  /** The index of the first capture inside it. */
  readonly inner: number;
  hasAlternatives: boolean;
}

/** An escape, a class or a comment; a group's opening; its end with a quantifier that allows none; or a bar. */
const PART =
  /\\Q[^]*?(?:\\E|$)|\\[^]|\[\^?\]?(?:\\[^]|\[[^[\]]*\]|[^\]])*\]?|\(\?#[^)]*\)?|\((?:\?P?[<'](?<name>\w+)[>']|(?<plain>[?*]))?|\)(?<none>[?*]|\{0*(?:,\d*)?\})?|\|/g;

/** What a regex literal captures, in order. A capture is optional where a match may do without it. */
export function capturesOf(literal: string): RegexCapture[] {
  const isExtended = /^#+\/[ \t]*[\r\n]/.test(literal);
  const pattern = isExtended ? literal.slice(literal.indexOf('/')).replace(/(?<!\\)#.*|\s+/g, '') : literal;
  const captures: { name: string | undefined; isOptional: boolean }[] = [];
  const whole: Group = { first: 0, inner: 0, hasAlternatives: false };
  const open: Group[] = [];
  const makeOptional = (from: number): void => captures.slice(from).forEach((capture) => (capture.isOptional = true));
  for (const { 0: part, groups = {} } of pattern.matchAll(PART)) {
    if (part === '|') (open.at(-1) ?? whole).hasAlternatives = true;
    else if (part.startsWith('(') && !part.startsWith('(?#')) {
      const first = captures.length;
      if (!groups.plain) captures.push({ name: groups.name, isOptional: false });
      open.push({ first, inner: captures.length, hasAlternatives: false });
    } else if (part.startsWith(')')) {
      const group = open.pop();
      if (group && (groups.none ?? group.hasAlternatives)) makeOptional(groups.none ? group.first : group.inner);
    }
  }
  if (whole.hasAlternatives) makeOptional(0);
  return captures;
}
