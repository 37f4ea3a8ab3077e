import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Declaration, ModuleIndex, TypeRepr } from '../../src/ast/index.js';
import { buildModuleIndex, type ModuleSources } from '../../src/sdk/build.js';
import { readModuleIndex } from '../../src/sdk/index.js';
import { parser } from '../support/parser.js';

export const bundledFolder = fileURLToPath(new URL('../../sdk', import.meta.url));
export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export function build(sources: Partial<ModuleSources>) {
  const built = buildModuleIndex({ name: 'Kit', ...sources }, parser);
  return { ...built, index: readModuleIndex(built.bytes) };
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'swift-complete-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const namesOf = (items: readonly { name: string }[] = []) => items.map(({ name }) => name);

export const ownMembers = (declaration?: Declaration) =>
  declaration && 'members' in declaration ? declaration.members : [];

/** The members of a top-level type and of its extensions. */
export const membersOf = (index: ModuleIndex, type: string) =>
  [...index.declarations(type), ...index.extensions(type)].flatMap(ownMembers);

export const memberOf = (index: ModuleIndex, type: string, name: string) =>
  membersOf(index, type).find((member) => member.name === name);

/** The last components of a declaration's inheritance list. */
export const inheritedBy = (declaration?: Declaration) =>
  (declaration && 'inherited' in declaration ? (declaration.inherited ?? []) : []).map((type: TypeRepr) =>
    type.kind === 'namedType' ? type.name : type.kind,
  );
