export { checkFocus } from './check.js';
export { traitsOf } from './closure-traits.js';
export { analyzeCursor, callsAround } from './cursor.js';
export { inferType, isConvertible, operatorResults } from './queries.js';
export type * from './results.js';
