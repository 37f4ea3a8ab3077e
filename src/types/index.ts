export * from './build.js';
export * from './canonical.js';
export * from './entity.js';
export * from './inspect.js';
export * from './print.js';
export * from './substitute.js';
export * from './type.js';
