import { parametersOf } from '../../lookup/index.js';
import * as types from '../../types/index.js';
import type { Type } from '../../types/index.js';
import { candidate } from '../candidate.js';
import type { Candidate, Lead } from '../candidate.js';
import type { Context } from '../context.js';
import { TypePrinter } from '../render/types.js';
import { membersOf } from './member-lists.js';
import { tupleElements } from './tuple-elements.js';

/** Wrappers inside wrappers are followed this deep, which also ends a type that forwards to itself. */
const MAX_FORWARDING_DEPTH = 4;

/** The properties that a `@dynamicMemberLookup` type forwards by key path. */
export function dynamicMembers(context: Context, base: Type, lead: Lead, depth = 0): Candidate[] {
  const { lookup } = context;
  const isDynamic = lookup.members.sourcesOf(base).some((source) => source.attribute('dynamicMemberLookup'));
  if (!isDynamic || depth >= MAX_FORWARDING_DEPTH) return [];
  const found = new Map<string, Candidate>();
  for (const subscript of lookup.members.named(base, 'subscript')) {
    if (parametersOf(subscript)[0]?.label !== 'dynamicMember') continue;
    const signature = lookup.members.typeOf(base, subscript);
    const keyPath = signature.kind === 'function' ? signature.parameters[0]?.type : undefined;
    if (signature.kind !== 'function' || keyPath?.kind !== 'nominal' || !keyPath.entity.name.endsWith('KeyPath'))
      continue;
    const [root, value] = keyPath.arguments;
    if (!root || !value) continue;
    const direct =
      root.kind === 'tuple'
        ? tupleElements(context, root, lead)
        : membersOf(context, { base: root, groups: ['instance'] }).filter(({ kind }) => kind === 'property');
    for (const property of [...direct, ...dynamicMembers(context, root, lead, depth + 1)]) {
      if (subscript.origin.module.isSystem && !property.entity && property.name.startsWith('_')) continue;
      if (found.has(property.name) || lookup.members.named(base, property.name).length) continue;
      const valueType = (): Type =>
        lookup.substitute(signature.result, types.inferParameters(value, property.valueType?.() ?? types.HOLE));
      const describe = () => ({ type: new TypePrinter(lookup).value(valueType()) });
      found.set(property.name, candidate({ ...property, lead, valueType, describe }));
    }
  }
  return [...found.values()];
}
