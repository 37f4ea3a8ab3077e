export type * from './cursor.js';
export type * from './declaration.js';
export type * from './expression.js';
export type * from './pattern.js';
export type * from './source.js';
export * from './span.js';
export type * from './statement.js';
export type * from './type-repr.js';
