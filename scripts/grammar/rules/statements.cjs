/* Any declaration or statement may stand in any body, so that a member parses alone. */
const { braced, effects, list, orMissing } = require('./shapes.cjs');

const conditions = ($) => list($._if_condition_sequence_item);

module.exports = {
  source_file: ($) => optional($._statements),
  _statements: ($) => repeat1(choice(seq($._local_statement, orMissing($, $._semi)), $._explicit_semi, $.skipped)),
  _local_statement: ($) =>
    choice(
      $._expression,
      $._global_declaration,
      $._unlabeled_statement,
      $.labeled_statement,
      $.control_transfer_statement,
    ),
  _unlabeled_statement: ($) =>
    choice(
      $.for_statement,
      $.while_statement,
      $.repeat_while_statement,
      $.do_statement,
      $.guard_statement,
      $.defer_statement,
    ),
  labeled_statement: ($) => seq($.statement_label, choice($._unlabeled_statement, $.if_statement, $.switch_statement)),
  block: braced,
  _block: ($) => orMissing($, $.block),

  _if_condition_sequence_item: ($) =>
    choice($._expression, $.optional_binding, $.case_condition, $.availability_condition),
  optional_binding: ($) => seq($.value_binding_pattern, $._bound_pattern, optional($.initializer)),
  case_condition: ($) => seq('case', $._operation, optional($.type_annotation), orMissing($, $.initializer)),
  availability_condition: ($) => seq($._hash_symbol_custom, choice('available', 'unavailable'), /\([^()]*\)/),

  if_statement: ($) => prec.right(seq($.if_branch, repeat(seq($.else, $.if_branch)), optional(seq($.else, $._block)))),
  if_branch: ($) => seq('if', conditions($), $._block),
  guard_statement: ($) => seq('guard', conditions($), orMissing($, seq($.else, $._block))),
  while_statement: ($) => seq('while', conditions($), $._block),
  repeat_while_statement: ($) => seq('repeat', $.block, 'while', conditions($)),
  for_statement: ($) =>
    seq(
      'for',
      repeat($.for_marker),
      optional('case'),
      $._operation,
      optional($.type_annotation),
      orMissing($, seq('in', $._expression)),
      optional($.where_clause),
      $._block,
    ),
  switch_statement: ($) =>
    seq('switch', $._expression, orMissing($, seq('{', optional($._statements), repeat($.switch_entry), '}'))),
  switch_entry: ($) => seq($.case_label, optional($._statements)),
  case_label: ($) =>
    seq(optional($._unknown), choice(seq($._switch_case, list($._switch_item)), $.default_keyword), orMissing($, ':')),
  _switch_item: ($) => seq($._operation, optional($.where_clause)),
  do_statement: ($) => seq('do', effects($), $._block, repeat($.catch_block)),
  catch_block: ($) => seq($.catch_keyword, optional(choice(list($._switch_item), $.where_clause)), $._block),
  defer_statement: ($) => seq('defer', $._block),
  control_transfer_statement: ($) =>
    choice(
      seq('return', optional($._expression)),
      seq(choice('throw', alias($._yield, 'yield'), alias($._discard, 'discard')), $._expression),
      seq(choice('break', 'continue'), optional($.jump_label)),
      'fallthrough',
    ),
};
