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

export const INDEX_EXTENSION = '.swiftindex';

export function indexFileName(moduleName: string): string {
  return moduleName + INDEX_EXTENSION;
}
