import type { Position } from './api.js';

/** An open document that is past a limit. It still takes edits, so that it can come back once it is small enough. */
export class RefusedText {
  constructor(
    readonly text: string,
    readonly reason: string,
  ) {}

  get length(): number {
    return this.text.length;
  }

  offsetAt({ line, character }: Position): number {
    const lineEnds = /\r\n?|\n/g;
    for (let passed = 0; passed < line; passed++) if (!lineEnds.test(this.text)) return this.length;
    const start = lineEnds.lastIndex;
    return Math.min(start + character, lineEnds.exec(this.text)?.index ?? this.length);
  }
}
