/** What `#if` is evaluated against. */
export interface Conditions {
  /** What `os(…)` matches. The default is `Linux`. */
  readonly platform?: string;
  /** What `arch(…)` matches. The default is `x86_64`. */
  readonly architecture?: string;
  /** What `targetEnvironment(…)` matches: `simulator` or `macCatalyst`. */
  readonly targetEnvironment?: string;
  /** The names that `-D` would define. */
  readonly flags?: readonly string[];
  /** What `swift(…)` is compared with. The default is `6.0`. */
  readonly swiftVersion?: string;
  /** What `compiler(…)` is compared with. The default is `6.0.3`. */
  readonly compilerVersion?: string;
  /** The modules for `canImport(…)`. The default is the platform's own. */
  readonly canImport?: readonly string[] | ((module: string) => boolean);
  /** What `hasFeature(…)` and `$Name` match beside the features of Swift 6. */
  readonly features?: readonly string[];
  /** For a module's interface: the compiler that wrote it has every `$Feature` and is new enough. */
  readonly isInterface?: boolean;
}
