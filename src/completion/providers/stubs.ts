import type { CursorSite } from '../../ast/index.js';
import { ACCESS_LEVELS, accessLevel } from '../../lookup/index.js';
import { isOperatorName } from '../../types/index.js';
import type { Entity, Type } from '../../types/index.js';
import { candidate } from '../candidate.js';
import type { Candidate, Surroundings } from '../candidate.js';
import type { Context } from '../context.js';
import { fieldsOf } from '../declarations.js';
import type { Snippet } from '../render/snippet.js';
import { introducerOf, stubBody, stubHeader, stubName } from '../render/stubs.js';
import { overridableMembers, unmetRequirements, widest } from './inherited.js';
import type { Inherited } from './inherited.js';

type Site = Extract<CursorSite, { kind: 'declaration' }>;

/** In a type's body: declarations for its unmet requirements and for what it can override. */
export function stubs(context: Context, site: Site): Candidate[] {
  const { lookup, container } = context;
  const type = container && lookup.containers.nominalOf(container);
  const self = container && lookup.generics.selfTypeIn(container);
  if (!type || !self || site.isLocal || container.kind === 'protocol') return [];
  const all = [...unmetRequirements(context, type, self), ...overridableMembers(context, type, self)];
  return all.filter((each) => fitsWritten(each, site)).map((each) => stub(context, site, type, self, each));
}

/** Whether the member can be declared with the words that are written already. */
function fitsWritten({ member, isOverride, isRequired }: Inherited, { introducer, modifiers }: Site): boolean {
  const has = (...words: string[]): boolean => words.some((word) => modifiers.includes(word));
  const isStatic = member.has('static') || member.has('class');
  if (has('static', 'class') ? !isStatic : isStatic && introducer !== undefined) return false;
  // The operators that a type gets by default are many, and rarely replaced.
  if (isOperatorName(member.name) && !has('static') && (!isRequired || has('override'))) return false;
  if (introducer === 'let') return member.kind === 'variable' && (!isOverride || has('override'));
  if (introducer !== undefined) return introducer === introducerOf(member);
  if (member.kind === 'init') return !has('final', 'open') && (isOverride || !has('override'));
  if (has('required', 'convenience')) return false;
  return !member.isType || !has('override', 'final', 'open');
}

function stub(context: Context, site: Site, type: Entity, self: Type, inherited: Inherited): Candidate {
  const { lookup, before } = context;
  const { member, isRequired } = inherited;
  const modifiers = neededModifiers(type, inherited, site.modifiers).map((word) => `${word} `);
  // Modifiers go before an introducer that is written already, so it is written anew.
  const written = site.introducer === undefined ? undefined : /\w+\s*$/.exec(before)?.[0];
  const keyword =
    member.kind === 'init' || member.kind === 'subscript' ? '' : `${site.introducer ?? introducerOf(member)} `;
  const isKept = site.introducer !== undefined && (!modifiers.length || !written);
  const space = /\w$/.test(before) ? ' ' : '';
  const lead = isKept
    ? { text: space, erase: 0 }
    : { text: (written ? '' : space) + modifiers.join('') + keyword, erase: written?.length ?? 0 };
  return candidate({
    ...fieldsOf(member, { lookup, context: 'super', lead }),
    name: stubName(member),
    likelihood: isRequired ? 'favoured' : 'ordinary',
    // An extension of a protocol may give any of its requirements a default, but needs none.
    needsPrefix: member.parent === type,
    describe: () => {
      const header = stubHeader(lookup, self, member);
      if (member.isType) return { label: `${header}Type`, snippet: [header, { hint: 'Type' }] };
      const snippet = ({ ahead }: Surroundings): Snippet => {
        if (ahead === 'parenthesis' || ahead === 'colon') return [member.name];
        return ahead === 'brace' ? [header] : [header, ...stubBody(inherited)];
      };
      return { label: header, snippet };
    },
  });
}

function neededModifiers(
  type: Entity,
  { member, isOverride, access }: Inherited,
  written: readonly string[],
): string[] {
  const words: string[] = [];
  const own = accessLevel(type);
  const level = widest(own, access) === own ? access : own;
  const hasAccess = ACCESS_LEVELS.some((word) => written.includes(word));
  if (!hasAccess && widest(level, 'package') === level)
    words.push(level === 'open' && member.kind === 'init' ? 'public' : level);
  const isOpenClass = type.kind === 'class' && !type.has('final');
  if (member.kind === 'init' && (member.has('required') || (!isOverride && isOpenClass))) words.push('required');
  else if (isOverride) words.push('override');
  if (!written.includes('static') && !written.includes('class'))
    words.push(...['static', 'class'].filter((word) => member.has(word)));
  if (member.has('mutating') && !type.isClass) words.push('mutating');
  words.push(...['prefix', 'postfix'].filter((word) => member.has(word)));
  return words.filter((word) => !written.includes(word));
}
