const WORD = String.raw`[\p{L}\p{M}\p{N}\p{Extended_Pictographic}_$]+`;
const AT_START = new RegExp(`^${WORD}`, 'u');
const AT_END = new RegExp(`${WORD}$`, 'u');

export const WORDS = new RegExp(WORD, 'gu');

export function wordStarting(text: string): string {
  return AT_START.exec(text)?.[0] ?? '';
}

export function wordEnding(text: string): string {
  return AT_END.exec(text)?.[0] ?? '';
}
