/*
 * An expression has no node of its own. Its prefixes, operands, suffixes and operators lie side by side, and each has
 * a node type that tells which it is. Patterns are parsed as expressions.
 */
const { bracketed, effects, list, name, orMissing, result } = require('./shapes.cjs');

const closure = ($, opener) =>
  seq(opener, choice($._no_signature, seq($._signature_start, $.lambda_function_type)), optional($._statements), '}');
const text = (pattern) => token.immediate(prec(1, pattern));

module.exports = {
  simple_identifier: (_, { members: [plain, , ...dollars] }) =>
    token(choice(plain, /`[^\r\n`]+`/, ...dollars.filter(({ type }) => type !== 'SYMBOL'))),

  _expression: ($) => prec.right(seq($._operation, repeat(seq(alias($._eq_custom, $.binary_operator), $._operation)))),
  _operation: ($) => prec.right(seq($._operand, repeat($._link))),
  _link: ($) =>
    choice(
      seq(choice($.binary_operator, $.ternary_operator, $.arrow_operator), $._operand),
      seq(alias(choice($._as_custom, $._as_quest_custom, $._as_bang_custom, $._is), $.as_operator), $._type),
    ),
  ternary_operator: ($) => seq($._question, $._expression, orMissing($, ':')),
  arrow_operator: ($) => seq(effects($), $._arrow_operator),
  _operand: ($) =>
    seq(repeat(choice($.prefix_operator, $.marker, alias(choice('repeat', 'let', 'var'), $.marker))), $._chain),
  _chain: ($) =>
    choice(
      prec.right(seq($._primary_expression, repeat($._suffix))),
      $.key_path_expression,
      $.if_statement,
      $.switch_statement,
      $.type_expression,
      $.type_check_pattern,
      $.custom_operator,
      $.missing,
    ),
  _primary_expression: ($) =>
    choice(
      $.simple_identifier,
      $.implicit_member,
      alias($._bare_implicit_dot, $.missing),
      $._basic_literal,
      $.tuple_expression,
      $.array_literal,
      $.dictionary_literal,
      $.lambda_literal,
      $.macro_invocation,
      $.editor_placeholder,
    ),
  _suffix: ($) =>
    choice(
      $._type_suffix,
      $.value_arguments,
      $.argument_names,
      $.postfix_operator,
      prec.right(seq($.trailing_closure, repeat(seq($.closure_label, $.lambda_literal)))),
    ),
  custom_operator: ($) => $._custom_operator,
  type_expression: ($) => seq(alias($._type_start, $.type_prefix), $._type),
  type_check_pattern: ($) => seq($._is, $._type),
  macro_invocation: ($) => seq($._hash_symbol_custom, name($)),
  editor_placeholder: ($) => choice($._placeholder, seq($._placeholder_open, $._type, optional($.variadic), /#>/)),
  key_path_expression: ($) =>
    prec.right(
      seq(
        /\\/,
        choice($._primary_type, $.navigation_suffix, $.bare_dot, $._key_path_dot, $.missing),
        repeat(choice($._type_suffix, $._key_path_dot, $.value_arguments)),
      ),
    ),

  _argument: ($) => seq(optional($.value_argument_label), $._expression),
  tuple_expression: ($) => seq('(', bracketed($, $._argument), ')'),
  value_arguments: ($) => choice(seq('(', bracketed($, $._argument), ')'), seq('[', bracketed($, $._argument), ']')),
  argument_names: () => /\((`?[_a-zA-Z\u00c0-\uffff][_a-zA-Z0-9\u00c0-\uffff]*`?:)+\)/,
  _dictionary_literal_item: ($) => seq($._expression, ':', $._expression),
  dictionary_literal: ($) => {
    const later = seq($._expression, choice(seq(':', $._expression), $.missing));
    return seq('[', choice(':', seq($._dictionary_literal_item, repeat(seq(',', later)), optional(','))), ']');
  },

  lambda_literal: ($) => closure($, $._closure_open),
  trailing_closure: ($) => closure($, $._trailing_open),
  lambda_function_type: ($) =>
    seq(
      repeat($.type_attribute),
      optional($.capture_list),
      optional(choice($.parameters, list($.simple_identifier))),
      effects($),
      result($),
      'in',
    ),
  capture_list: ($) => seq('[', bracketed($, $.capture_list_item), ']'),
  capture_list_item: ($) => seq(optional($.ownership_modifier), name($), optional($.initializer)),

  // `true`, `false` and `nil` are read as identifiers.
  _basic_literal: (_, { members }) => choice(...members.filter(({ name }) => name && name !== 'boolean_literal')),
  _oneline_regex_literal: ($) => $._regex,
  _extended_regex_literal: ($) => seq($._hash_symbol_custom, token.immediate(/\/([^/]|\/+[^/#])*\/+#/)),
  regex_literal: ($) => choice($._extended_regex_literal, $._oneline_regex_literal),
  line_string_literal: ($) =>
    seq(
      /"/,
      repeat(choice(text(/([^\\"\r\n]|\\[^(\r\n])+/), $.interpolation)),
      choice(text(/"/), alias($._line_string_cut, $.missing_mark)),
    ),
  multi_line_string_literal: ($) =>
    seq(
      /"""/,
      repeat(choice(text(/([^\\"]|\\[^(])+/), text(/"/), $.interpolation)),
      choice(text(/"""/), alias($._long_string_cut, $.missing_mark)),
    ),
  interpolation: ($) => seq(text(/\\\(/), $._interpolation_contents, ')'),
  _interpolation_contents: ($) => list($._argument),
};
