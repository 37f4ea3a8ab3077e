import type { ContainerDeclaration, Declaration, Focus, Span, Statement } from '../ast/index.js';
import { isDeclaration } from '../ast/index.js';
import { ParserInput } from '../syntax/parser-input.js';
import type { Checkpoint } from '../syntax/parser.js';
import type { Scan } from '../syntax/scanner.js';
import { skeletonOf } from '../syntax/skeleton.js';
import type { TextBuffer } from '../syntax/text-buffer.js';
import { NOWHERE } from '../syntax/token.js';
import { documentationIn } from './documentation.js';
import type { Lowered, MemberParser } from './member-parser.js';
import type { OutlineKeeper } from './outline.js';
import type { Piece, Pieces } from './pieces.js';
import { isContainer } from './signatures.js';

/** In offsets of the file. */
export interface DeclarationLocation {
  readonly range: Span;
  readonly nameRange: Span;
  /** The doc comment without its markers. */
  readonly documentation?: string;
}

/** The full forms of a file's members, and their places in it. */
export class Members {
  private readonly lowered = new WeakMap<Piece, Lowered>();
  private readonly expanded = new WeakMap<Declaration, { readonly from: Lowered; readonly full: Declaration }>();
  /** One piece may declare thousands of cases, which are located in a row. */
  private located: { readonly piece: Piece; readonly lowered: Lowered } | undefined;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly pieces: Pieces,
    private readonly keeper: OutlineKeeper,
    private readonly parser: MemberParser,
  ) {}

  /** To be called for each piece that was scanned again and whose tokens changed. */
  forget(piece: Piece): void {
    this.lowered.delete(piece);
    this.located = undefined;
  }

  expand(declaration: Declaration): Declaration | undefined {
    const found = this.keeper.find(declaration);
    const from = found && this.fullFormOf(found.piece);
    if (!found || !from) return undefined;
    const known = this.expanded.get(declaration);
    if (known?.from === from) return known.full;
    const own = this.counterpart(found.piece, found.index, from);
    if (!own) return undefined;
    const full = isContainer(own) && isContainer(declaration) ? { ...own, members: declaration.members } : own;
    this.expanded.set(declaration, { from, full });
    return full;
  }

  locate(declaration: Declaration): DeclarationLocation | undefined {
    const found = this.keeper.find(declaration);
    if (!found) return undefined;
    const { piece, index } = found;
    const lowered = this.signaturesOf(piece);
    const own = this.counterpart(piece, index, lowered);
    const { start, end } = (own && lowered.ranges.get(own)) ?? { start: lowered.start, end: this.endOfCode(piece) };
    const range = { start, end: piece.kind === 'header' ? this.endOfType(piece) : end };
    const nameRange = own?.nameSpan ?? { start, end };
    const documentation = this.documentationOf(piece);
    return documentation === undefined ? { range, nameRange } : { range, nameRange, documentation };
  }

  /** The focus of a piece, at an offset of the file or else at its start. */
  focusOf(piece: Piece, offset?: number, checkpoint?: Checkpoint): Focus | undefined {
    if (piece.kind === 'blank') return undefined;
    const start = this.pieces.startOf(piece);
    const scan = this.pieces.scanOf(piece);
    const lowered =
      offset === undefined ? this.fullFormOf(piece, scan) : this.fullFormAt(piece, scan, offset, checkpoint);
    // An unclosed string ends with its text, and so do the brackets around it. Its end counts as inside them.
    const last = scan.tokens.findLast((token) => token.start !== NOWHERE && start + token.start < (offset ?? 0));
    const isAtOpenEnd = last?.kind === 'text' || (last?.kind === 'open' && last.text.endsWith('"'));
    const at = offset === undefined ? start : offset - Number(isAtOpenEnd && start + last.end === offset);
    return lowered && this.focusAround(start, scan, { statements: lowered.statements, offset: at });
  }

  /** The types around the piece that starts at an offset, outermost first. */
  containersAt(start: number, { state }: Pick<Scan, 'state'>): ContainerDeclaration[] {
    return this.keeper.containersAfter(start > 0 ? this.pieces.at(start - 1) : undefined, state.levels.length);
  }

  /** What it takes from the outline is read when asked for, so that it stays true while a signature is typed. */
  focusAround(start: number, { state }: Scan, code: Pick<Focus, 'statements' | 'offset'>): Focus {
    const { pieces, keeper } = this;
    const depth = state.levels.length;
    const containers = (): ContainerDeclaration[] => this.containersAt(start, { state });
    return {
      statements: code.statements,
      offset: code.offset,
      earlierGuards: depth === 0 && code.statements.length > 0 ? this.guardsBefore(start) : [],
      precedes: (declaration) => {
        const found = keeper.find(declaration);
        return found !== undefined && pieces.startOf(found.piece) > start;
      },
      get containers() {
        return containers();
      },
      get outlined() {
        const piece = pieces.at(start);
        return pieces.startOf(piece) === start ? keeper.declarationsOf(piece) : [];
      },
    };
  }

  private guardsBefore(offset: number): Statement[] {
    return this.pieces.guardsBefore(offset).flatMap((piece) => {
      const lowered = this.keeper.isActive(piece) ? this.fullFormOf(piece) : undefined;
      return lowered?.statements.filter(({ kind }) => kind === 'guard') ?? [];
    });
  }

  /** The piece in full form, but without its bodies. */
  private signaturesOf(piece: Piece): Lowered {
    const start = this.pieces.startOf(piece);
    if (this.located?.piece !== piece || this.located.lowered.start !== start) {
      const scan = this.pieces.scanOf(piece);
      const skeleton = skeletonOf(this.parser.tokensOf(scan) ?? []);
      this.located = { piece, lowered: this.parser.lowerOnce(new ParserInput(scan.text, skeleton, start)) };
    }
    return this.located.lowered;
  }

  private fullFormOf(piece: Piece, scan?: Scan): Lowered | undefined {
    return this.remembered(piece, (start) => {
      const input = this.parser.inputOf(scan ?? this.pieces.scanOf(piece), start);
      return input && this.parser.lowerOnce(input);
    });
  }

  /** For a member that the editor is in. If it has an `#if`, its form depends on the offset. */
  private fullFormAt(piece: Piece, scan: Scan, offset: number, checkpoint?: Checkpoint): Lowered | undefined {
    const lower = (start: number): Lowered | undefined => {
      const input = this.parser.inputOf(scan, start, offset);
      return input && this.parser.lowerKept(input, { checkpoint });
    };
    const hasBranches = scan.tokens.some(({ kind }) => kind === 'directive');
    return hasBranches ? lower(this.pieces.startOf(piece)) : this.remembered(piece, lower);
  }

  /** A piece that an edit has moved is lowered again, since its spans are the file's. */
  private remembered(piece: Piece, lower: (start: number) => Lowered | undefined): Lowered | undefined {
    const start = this.pieces.startOf(piece);
    const known = this.lowered.get(piece);
    const lowered = known?.start === start ? known : lower(start);
    if (lowered) this.lowered.set(piece, lowered);
    return lowered;
  }

  /** The declaration in other lowered code of the piece that is the outline's one at this index. */
  private counterpart(piece: Piece, index: number, { statements }: Lowered): Declaration | undefined {
    const outlined = this.keeper.declarationsOf(piece);
    const isAlike = ({ kind, name }: Declaration): boolean =>
      kind === outlined[index]?.kind && name === outlined[index].name;
    const inPlace = statements.length === outlined.length ? statements[index] : undefined;
    if (inPlace && isDeclaration(inPlace) && isAlike(inPlace)) return inPlace;
    return statements.filter(isDeclaration).filter(isAlike)[outlined.slice(0, index).filter(isAlike).length];
  }

  private endOfType(header: Piece): number {
    let last = header;
    for (let at = this.pieces.rangeOf(header).end; at < this.buffer.length; at += last.length) {
      const piece = this.pieces.at(at);
      if (piece.state.levels.length <= header.state.levels.length) break;
      last = piece;
    }
    return this.endOfCode(last);
  }

  private endOfCode(piece: Piece): number {
    const last = this.pieces.scanOf(piece).tokens.findLast(({ end }) => end >= 0);
    return this.pieces.startOf(piece) + (last?.end ?? 0);
  }

  private documentationOf(piece: Piece): string | undefined {
    const start = this.pieces.startOf(piece);
    return start === 0
      ? undefined
      : documentationIn(this.buffer.slice(this.endOfCode(this.pieces.at(start - 1)), start));
  }
}
