const { braced, bracketed, effects, list, name, orMissing, result } = require('./shapes.cjs');

const modifiers = ($) => optional($.modifiers);
const generics = ($) => optional($.type_parameters);
const inheritance = ($) => optional($.inheritance_specifiers);
const constraints = ($) => optional($.type_constraints);
const signature = ($) => seq(generics($), orMissing($, $.parameters), effects($), result($));
const operator = ($) => alias($._declared_operator, $.simple_identifier);

module.exports = {
  _global_declaration: ($, previous) =>
    choice(
      previous,
      $.deinit_declaration,
      $.subscript_declaration,
      $.enum_entry,
      $.modified_macro,
      $.unfinished_declaration,
    ),
  modifiers: ($) => repeat1(choice($._attribute, $.modifier)),
  _attribute: ($) => choice($.attribute, $.builtin_attribute),
  attribute: ($) =>
    seq(
      /@/,
      alias($.simple_identifier, $.type_identifier),
      repeat(choice($.navigation_suffix, $.type_arguments)),
      optional($.value_arguments),
    ),
  modified_macro: ($) => seq($.modifiers, $.macro_invocation, repeat($._suffix)),
  unfinished_declaration: ($) => seq($.modifiers, $.missing_mark),
  initializer: ($) => seq($._eq_custom, $._expression),
  identifier: ($) => seq(name($), repeat(choice($.navigation_suffix, $.bare_dot))),

  _modifierless_class_declaration: ($) =>
    seq(
      choice(
        seq(choice('class', 'struct', 'enum', alias($._actor, 'actor')), name($), generics($)),
        seq('extension', $._type),
      ),
      $._type_tail,
    ),
  protocol_declaration: ($) => seq(modifiers($), 'protocol', name($), generics($), $._type_tail),
  _type_tail: ($) => seq(inheritance($), constraints($), orMissing($, $.class_body)),
  inheritance_specifiers: ($) => seq(':', list($._type)),
  class_body: braced,
  _modifierless_typealias_declaration: ($) =>
    seq('typealias', name($), generics($), orMissing($, seq($._eq_custom, $._type)), constraints($)),
  associatedtype_declaration: ($) =>
    seq(modifiers($), 'associatedtype', name($), inheritance($), optional(seq($._eq_custom, $._type)), constraints($)),
  enum_entry: ($) => seq(modifiers($), 'case', list($.enum_element)),
  enum_element: ($) => seq(name($), optional($.tuple_type), optional($.initializer)),

  function_declaration: ($) =>
    seq(modifiers($), 'func', choice(name($), operator($)), signature($), constraints($), optional($.block)),
  init_declaration: ($) =>
    seq(
      modifiers($),
      'init',
      optional(choice($.optional_mark, $.bang)),
      signature($),
      constraints($),
      optional($.block),
    ),
  deinit_declaration: ($) => seq(modifiers($), 'deinit', optional($.block)),
  subscript_declaration: ($) =>
    seq(modifiers($), 'subscript', signature($), constraints($), optional($.computed_property)),
  macro_declaration: ($) =>
    seq(modifiers($), alias($._macro, 'macro'), name($), signature($), optional($.initializer), constraints($)),
  parameters: ($) => seq('(', bracketed($, $.parameter), ')'),
  parameter: ($) =>
    seq(
      repeat($._attribute),
      choice(
        // A closure's parameter may have no type. More names than two are broken text that stays in its place.
        seq(repeat($.simple_identifier), $.parameter_names, $._type, optional($.variadic), optional($.initializer)),
        repeat1($.simple_identifier),
      ),
    ),

  _modifierless_property_declaration: ($) => seq($.value_binding_pattern, list($.pattern_binding)),
  _bound_pattern: ($) => seq(choice(name($), $.tuple_expression), optional($.type_annotation)),
  pattern_binding: ($) =>
    seq(
      $._bound_pattern,
      optional(
        choice($.computed_property, seq($.initializer, optional(alias($.willset_didset_block, $.computed_property)))),
      ),
    ),
  computed_property: ($) => seq('{', optional(choice($._statements, $._accessors)), '}'),
  willset_didset_block: ($) => seq($._observers_open, $._accessors, '}'),
  _accessors: ($) => repeat1(seq($.accessor, optional($._explicit_semi))),
  accessor: ($) => seq(modifiers($), $.accessor_name, optional(seq('(', name($), ')')), effects($), optional($.block)),

  operator_declaration: ($) => seq(modifiers($), 'operator', choice(operator($), $.missing), inheritance($)),
  precedence_group_declaration: ($) =>
    seq(
      modifiers($),
      'precedencegroup',
      name($),
      '{',
      repeat(choice($.precedence_group_attribute, $._explicit_semi)),
      '}',
    ),
  precedence_group_attribute: ($) => seq($.value_argument_label, list(name($))),
};
