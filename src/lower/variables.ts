import type { BindingPattern, Pattern, Span, TypeRepr, VariableDeclaration } from '../ast/index.js';
import { digestOf } from '../syntax/characters.js';
import { readExpression } from './expressions.js';
import { readPrimary } from './primaries.js';
import { patternFrom } from './reinterpret.js';
import { readAccessors, type Heading } from './signatures.js';
import type { Reader } from './tree-reader.js';
import { readType } from './types.js';

/** One `pattern: Type = value { accessors }`. */
interface Binding extends Span, Pick<VariableDeclaration, 'initializer' | 'accessors'> {
  readonly pattern: Pattern;
  readonly type?: TypeRepr;
  readonly initializerText?: string;
}

export function readBinder(reader: Reader): 'let' | 'var' {
  return reader.read('value_binding_pattern', (keyword) => keyword.text()) === 'var' ? 'var' : 'let';
}

/** Reads a `let` or `var` declaration after its heading. */
export function readVariables(inside: Reader, heading: Heading): VariableDeclaration[] {
  const { isFull } = inside.lowering;
  const binder = readBinder(inside);
  const bindings = shareTypes(inside.readAll('pattern_binding', (binding) => readBinding(binding, binder)));
  return bindings.flatMap(({ start, end, pattern, type, initializer, initializerText, accessors }, index) => {
    const isDestructured = pattern.kind === 'tuplePattern' || undefined;
    const names = namesIn(pattern);
    return (names.length ? names : [{ ...pattern, name: '_' }]).map((bound) =>
      inside.located<VariableDeclaration>(
        {
          kind: 'variable',
          name: bound.name,
          ...heading,
          isLet: binder === 'let' || undefined,
          type,
          isDestructured,
          hasInitializer: initializerText === undefined ? undefined : true,
          digest: isFull || type ? undefined : digestOf(`${inside.text(pattern)}${initializerText ?? ''}`),
          accessors,
          nameSpan: isFull ? { start: bound.start, end: bound.end } : undefined,
          pattern: isFull && isDestructured ? pattern : undefined,
          initializer,
        },
        index === 0 ? inside.node.start : start,
        end,
      ),
    );
  });
}

function readBinding(inside: Reader, binder: 'let' | 'var'): Binding {
  const { start, end } = inside.node;
  const pattern = patternFrom(readPrimary(inside), binder);
  const type = inside.read('type_annotation', readType);
  const value = inside.take('initializer');
  const initializer = value && inside.lowering.isFull ? readExpression(inside.into(value)) : undefined;
  const initializerText = value && inside.text(value);
  return { start, end, pattern, type, initializer, initializerText, accessors: readAccessors(inside) };
}

/** In `var a, b: Int`, a bare name has the type that comes next. */
function shareTypes(bindings: readonly Binding[]): Binding[] {
  let following: TypeRepr | undefined;
  const shared = bindings.toReversed().map((binding) => {
    const isBare = !binding.type && binding.initializerText === undefined;
    if (!isBare) following = binding.type;
    return isBare ? { ...binding, type: following } : binding;
  });
  return shared.reverse();
}

function namesIn(pattern: Pattern): BindingPattern[] {
  if (pattern.kind === 'tuplePattern') return pattern.elements.flatMap((element) => namesIn(element.pattern));
  return pattern.kind === 'bindingPattern' ? [pattern] : [];
}
