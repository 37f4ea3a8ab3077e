/**
 * Reads the outline of a well-formed, everyday declaration straight from its skeleton, several times faster than a
 * tree is parsed and lowered. It knows no recovery: at anything else it gives up, and the parser takes over. Where it
 * answers, it must say what lowering the tree says. It passes over expressions, and so over the errors in them.
 */
import type {
  Declaration,
  EnumCaseDeclaration,
  ExtensionDeclaration,
  FunctionDeclaration,
  NominalDeclaration,
  TypeAliasDeclaration,
  VariableDeclaration,
} from '../../ast/index.js';
import { digestOf } from '../../syntax/characters.js';
import type { Token } from '../../syntax/token.js';
import { extendedName } from '../declarations.js';
import type { Heading } from '../signatures.js';
import { labellingOf } from '../signatures.js';
import { readAccessors, readHeading, readParameters, readPayload, skipBody } from './signatures.js';
import { NOT_PLAIN, TokenReader, type Draft } from './token-reader.js';
import { readEffects, readGenericParameters, readRequirements, readType } from './types.js';

/** This keeps the recursion shallow. */
const MAX_TOKENS = 400;

/** Nothing when the skeleton is not plain. */
export function plainOutline(skeleton: readonly Token[]): Declaration[] | undefined {
  if (skeleton.length > MAX_TOKENS) return undefined;
  const reader = new TokenReader(skeleton);
  try {
    const declarations = readDeclarations(reader, readHeading(reader));
    return reader.isAtEnd ? declarations : undefined;
  } catch (error) {
    if (error === NOT_PLAIN) return undefined;
    throw error;
  }
}

function readDeclarations(reader: TokenReader, heading: Heading): Declaration[] {
  const keyword = reader.next();
  switch (keyword) {
    case 'let':
    case 'var':
      return [readVariable(reader, heading, keyword === 'let')];
    case 'func':
    case 'init':
    case 'subscript':
      return [readFunction(reader, heading, keyword)];
    case 'case':
      return reader.list(() => readCase(reader, heading));
    case 'struct':
    case 'class':
    case 'enum':
    case 'actor':
    case 'protocol':
      return [readNominal(reader, heading, keyword)];
    case 'extension':
      return [readExtension(reader, heading)];
    case 'typealias':
      return [readAlias(reader, heading)];
    case 'associatedtype':
      return [readAssociatedType(reader, heading)];
    case 'deinit':
      skipBody(reader);
      return [{ ...headed(keyword, keyword, heading), parameters: [] }];
    case 'import':
      return [headed('import', reader.name(), heading)];
    default:
      throw NOT_PLAIN;
  }
}

function headed<Kind extends Declaration['kind']>(
  kind: Kind,
  name: string,
  { attributes, modifiers }: Heading,
): { kind: Kind; name: string } & Heading {
  if (attributes) return modifiers ? { kind, name, attributes, modifiers } : { kind, name, attributes };
  return modifiers ? { kind, name, modifiers } : { kind, name };
}

function readVariable(reader: TokenReader, heading: Heading, isLet: boolean): Declaration {
  const pattern = reader.text;
  const variable: Draft<VariableDeclaration> = headed('variable', reader.name(), heading);
  if (isLet) variable.isLet = true;
  if (reader.take(':')) variable.type = readType(reader);
  // In a skeleton, an initial value is one word.
  const initializer = reader.take('=') ? `= ${reader.name()}` : '';
  if (initializer) variable.hasInitializer = true;
  if (!variable.type) variable.digest = digestOf(pattern + initializer);
  if (initializer && reader.ahead(1).kind === 'literal') throw NOT_PLAIN;
  if (reader.text === '{') variable.accessors = readAccessors(reader);
  return variable;
}

function readFunction(reader: TokenReader, heading: Heading, kind: FunctionDeclaration['kind']): Declaration {
  const isOperator = kind === 'func' && reader.token.kind === 'operator';
  const name = kind !== 'func' ? kind : isOperator ? reader.next() : reader.name();
  const declaration = headed(kind, name, heading) as Draft<FunctionDeclaration>;
  if (kind === 'init' && reader.takeTouching('?')) declaration.failable = '?';
  const genericParameters = readGenericParameters(reader);
  if (genericParameters) declaration.genericParameters = genericParameters;
  const labelling = labellingOf(kind, isOperator);
  declaration.parameters = readParameters(reader, labelling);
  readEffects(reader, declaration);
  if (reader.take('->')) declaration.result = readType(reader);
  readRequirements(reader, declaration);
  if (kind === 'subscript') declaration.accessors = readAccessors(reader);
  else skipBody(reader);
  return declaration;
}

function readCase(reader: TokenReader, heading: Heading): Declaration {
  const element: Draft<EnumCaseDeclaration> = headed('case', reader.name(), heading);
  if (reader.touches('(')) element.parameters = readPayload(reader);
  else if (reader.take('=')) {
    if (reader.token.kind !== 'literal') throw NOT_PLAIN;
    reader.next();
  }
  return element;
}

function readNominal(reader: TokenReader, heading: Heading, kind: NominalDeclaration['kind']): Declaration {
  const nominal = headed(kind, reader.name(), heading) as Draft<NominalDeclaration>;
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
  extension.extended = extended;
  return withTail(reader, extension);
}

function withTail(reader: TokenReader, container: Draft<NominalDeclaration | ExtensionDeclaration>): Declaration {
  if (reader.take(':')) container.inherited = reader.list(readType);
  readRequirements(reader, container);
  reader.expect('{');
  reader.expect('}');
  container.members = [];
  return container;
}

function readAlias(reader: TokenReader, heading: Heading): Declaration {
  const alias: Draft<TypeAliasDeclaration> = headed('typealias', reader.name(), heading);
  const genericParameters = readGenericParameters(reader);
  if (genericParameters) alias.genericParameters = genericParameters;
  reader.expect('=');
  alias.type = readType(reader);
  return alias;
}

function readAssociatedType(reader: TokenReader, heading: Heading): Declaration {
  const associated: Draft<TypeAliasDeclaration> = headed('associatedtype', reader.name(), heading);
  if (reader.take(':')) associated.inherited = reader.list(readType);
  if (reader.take('=')) associated.type = readType(reader);
  return associated;
}
