/**
 * UTF-16 offsets into the text that was parsed, which is one member and not the whole file.
 * Outlines carry no spans, so that typing in one place changes no declaration elsewhere.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The identifier that stands where completion was asked. It replaces the word being typed. */
export const CURSOR = '__cursor__';
