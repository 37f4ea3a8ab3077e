/** Which rules apply to a declaration. */
import { type Declaration, isMarkedStatic, isStoredVariable, type TypeRepr } from '../ast/index.js';
import { type Condition, CONDITION_KEYS, type FullRule, type Rule } from './format.js';

export function rulesFor(rules: readonly Rule[] | undefined, declaration: Declaration): FullRule[] {
  return (rules ?? []).map(fullRule).filter((rule) => applies(rule, declaration));
}

export function fullRule(rule: Rule): FullRule {
  return typeof rule === 'string' ? { add: rule } : rule;
}

export function applies(rule: FullRule, declaration: Declaration): boolean {
  return (!rule.if || holds(rule.if, declaration)) && !(rule.unless && holds(rule.unless, declaration));
}

function holds(condition: Condition, declaration: Declaration): boolean {
  return CONDITION_KEYS.every((key) => {
    const wanted = condition[key];
    return wanted === undefined || factsOf(declaration, key).some((fact) => [wanted].flat().includes(fact));
  });
}

function factsOf(declaration: Declaration, key: keyof Condition): readonly string[] {
  switch (key) {
    case 'kind':
      return [kindOf(declaration)];
    case 'name':
      return [declaration.name];
    case 'attribute':
      return declaration.attributes?.map(({ name }) => name) ?? [];
    case 'type': {
      const type = writtenTypeOf(declaration);
      return type?.kind === 'namedType' ? [type.name] : [];
    }
    case 'member':
      return 'members' in declaration ? declaration.members.map(({ name }) => name) : [];
  }
}

/** The declaration's keyword, but that `var` is only a stored instance property. */
export function kindOf(declaration: Declaration): string {
  if (declaration.kind !== 'variable') return declaration.kind;
  if (isMarkedStatic(declaration)) return 'static var';
  return declaration.isLet ? 'let' : isStoredVariable(declaration) ? 'var' : 'computed var';
}

/** A variable's annotation, or the type of a case's only associated value. */
export function writtenTypeOf(declaration: Declaration): TypeRepr | undefined {
  if (declaration.kind === 'variable') return declaration.type;
  return declaration.kind === 'case' && declaration.parameters?.length === 1
    ? declaration.parameters[0]?.type
    : undefined;
}
