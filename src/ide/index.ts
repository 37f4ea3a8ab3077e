export type * from './api.js';
export * from './completions.js';
export * from './errors.js';
export { describedModule, isWithin } from './module-graph.js';
export * from './sources.js';
