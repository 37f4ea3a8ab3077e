/** The shapes that several rules share. */
const list = (item) => seq(item, repeat(seq(',', item)));

module.exports = {
  list,
  /** The inside of brackets: it may be empty, and a comma may trail or be forgotten. */
  bracketed: ($, item) => optional(seq(item, repeat(seq(choice(',', $.missing_comma), item)), optional(','))),
  name: ($) => choice($.simple_identifier, $.missing),
  orMissing: ($, rule) => choice(rule, $.missing_mark),
  braced: ($) => seq('{', optional($._statements), '}'),
  effects: ($) => repeat($._effect),
  result: ($) => optional(seq($._arrow_operator, $._type)),
};
