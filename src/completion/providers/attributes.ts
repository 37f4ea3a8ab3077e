import type { Entity } from '../../types/index.js';
import { candidate, demoted, keywords, ungrouped } from '../candidate.js';
import type { Candidate } from '../candidate.js';
import type { Context } from '../context.js';
import { PLATFORMS } from './directives.js';
import { globals } from './globals.js';
import { namesInScope } from './scope.js';

const ON_ANY = 'available objc preconcurrency usableFromInline MainActor';
const ON_CODE = 'inlinable inline nonobjc backDeployed differentiable noDerivative';
const ON_NOMINAL = `${ON_ANY} dynamicCallable dynamicMemberLookup globalActor main propertyWrapper resultBuilder`;
const ON_VARIABLE = `${ON_ANY} ${ON_CODE} IBOutlet IBInspectable GKInspectable NSCopying NSManaged exclusivity`;

/** The language's own attributes, by the word that introduces what they are on. */
const BY_TARGET: ReadonlyMap<string, string> = new Map([
  ['struct', `${ON_NOMINAL} frozen`],
  ['enum', `${ON_NOMINAL} frozen`],
  ['actor', ON_NOMINAL],
  [
    'class',
    `${ON_NOMINAL} objcMembers IBDesignable NSApplicationMain UIApplicationMain requires_stored_property_inits`,
  ],
  ['protocol', `${ON_ANY} dynamicMemberLookup rethrows`],
  ['extension', ON_ANY],
  [
    'func',
    `${ON_ANY} ${ON_CODE} discardableResult Sendable IBAction IBSegueAction NSManaged derivative transpose warn_unqualified_access`,
  ],
  ['init', `${ON_ANY} ${ON_CODE} discardableResult storageRestrictions`],
  ['subscript', `${ON_ANY} ${ON_CODE}`],
  ['var', ON_VARIABLE],
  ['let', ON_VARIABLE],
  ['macro', 'available attached freestanding'],
  ['import', 'testable preconcurrency _exported'],
  ['type', 'escaping autoclosure Sendable MainActor convention unchecked retroactive preconcurrency isolated'],
  ['parameter', 'escaping autoclosure Sendable MainActor'],
]);
const ALL = [...new Set(`${[...BY_TARGET.values()].join(' ')} unknown`.split(' '))].join(' ');
const MARKERS = ['propertyWrapper', 'resultBuilder', 'globalActor', 'attached'];

const ARGUMENTS: ReadonlyMap<string, string> = new Map([
  ['inline', 'never __always'],
  ['convention', 'c block swift'],
  ['freestanding', 'expression declaration'],
  ['attached', 'peer member memberAttribute accessor extension body'],
]);
const AVAILABILITY_LABELS = 'message renamed introduced obsoleted';

/** `@|`: built-in attributes, wrappers, builders, global actors and attached macros. */
export function attributes(context: Context, target: string | undefined): Candidate[] {
  const builtIn = keywords(BY_TARGET.get(target ?? '') ?? ALL);
  // A macro attaches to declarations only.
  const macros = target === 'type' ? [] : globals(context, 'macro');
  const declared = ungrouped([...namesInScope(context, 'type'), ...macros]).flatMap((each): Candidate | Candidate[] => {
    const { expand, entity } = each;
    if (expand && !entity) {
      if (each.name === 'MainActor') return [];
      return candidate({
        ...each,
        needsPrefix: true,
        expand: () => expand().filter((real) => isAttribute(real.entity)),
      });
    }
    if (isAttribute(entity)) return each;
    // Any other type may hold one: `@Outer.Wrapper`.
    return entity?.isNominal ? (expand?.() ?? [each]).map((real) => demoted(real, 'rare')) : [];
  });
  return [...builtIn, ...declared];
}

export function attributeArguments(attribute: string, index: number): Candidate[] {
  if (attribute !== 'available') {
    const words = index === 0 ? ARGUMENTS.get(attribute) : undefined;
    return words ? keywords(words) : [];
  }
  if (index === 0) return [...PLATFORMS, ...keywords('swift')];
  const labels = keywords(AVAILABILITY_LABELS).map((label) => {
    const hint = /^(message|renamed)$/.test(label.name) ? ['"', { hint: 'text' }, '"'] : [{ hint: 'version' }];
    return candidate({ ...label, describe: () => ({ snippet: [`${label.name}: `, ...hint] }) });
  });
  return [...keywords('deprecated unavailable noasync'), ...labels, ...PLATFORMS];
}

function isAttribute(entity: Entity | undefined): boolean {
  return MARKERS.some((marker) => entity?.attribute(marker));
}
