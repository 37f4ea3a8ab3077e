/* Our patch to the grammar of tree-sitter-swift. docs/grammar.md says what it changes and why. */
const upstream = require('./upstream.cjs');

/** The tokens that scanner/ adds to those of the package's scanner. */
const ADDED_TOKENS = `
  missing missing_mark missing_comma _missing_brace skipped _line_string_cut _long_string_cut
  _comma _colon _paren_close _bracket_close _brace_close _angle_open _angle_close
  _body_open _closure_open _trailing_open _observers_open _signature_start _no_signature
  prefix_operator postfix_operator binary_operator _declared_operator _question optional_mark bang ampersand variadic
  navigation_suffix implicit_member bare_dot _bare_implicit_dot _key_path_dot _regex _placeholder _placeholder_open
  value_argument_label parameter_names closure_label statement_label jump_label
  marker for_marker modifier ownership_modifier accessor_name value_binding_pattern type_prefix _type_start
  type_attribute builtin_attribute _unknown _switch_case _is _actor _macro _yield _discard
`
  .trim()
  .split(/\s+/);

const { grammar: patched } = grammar(upstream, {
  name: 'swift',
  // The first is the block comment. Ours takes in line comments, and is hidden.
  externals: ($, [, ...others]) => [$._comment, ...others, ...ADDED_TOKENS.map((name) => ({ type: 'SYMBOL', name }))],
  extras: ($) => [$._comment, $.stray_character, /[\s\uFEFF\u00A0]/],
  word: ($) => $.simple_identifier,
  conflicts: () => [],
  inline: ($) => [
    $._semi,
    $._block,
    $._primary_expression,
    $._basic_literal,
    $._string_literal,
    $._type_suffix,
    $._global_declaration,
    $._unlabeled_statement,
    $._attribute,
    $._arrow_operator,
    $._possibly_implicitly_unwrapped_type,
  ],
  rules: {
    ...require('./rules/statements.cjs'),
    ...require('./rules/declarations.cjs'),
    ...require('./rules/types.cjs'),
    ...require('./rules/expressions.cjs'),
    _arrow_operator: ($) => $._arrow_operator_custom,
    stray_character: () => ({ type: 'PATTERN', value: "[`'\\x01-\\x08\\x0e-\\x1f\\x7f]" }),
    _comment: () => blank(),
    ...Object.fromEntries(ADDED_TOKENS.map((name) => [name, () => blank()])),
  },
});

const symbol = (name) => ({ type: 'SYMBOL', name });

/** In every rule, the package's too: punctuation makes no node, and a closer may be missing. */
const PUNCTUATION = new Map([
  ['(', { type: 'PATTERN', value: '\\(' }],
  ['[', { type: 'PATTERN', value: '\\[' }],
  ['{', symbol('_body_open')],
  ['<', symbol('_angle_open')],
  [',', symbol('_comma')],
  [':', symbol('_colon')],
  [')', choice(symbol('_paren_close'), symbol('missing_mark'))],
  [']', choice(symbol('_bracket_close'), symbol('missing_mark'))],
  ['>', choice(symbol('_angle_close'), symbol('missing_mark'))],
  [
    '}',
    choice(symbol('_brace_close'), {
      type: 'ALIAS',
      content: symbol('_missing_brace'),
      named: true,
      value: 'missing_mark',
    }),
  ],
]);

const external = new Set(patched.externals.map(({ name }) => name));
const reached = new Map();

/** Swaps the punctuation of a rule, drops its fields, and does the same for each rule that it names. */
function rewrite(rule) {
  if (rule.type === 'STRING') return PUNCTUATION.get(rule.value) ?? rule;
  if (rule.type === 'FIELD') return rewrite(rule.content);
  if (rule.type === 'SYMBOL') reach(rule.name);
  if (rule.members) return { ...rule, members: rule.members.map(rewrite) };
  return rule.content && !rule.type.endsWith('TOKEN') ? { ...rule, content: rewrite(rule.content) } : rule;
}

function reach(name) {
  if (external.has(name) || reached.has(name)) return;
  reached.set(name, undefined);
  reached.set(name, rewrite(patched.rules[name]));
}

reach('source_file');
reach('stray_character');
module.exports = { grammar: { ...patched, rules: Object.fromEntries(reached) } };
