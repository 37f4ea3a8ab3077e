import type { Availability, Entity, Origin } from '../types/index.js';
import type { Lookup } from './lookup.js';
import { FileUnit } from './modules.js';
import type { Scope } from './scope.js';

/** From the narrowest to the widest. */
export const ACCESS_LEVELS = ['private', 'fileprivate', 'internal', 'package', 'public', 'open'] as const;
export type AccessLevel = (typeof ACCESS_LEVELS)[number];

const LEVELS: ReadonlySet<string> = new Set(ACCESS_LEVELS);
const isAccessLevel = (modifier: string): modifier is AccessLevel => LEVELS.has(modifier);

function writtenAccess(entity: Entity): AccessLevel | undefined {
  return entity.declaration.modifiers?.find(isAccessLevel);
}

export function accessLevel(entity: Entity): AccessLevel {
  const written = writtenAccess(entity);
  if (written) return written;
  const { parent } = entity;
  if (entity.origin.module.isSystem) return 'public';
  if (!parent) return 'internal';
  const takesParents = parent.kind === 'extension' || parent.kind === 'protocol' || entity.kind === 'case';
  const inherited = takesParents ? accessLevel(parent) : 'internal';
  return inherited === 'private' ? 'fileprivate' : inherited;
}

/** Whether some place in `origin` can use the entity. */
export function isVisibleFrom(entity: Entity, origin: Origin): boolean {
  if (entity.origin === origin || entity.origin.module.isSystem) return true;
  const level = accessLevel(entity);
  if (level === 'private' || level === 'fileprivate') return false;
  if (level !== 'internal' || entity.origin.module === origin.module) return true;
  const { name } = entity.origin.module;
  return origin instanceof FileUnit && origin.imports.some((item) => item.name === name && item.attribute('testable'));
}

export function isAccessible(lookup: Lookup, entity: Entity, scope: Scope): boolean {
  if (!isVisibleFrom(entity, scope.origin)) return false;
  if (!entity.parent || !entity.has('private')) return true;
  const owner = lookup.containers.nominalOf(entity.parent);
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) {
    if (outer.owner && lookup.containers.nominalOf(outer.owner) === owner) return true;
  }
  return false;
}

/** An SDK may keep an unavailable stand-in for a type that has moved to another module. */
export function isUsableType(entity: Entity): boolean {
  return entity.isType && !(entity.origin.module.isSystem && availability(entity) === 'unavailable');
}

/** Whether all code that can use `other` can use `entity` too. */
export function isAsVisible(entity: Entity, other: Entity): boolean {
  if (entity.origin.module.isSystem) return true;
  const level = accessLevel(entity);
  if (level === 'private') return entity.origin === other.origin && accessLevel(other) === 'private';
  return level !== 'fileprivate' || (entity.origin === other.origin && /private$/.test(accessLevel(other)));
}

const SWIFT_VERSION = 6;

/** What `@available` on the entity, or on its extension, says for every platform or for this version of Swift. */
export function availability(entity: Entity): Availability {
  return (entity.availability ??= readAvailability(entity));
}

function readAvailability(entity: Entity): Availability {
  let result: Availability = entity.parent?.kind === 'extension' ? availability(entity.parent) : 'available';
  const { attributes } = entity.declaration;
  if (!attributes) return result;
  for (const { name, text } of attributes) {
    if (name !== 'available' || !text || !/^\s*(\*|swift\b|Linux\b)/.test(text)) continue;
    const words = text.replace(/"[^]*"/, '');
    const obsoleted = /\bobsoleted\s*:\s*(\d+)/.exec(words)?.[1];
    if (/\bunavailable\b/.test(words) || Number(obsoleted) < SWIFT_VERSION) return 'unavailable';
    if (result === 'available' && /\bdeprecated\b(?!\s*:\s*\d{3})/.test(words)) result = 'deprecated';
  }
  return result;
}
