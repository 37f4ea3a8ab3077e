/** The modules that have an index in the package's `sdk/` folder. */
export const BUNDLED_MODULES: readonly string[] = [
  'Dispatch',
  'Foundation',
  'FoundationEssentials',
  'FoundationInternationalization',
  'FoundationNetworking',
  'Glibc',
  'Swift',
  '_Concurrency',
  '_StringProcessing',
];

/** The modules that every Swift file sees without importing them. */
export const IMPLICIT_MODULES: readonly string[] = ['Swift', '_Concurrency', '_StringProcessing'];

export const INDEX_EXTENSION = '.swiftindex';

export function indexFileName(moduleName: string): string {
  return moduleName + INDEX_EXTENSION;
}
