import type { CompletionList, CompletionRequest } from './api.js';

export type * from './api.js';

/** The items that fit at a cursor and match its prefix, ranked. */
export declare function complete(request: CompletionRequest): CompletionList;
