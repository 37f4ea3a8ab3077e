// The changes to the package's scanner.c and to the generated parser.c. Each fails if its place is gone.

function replace(source, place, replacement) {
  const changed = source.replace(place, replacement);
  if (changed === source) throw new Error(`The patch does not apply: nothing matches ${place}`);
  return changed;
}

/** `tokens` names the external tokens of the patched grammar, the package's first. */
export function patchScanner(scanner, tokens) {
  const added = tokens.slice(tokens.indexOf('_fake_try_bang') + 1).map((name) => name.replace(/^_/, '').toUpperCase());
  // `bang` is the package's BANG under a visible name.
  const names = added.map((name) => (name === 'BANG' ? 'FORCE_MARK' : name));
  const changes = [
    // The state had no memory of its own, and kept a raw string open from one parse to the next.
    ['calloc(0, ', 'calloc(1, '],
    ['if (length < 4) {', '$&\n        tree_sitter_swift_external_scanner_reset(payload);'],
    // A byte of the state with its high bit set overwrote those above it.
    [/\(uint32_t\) buffer\[/g, '(uint32_t) (uint8_t) buffer['],
    // A long has 32 bits in wasm.
    ['1UL << FAKE_TRY_BANG', '1ULL << FAKE_TRY_BANG'],
    ['& 1 << suppressor', '& 1ULL << suppressor'],
    [/FAKE_TRY_BANG\n};/, `FAKE_TRY_BANG,\n    ${names.join(',\n    ')}\n};`],
    // `#if` is masked before parsing, and a macro's name may begin with `if`.
    ['= find_possible_compiler_directive(lexer)', '= HASH_SYMBOL'],
    // The last character before a hash was cut to a byte, so that U+0122 ended a raw string.
    ['uint8_t last_char', 'int32_t quotes = 0, last_char'],
    // Only three quotes end a raw string of several lines.
    ['uint32_t ongoing_raw_str_hash_count;', '$&\n    uint32_t length;\n    bool is_long;'],
    [
      'last_char = lexer->lookahead;',
      `$&
            state->is_long |= state->length++ == 2 && quotes == 2 && (last_char == '\\n' || last_char == '\\r');
            quotes = last_char == '"' ? quotes + 1 : 0;`,
    ],
    [`(last_char == '"') {`, '(quotes >= (state->is_long ? 3 : 1)) {'],
    // A regex may have any number of hashes.
    ['static bool eat_raw_str_part(', 'static bool eat_extended_regex(TSLexer *lexer, uint32_t hash_count);\n\n$&'],
    [
      '} else if (hash_count == 1) {',
      `} else if (lexer->lookahead == '/') {
            *symbol_result = REGEX;
            return eat_extended_regex(lexer, hash_count);
        $&`,
    ],
    [/^bool tree_sitter_swift_external_scanner_scan\([^]*/m, '#include "scan.h"\n'],
  ];
  return changes.reduce((source, [place, replacement]) => replace(source, place, replacement), scanner);
}

const LEXER_STEP = `
#undef ADVANCE
#undef ADVANCE_MAP
#undef SKIP
#undef END_STATE
#define ADVANCE(next) return next;
#define SKIP(next) return next | SKIPPING;
#define END_STATE() return STOP;
#define ADVANCE_MAP(...) { \\
  static const uint16_t map[] = { __VA_ARGS__ }; \\
  for (uint32_t i = 0; i < sizeof(map) / sizeof(map[0]); i += 2) if (map[i] == lookahead) return map[i + 1]; \\
}
#undef ACCEPT_TOKEN
#define ACCEPT_TOKEN(symbol) *result = true; lexer->result_symbol = symbol; lexer->mark_end(lexer);
enum { STOP = -1, SKIPPING = 1 << 16 };
typedef int32_t (*LexerStep)(TSLexer *lexer, int32_t lookahead, bool eof, bool *result);
`;

/** Makes each state of a lexer a function of its own: V8 needs seconds and gigabytes to optimize one huge function. */
export function splitLexer(parser) {
  const lexer = /^static bool (ts_lex\w*)\(TSLexer \*lexer, TSStateId state\) \{\n([^]*?)^ {4}default:[^]*?^\}/gm;
  const split = replace(parser, lexer, (_, name, body) => {
    const states = [...body.matchAll(/^ {4}case (\d+):\n([^]*?END_STATE\(\);)/gm)];
    const steps = states.map(
      ([, state, code]) =>
        `static int32_t ${name}_${state}(TSLexer *lexer, int32_t lookahead, bool eof, bool *result) {\n${code}\n}`,
    );
    return `${name === 'ts_lex' ? LEXER_STEP : ''}${steps.join('\n')}
static const LexerStep ${name}_steps[] = { ${states.map(([, state]) => `[${state}] = ${name}_${state}`).join(', ')} };
static bool ${name}(TSLexer *lexer, TSStateId state) {
  bool result = false;
  while (state < sizeof(${name}_steps) / sizeof(LexerStep)) {
    int32_t next = ${name}_steps[state](lexer, lexer->lookahead, lexer->eof(lexer), &result);
    if (next == STOP) break;
    lexer->advance(lexer, next & SKIPPING);
    state = (TSStateId)next;
  }
  return result;
}`;
  });
  return split.replace(/^#pragma (clang optimize off|GCC optimize.*)$/gm, '');
}
