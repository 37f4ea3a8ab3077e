/** Makes the declarations that a description's rules add. */
import { type Declaration, isMarkedStatic, labelsText } from '../ast/index.js';
import { applies, fullRule } from './conditions.js';
import type { FullRule, Rule } from './format.js';
import { Placeholders } from './placeholders.js';

/** Parses the body of a type, and gives its members in outline form. */
export type MemberReader = (text: string) => readonly Declaration[];

export function expandRules(
  rules: readonly Rule[] | undefined,
  attached: Declaration,
  owner: string | undefined,
  readMembers: MemberReader,
): readonly Declaration[] {
  const placeholders = new Placeholders(attached, owner);
  const textOf = (list: readonly Rule[], around: Declaration): string =>
    list
      .map(fullRule)
      .flatMap((rule) =>
        subjectsOf(rule, around).flatMap((subject) => {
          const head = applies(rule, subject) ? placeholders.fill(rule.add, subject) : undefined;
          if (head === undefined) return [];
          return rule.members ? `${head} {\n${textOf(rule.members, subject)}}\n` : `${head}\n`;
        }),
      )
      .join('');
  const text = textOf(rules ?? [], attached);
  return text ? withoutRedeclarations(placeholders.restore(readMembers(text))) : [];
}

function subjectsOf({ each }: FullRule, declaration: Declaration): readonly Declaration[] {
  if (!each) return [declaration];
  const members = 'members' in declaration ? declaration.members : [];
  return members.filter((member) =>
    each === 'case' ? member.kind === 'case' : member.kind === 'variable' && !isMarkedStatic(member),
  );
}

/** Two members with one key cannot both be declared. */
export function redeclarationKey(declaration: Declaration): string {
  const { kind, name } = declaration;
  const isOverloadable = kind === 'func' || kind === 'init' || kind === 'subscript';
  return isOverloadable ? `${name}(${labelsText(declaration.parameters)})` : name;
}

/** The first rule to declare something wins, so a later rule is the fallback of the earlier ones. */
function withoutRedeclarations(declarations: readonly Declaration[]): Declaration[] {
  const byKey = new Map<string, Declaration>();
  for (const each of declarations) {
    const key = redeclarationKey(each);
    if (!byKey.has(key))
      byKey.set(key, 'members' in each ? { ...each, members: withoutRedeclarations(each.members) } : each);
  }
  return [...byKey.values()];
}
