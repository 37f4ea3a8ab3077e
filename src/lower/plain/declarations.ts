import { isDeclaration } from '../../ast/index.js';
import type {
  Declaration,
  EnumCaseDeclaration,
  ExtensionDeclaration,
  FunctionDeclaration,
  ImportDeclaration,
  NominalDeclaration,
  TypeAliasDeclaration,
} from '../../ast/index.js';
import { extendedName } from '../declarations.js';
import { headed, labellingOf, type Heading } from '../signatures.js';
import type { Draft } from '../tree-reader.js';
import { variablesOf, type Binding } from '../variables.js';
import { readExpression } from './expressions.js';
import { readBoundPattern } from './patterns.js';
import { readAccessors, readBody, readHeading, readParameters, readPayload } from './signatures.js';
import { readBlock } from './statements.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';
import { readEffects, readGenericParameters, readRequirements, readType } from './types.js';

/** One declaration as it is written, which may be several variables or cases. */
export function readDeclarations(reader: TokenReader): Declaration[] {
  const { start, onDeclaration } = reader;
  const heading = readHeading(reader);
  const keyword = reader.text;
  let declarations: Declaration[];
  if (keyword === 'let' || keyword === 'var') declarations = readVariables(reader, heading, start, keyword);
  else if (keyword === 'case') declarations = readCases(reader, heading, start);
  else declarations = [reader.located(readSingle(reader, heading), start)];
  if (onDeclaration) for (const declaration of declarations) onDeclaration(declaration, start, reader.end);
  return declarations;
}

function readSingle(reader: TokenReader, heading: Heading): Declaration {
  const keyword = reader.text;
  if (keyword === 'init' || keyword === 'subscript' || keyword === 'deinit')
    return readFunction(reader, heading, keyword);
  reader.next();
  switch (keyword) {
    case 'func':
      return readFunction(reader, heading, keyword);
    case 'struct':
    case 'class':
    case 'enum':
    case 'actor':
    case 'protocol':
      return readNominal(reader, heading, keyword);
    case 'extension':
      return readExtension(reader, heading);
    case 'typealias':
      return readAlias(reader, heading);
    case 'associatedtype':
      return readAssociatedType(reader, heading);
    case 'import':
      return readImport(reader, heading);
    default:
      throw NOT_PLAIN;
  }
}

/** Reads the name. With `isAnyToken`, that is a keyword or an operator. */
function begin<Node extends Declaration>(
  reader: TokenReader,
  kind: Node['kind'],
  heading: Heading,
  isAnyToken = false,
): Draft<Node> {
  const { start } = reader;
  const declaration = headed(kind, isAnyToken ? reader.next() : reader.name(), heading) as Draft<Node>;
  if (reader.isFull) declaration.nameSpan = { start, end: reader.end };
  return declaration;
}

function readVariables(reader: TokenReader, heading: Heading, start: number, binder: 'let' | 'var'): Declaration[] {
  reader.next();
  const bindings = [readBinding(reader, binder)];
  while (reader.take(',')) bindings.push(readBinding(reader, binder));
  return variablesOf({ heading, isLet: binder === 'let', start, isFull: reader.isFull }, bindings);
}

function readBinding(reader: TokenReader, binder: 'let' | 'var'): Binding {
  const { start, isFull, text: patternText } = reader;
  if (!isFull && patternText === '(') throw NOT_PLAIN;
  const pattern = readBoundPattern(reader, binder);
  const type = reader.take(':') ? readType(reader) : undefined;
  const hasValue = reader.take('=');
  const initializer = hasValue && isFull ? readExpression(reader) : undefined;
  // In a skeleton, an initial value is one word.
  const initializerText = !hasValue ? undefined : isFull ? '' : `= ${reader.name()}`;
  const accessors = reader.text === '{' ? readAccessors(reader) : undefined;
  if (hasValue && accessors && accessors[0]?.name !== 'willSet' && accessors[0]?.name !== 'didSet') throw NOT_PLAIN;
  return { start, end: reader.end, pattern, patternText, type, initializer, initializerText, accessors };
}

function readFunction(reader: TokenReader, heading: Heading, kind: FunctionDeclaration['kind']): Declaration {
  const isOperator = kind === 'func' && reader.token.kind === 'operator' && reader.text !== '->';
  const declaration = begin<FunctionDeclaration>(reader, kind, heading, isOperator || kind !== 'func');
  if (kind === 'deinit') declaration.parameters = [];
  else {
    if (kind === 'init' && reader.takeTouching('?')) declaration.failable = '?';
    const genericParameters = readGenericParameters(reader);
    if (genericParameters) declaration.genericParameters = genericParameters;
    declaration.parameters = readParameters(reader, labellingOf(kind, isOperator));
    readEffects(reader, declaration);
    if (reader.take('->')) declaration.result = readType(reader);
    else if (kind === 'subscript') throw NOT_PLAIN;
    readRequirements(reader, declaration);
  }
  if (kind !== 'subscript') readBody(reader, declaration);
  else if (reader.text === '{') declaration.accessors = readAccessors(reader);
  return declaration;
}

function readCases(reader: TokenReader, heading: Heading, start: number): Declaration[] {
  reader.next();
  const cases = [readCase(reader, heading, start)];
  while (reader.take(',')) cases.push(readCase(reader, heading, reader.start));
  return cases;
}

function readCase(reader: TokenReader, heading: Heading, start: number): Declaration {
  const element = begin<EnumCaseDeclaration>(reader, 'case', heading);
  if (reader.touches('(')) element.parameters = readPayload(reader);
  else if (reader.take('=')) {
    const value = readExpression(reader);
    if (reader.isFull) element.rawValue = value;
  }
  return reader.located(element, start);
}

function readNominal(reader: TokenReader, heading: Heading, kind: NominalDeclaration['kind']): Declaration {
  const nominal = begin<NominalDeclaration>(reader, kind, heading);
  const parameters = readGenericParameters(reader);
  if (parameters && kind === 'protocol') nominal.primaryAssociatedTypes = parameters.map(({ name }) => name);
  else if (parameters) nominal.genericParameters = parameters;
  return withTail(reader, nominal);
}

function readExtension(reader: TokenReader, heading: Heading): Declaration {
  const extended = readType(reader);
  const name = extendedName(extended);
  if (!name) throw NOT_PLAIN;
  const extension = headed('extension', name, heading) as Draft<ExtensionDeclaration>;
  const { start, end } = extended;
  if (start !== undefined && end !== undefined) extension.nameSpan = { start, end };
  extension.extended = extended;
  return withTail(reader, extension);
}

/** A skeleton's types have no members. */
function withTail(reader: TokenReader, container: Draft<NominalDeclaration | ExtensionDeclaration>): Declaration {
  if (reader.take(':')) container.inherited = reader.list(readType);
  readRequirements(reader, container);
  if (!reader.isFull && reader.ahead(1).text !== '}') throw NOT_PLAIN;
  container.members = readBlock(reader).statements.filter(isDeclaration);
  return container;
}

function readAlias(reader: TokenReader, heading: Heading): Declaration {
  const alias = begin<TypeAliasDeclaration>(reader, 'typealias', heading);
  const genericParameters = readGenericParameters(reader);
  if (genericParameters) alias.genericParameters = genericParameters;
  reader.expect('=');
  alias.type = readType(reader);
  readRequirements(reader, alias);
  return alias;
}

function readAssociatedType(reader: TokenReader, heading: Heading): Declaration {
  const associated = begin<TypeAliasDeclaration>(reader, 'associatedtype', heading);
  if (reader.take(':')) associated.inherited = reader.list(readType);
  if (reader.take('=')) associated.type = readType(reader);
  readRequirements(reader, associated);
  return associated;
}

function readImport(reader: TokenReader, heading: Heading): Declaration {
  const isScoped = /^(?:typealias|struct|class|enum|protocol|let|var|func)$/.test(reader.text);
  if (isScoped) reader.next();
  const declaration = begin<ImportDeclaration>(reader, 'import', heading);
  const path: string[] = [];
  while (reader.takeTouching('.')) {
    if (!reader.isTouching) throw NOT_PLAIN;
    path.push(reader.name());
  }
  if (path.length > 0) declaration.path = path;
  if (path.length > 0 && isScoped) declaration.isScoped = true;
  return declaration;
}
