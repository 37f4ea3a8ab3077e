import type { SourceFile } from '../ast/index.js';
import type { SwiftParser } from '../syntax/parser.js';
import { withDocument } from './documents.js';

export const RESOURCE_ACCESSOR_PATH = '<resource accessor>';

const RESOURCE_ACCESSOR = 'import Foundation\nextension Foundation.Bundle { static let module: Bundle }';

/** What the package manager generates for a target with resources. It is no document, so it has no location. */
export function resourceAccessor(parser: SwiftParser): SourceFile | undefined {
  return withDocument(parser, RESOURCE_ACCESSOR, {}, ({ outline, summary }) => ({
    outline,
    summary,
    expand: () => undefined,
  }));
}
