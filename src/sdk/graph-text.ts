import type { Constraint, GraphAvailability, GraphSymbol } from './symbol-graph.js';

/* The Swift text for the parts of a symbol graph. */

const VERSION_CLAUSES = ['introduced', 'deprecated', 'obsoleted'] as const;

export function spelling({ declarationFragments = [] }: GraphSymbol): string {
  return declarationFragments
    .map((fragment) => fragment.spelling)
    .join('')
    .replace(/\s*\n\s*/g, ' ');
}

/** A declaration with its availability and access level, which the fragments leave out. */
export function declarationText(symbol: GraphSymbol, text = spelling(symbol)): string {
  const access = symbol.accessLevel === 'open' ? 'open' : 'public';
  const attributesEnd = endOfAttributes(text);
  const availability = (symbol.availability ?? []).map(availabilityText).join('');
  return `${availability}${text.slice(0, attributesEnd)}${access} ${text.slice(attributesEnd)}`;
}

function endOfAttributes(text: string): number {
  let depth = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (depth === 0 && character !== '@' && (offset === 0 || text[offset - 1] === ' ')) return offset;
    if (character === '(' || character === '<') depth++;
    else if (character === ')' || character === '>') depth--;
  }
  return 0;
}

function availabilityText(availability: GraphAvailability): string {
  const clauses = VERSION_CLAUSES.flatMap((clause) => {
    const version = availability[clause];
    return version ? [`${clause}: ${version.major ?? 0}.${version.minor ?? 0}`] : [];
  });
  if (availability.isUnconditionallyDeprecated) clauses.push('deprecated');
  if (availability.isUnconditionallyUnavailable) clauses.push('unavailable');
  const { domain = '*' } = availability;
  if (clauses.length === 0 || !/^(\*|\w+)$/.test(domain)) return '';
  return `@available(${domain === 'Swift' ? 'swift' : domain}, ${clauses.join(', ')}) `;
}

export function whereClause(constraints: readonly Constraint[] = []): string {
  const written = constraints
    .filter(({ kind }) => kind !== 'sameShape')
    .map(({ kind, lhs, rhs }) => `${lhs} ${kind === 'sameType' ? '==' : ':'} ${rhs}`);
  return written.length > 0 ? ` where ${written.join(', ')}` : '';
}

/** A type's header with those of `inherited` that it does not name yet added to its inheritance list. */
export function withInherited(header: string, inherited: readonly string[]): string {
  const whereAt = header.includes(' where ') ? header.indexOf(' where ') : header.length;
  const head = header.slice(0, whereAt);
  const written = / : ([^]*)$/.exec(withoutAngleBrackets(head))?.[1]?.split(', ') ?? [];
  const lastName = (type: string): string | undefined => type.split('.').at(-1);
  const added = inherited.filter((type) => !written.map(lastName).includes(lastName(type)));
  if (added.length === 0) return header;
  return `${head}${written.length > 0 ? ', ' : ' : '}${added.join(', ')}${header.slice(whereAt)}`;
}

function withoutAngleBrackets(text: string): string {
  const shorter = text.replace(/<[^<>]*>/g, '');
  return shorter === text ? text : withoutAngleBrackets(shorter);
}

/** The path of a type as Swift spells it. */
export function typePath(components: readonly string[]): string {
  return components.map((name) => (name === 'Type' || name === 'Protocol' ? `\`${name}\`` : name)).join('.');
}
