import { DEFAULT_TARGET } from '../ast/index.js';
import type { Conditions } from './api.js';
import { type Call, callsIn, type ManifestValues, stringOf, strings, type Value } from './manifest-values.js';

/** The names that a build of a package defines for `#if`. What only running the manifest could tell is not defined. */
export class ManifestFlags {
  private readonly platform: string;
  private readonly isDebug: boolean;
  private readonly traits: ReadonlySet<string>;

  constructor(values: ManifestValues, { platform = DEFAULT_TARGET.platform, flags }: Conditions) {
    this.platform = platform.toLowerCase();
    this.isDebug = flags?.includes('DEBUG') ?? true;
    this.traits = defaultTraits(values);
  }

  of(target: Call): string[] {
    const defined = callsIn(target.argument('swiftSettings'))
      .filter(
        (setting) => setting.callee === 'define' && (setting.labels.length < 2 || this.holds(setting.argument(1))),
      )
      .flatMap((setting) => stringOf(setting.argument(0)) ?? []);
    return [...this.ofEveryTarget(), ...defined];
  }

  ofEveryTarget(): string[] {
    return ['SWIFT_PACKAGE', ...(this.isDebug ? ['DEBUG'] : []), ...this.traits];
  }

  /** `.when(platforms:configuration:traits:)` */
  private holds(condition: Value): boolean {
    const [when] = callsIn(condition);
    if (when?.callee !== 'when') return false;
    const names = (label: string): string[] => callsIn(when.argument(label)).map(({ callee }) => callee.toLowerCase());
    return when.labels.every((label) => {
      if (label === 'platforms') return names(label).includes(this.platform);
      if (label === 'configuration') return names(label).includes(this.isDebug ? 'debug' : 'release');
      return label === 'traits' && strings(when.argument(label)).some((trait) => this.traits.has(trait));
    });
  }
}

/** With the traits that those enable in turn. */
function defaultTraits(values: ManifestValues): Set<string> {
  const enabledBy = (calls: readonly Call[]): string[] =>
    calls.flatMap((call) => strings(call.argument('enabledTraits')));
  const declared = values.calls(['trait']);
  const traits = new Set(enabledBy(values.calls(['default'])));
  for (const name of traits) {
    for (const next of enabledBy(declared.filter((call) => call.argument('name') === name))) traits.add(next);
  }
  return traits;
}
