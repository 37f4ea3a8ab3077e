import type { Expression, MarkedExpression, SequenceExpression, SequenceLink } from './expression.js';

/** Whether in `a left b right c` the operator `left` takes `b`. The ternary is named `?:`, and every cast `as`. */
export type Precedence = (left: string, right: string) => boolean;

interface Pending {
  readonly left: Expression;
  readonly link: SequenceLink;
}

function nameOf(link: SequenceLink): string {
  return link.kind === 'infix' ? link.operator : link.kind === 'cast' ? 'as' : '?:';
}

/** Nests a flat run of operands and operators by precedence. */
export function fold(sequence: SequenceExpression, leftBindsFirst: Precedence): Expression {
  const pending: Pending[] = [];
  let operand = sequence.first;
  for (const link of sequence.links) {
    for (let top = pending.at(-1); top && leftBindsFirst(nameOf(top.link), nameOf(link)); top = pending.at(-1)) {
      operand = combine(top, operand);
      pending.pop();
    }
    if (link.kind === 'cast') operand = combine({ left: operand, link }, operand);
    else {
      pending.push({ left: operand, link });
      operand = link.operand;
    }
  }
  return pending.reduceRight((right, top) => combine(top, right), operand);
}

/** `try` and `await` on the left cover the whole operation. */
function coversRight(expression: Expression): expression is MarkedExpression {
  return expression.kind === 'marked' && /^(try|await|unsafe|repeat)/.test(expression.marker);
}

function combine({ left, link }: Pending, right: Expression): Expression {
  if (coversRight(left)) {
    const operand = combine({ left: left.operand, link }, right);
    return { ...left, end: operand.end, operand };
  }
  const { start } = left;
  switch (link.kind) {
    case 'infix':
      return { kind: 'binary', start, end: right.end, operator: link.operator, left, right };
    case 'ternary':
      return { kind: 'ternary', start, end: right.end, condition: left, then: link.then, otherwise: right };
    case 'cast':
      return {
        kind: 'cast',
        start,
        end: link.type.end ?? link.end,
        operator: link.operator,
        operand: left,
        type: link.type,
      };
  }
}
