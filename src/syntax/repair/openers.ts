/** Gives a closing brace that is one too many its opener, where indentation shows which statement lacks that. */
import { StatementReader } from '../statement-reader.js';
import { braceChange, closesBlock, openerAfter, opensBlock, skipBrackets, type Token } from '../token.js';
import { setOf } from '../words.js';

const BEFORE_BLOCK = setOf('else do catch defer repeat');

interface Line {
  /** Of its first token that is no closer. */
  readonly index: number;
  readonly indent: number;
  /** How many braces are open there. */
  readonly depth: number;
  /** Whether there are lines under it, and whether any of them is in braces that it opened. */
  under: 'nothing' | 'bare' | 'braced';
}

export const isCaseLabel = ({ text }: Token): boolean => text === 'case' || text === 'default' || text === '@unknown';

export function openBraces(tokens: readonly Token[]): readonly Token[] {
  const surplus = -tokens.reduce((sum, token) => sum + braceChange(token), 0);
  if (surplus <= 0) return tokens;
  const starts = new Set(blocksWithoutOpener(tokens).slice(0, surplus));
  return tokens.flatMap((token, index) => (starts.has(index + 1) ? [token, openerAfter(token)] : token));
}

/** Where each begins. Its closer lines up with a statement that has lines under it, and no brace open. */
function blocksWithoutOpener(tokens: readonly Token[]): number[] {
  const starts: number[] = [];
  /** The lines that the current one is indented under, and itself. */
  const lines: Line[] = [];
  let depth = 0;
  tokens.forEach((token, index) => {
    const { indent } = token;
    const beginsLine = token.gap === '\n' || index === 0;
    while (beginsLine && (lines.at(-1)?.indent ?? -1) > indent) lines.pop();
    const above = lines.at(-1);
    if (
      beginsLine &&
      above?.indent === indent &&
      above.under === 'bare' &&
      above.depth === depth &&
      closesBlock(token)
    ) {
      starts.push(endOfHead(tokens, above.index, index));
      depth++;
    }
    if (beginsLine) {
      const isUnder = above !== undefined && (above.indent < indent || isCaseLabel(token));
      if (!isUnder) lines.pop();
      else if (above.under !== 'braced') above.under = depth > above.depth ? 'braced' : 'bare';
      const closers = Number(token.kind === 'close');
      const line: Line = {
        index: index + closers,
        indent,
        depth: depth - Number(closesBlock(token)),
        under: 'nothing',
      };
      if (lines.at(-1)?.indent !== indent) lines.push(line);
    }
    depth += braceChange(token);
  });
  return starts;
}

function endOfHead(tokens: readonly Token[], start: number, limit: number): number {
  const reader = new StatementReader('code');
  let index = start;
  for (; index < limit; index = skipBrackets(tokens, index)) {
    const [token, next] = [tokens[index] as Token, tokens[index + 1]];
    const followsKeyword = BEFORE_BLOCK.has(tokens[index - 1]?.text ?? '') && index > start;
    if (token.gap === '\n' && (followsKeyword || reader.startsNew(token, next))) break;
    if (opensBlock(token)) reader.addBlock(tokens, index, tokens[skipBrackets(tokens, index)]);
    else reader.add(token, next);
  }
  return Math.min(index, limit);
}
