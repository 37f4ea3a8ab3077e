export type { Conditions } from '../syntax/conditions.js';
export { maskConditions } from '../syntax/mask.js';
export * from './lower.js';
export * from './source-document.js';
