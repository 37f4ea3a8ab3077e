export * from './access.js';
export * from './availability.js';
export { globalActorOf } from './global-actors.js';
export { Lookup } from './lookup.js';
export { newSlot, type Slot } from './memo.js';
export { hasSameShape, isSettable, isStored, parametersOf } from './shape.js';
export { FileUnit } from './file-unit.js';
export { SourceModule, SystemModule } from './modules.js';
export type { Module } from './modules.js';
export { Program } from './program.js';
export * from './resolve-type.js';
export * from './scope.js';
export { signatureKey } from './signature-key.js';

export * from './unqualified.js';
export * from './wrappers.js';
export type { Side } from './members.js';
