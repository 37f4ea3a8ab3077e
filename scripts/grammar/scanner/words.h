// Labels, and the words that are keywords only in some places.

#define RESERVED_MODIFIERS "public private internal fileprivate static"
#define CONTEXTUAL_MODIFIERS \
    "open package final override required convenience lazy weak unowned mutating nonmutating dynamic optional indirect " \
    "nonisolated isolated distributed async prefix postfix infix class borrowing consuming __consuming _const _local reasync"
#define INTRODUCERS "func var let case class struct enum protocol extension typealias associatedtype import deinit subscript"
#define STATEMENT_KEYWORDS "return guard for while do defer throw break continue fallthrough default"
#define ACCESSORS \
    "get set willSet didSet init _read _modify read modify unsafeAddress unsafeMutableAddress borrow mutate"
#define TYPE_PREFIXES "some any each repeat inout borrowing consuming sending isolated __owned __shared _const"
#define INFIX_KEYWORDS "in as is else where"

/** The keywords in the table of the package's scanner, and `is`. All but `default` go on from an earlier line. */
static bool scan_keyword(Scan *scan, const Word *word) {
    if (is(word, "is")) return is_after_operand(scan) && finish(scan, IS);
    if (is(word, "as") && scan->valid[AS_KEYWORD]) {
        return finish(scan, take(scan, '?') ? AS_QUEST : take(scan, '!') ? AS_BANG : AS_KEYWORD);
    }
    if (is(word, "async") && scan->valid[ASYNC_KEYWORD] && scan->is_on_new_line) {
        pass_blanks(scan);
        if (is_after_operand(scan) || is_one_of(peek(scan), "lv")) return false;
    }
    for (int index = 0; index < OPERATOR_COUNT; index++) {
        if (OPERATORS[index][0] == word->text[0] && is(word, OPERATORS[index])) return finish(scan, OP_SYMBOLS[index]);
    }
    return false;
}

/** After `let` or `var`: whether it reads as a declaration, and not as a pattern. */
static bool is_variable_declaration(Scan *scan) {
    pass_blanks(scan);
    if (peek(scan) == ':') return false;
    if (!take(scan, '(')) read_word(scan);
    else if (!pass_brackets(scan, '(', ')')) return false;
    else if (peek(scan) == ':') return false;
    pass_blanks(scan);
    return is_one_of(peek(scan), "=:");
}

/** Whether the word begins a statement, though the one before it is unfinished. */
static bool interrupts(Scan *scan, const Word *word) {
    if (is_at_statement(scan) || !(scan->valid[MISSING] || scan->valid[MISSING_MARK])) return false;
    if (is(word, "else where")) return true;
    if (is(word, "in")) return is_at_operand(scan);
    if (!scan->is_on_new_line) return false;
    if (is(word, "let var case") && scan->valid[VALUE_BINDING_PATTERN]) return false;
    if (is(word, "let var")) return is_variable_declaration(scan);
    if (is(word, "if switch")) return !is_at_operand(scan) || scan->valid[IMPLICIT_SEMI];
    return is(word, INTRODUCERS " " STATEMENT_KEYWORDS " " RESERVED_MODIFIERS);
}

/** Takes in the `(set)` of `private(set)`. It is false when other parentheses follow. */
static bool take_detail(Scan *scan) {
    pass_blanks(scan);
    if (!take(scan, '(')) return true;
    Word detail = read_word(scan);
    if (!is(&detail, "set safe unsafe nonsending") || !take(scan, ')')) return false;
    mark(scan);
    return true;
}

static bool scan_modifier(Scan *scan, const Word *word) {
    if (!take_detail(scan)) return false;
    if (is(word, RESERVED_MODIFIERS)) return emit(scan, MODIFIER);
    if (!pass_trivia(scan)) return false;
    if (peek(scan) == '@') return emit(scan, MODIFIER);
    Word next = read_word(scan);
    bool is_modifier = is(&next, INTRODUCERS " init operator actor macro " RESERVED_MODIFIERS " " CONTEXTUAL_MODIFIERS) ||
                       (scan->valid[ACCESSOR_NAME] && is(&next, ACCESSORS));
    return is_modifier && emit(scan, MODIFIER);
}

static bool is_accessor(Scan *scan, const Word *word) {
    // After the first accessor, no statement can begin.
    if (!is_at_operand(scan)) return true;
    if (is(word, "read modify borrow mutate")) return false;
    if (peek(scan) == '(') return is(word, "set willSet didSet init");
    if (!pass_trivia(scan)) return false;
    if (!is_word_start(peek(scan))) return is_one_of(peek(scan), "{};@") || at_end(scan);
    Word next = read_word(scan);
    return !is(&next, INFIX_KEYWORDS);
}

/** Whether a name follows on this line, which makes the word before it a keyword. */
static bool is_before_name(Scan *scan) {
    if (!is_word_start(peek(scan))) return false;
    Word next = read_word(scan);
    return !is(&next, INFIX_KEYWORDS);
}

/** The word is marked as the token's end, and the blanks after it are passed. */
static bool scan_contextual(Scan *scan, const Word *word, bool is_before_blank) {
    const bool *valid = scan->valid;
    if (is(word, "let var")) return emit(scan, VALUE_BINDING_PATTERN);
    if (is(word, "case")) return emit(scan, SWITCH_CASE);
    if (valid[ACCESSOR_NAME] && is(word, ACCESSORS)) return is_accessor(scan, word) && emit(scan, ACCESSOR_NAME);
    if (valid[MODIFIER]) {
        if (is(word, RESERVED_MODIFIERS " " CONTEXTUAL_MODIFIERS)) return scan_modifier(scan, word);
        if (is(word, "actor macro")) return is_before_name(scan) && emit(scan, is(word, "actor") ? ACTOR : MACRO);
        if (is(word, "discard")) return is_before_name(scan) && emit(scan, DISCARD);
        if (is(word, "yield")) {
            if (!is_before_blank) return false;
            bool is_value = is_one_of(peek(scan), "(\"[") || is_digit(peek(scan)) || is_before_name(scan);
            if (!is_value && is_one_of(peek(scan), "&.!-")) step(scan), is_value = is_word_part(peek(scan)) || peek(scan) == '(';
            return is_value && emit(scan, YIELD);
        }
    }
    if (valid[OWNERSHIP_MODIFIER] && is(word, "weak unowned")) return take_detail(scan) && emit(scan, OWNERSHIP_MODIFIER);
    if (valid[MARKER]) {
        enum TokenType marker = valid[FOR_MARKER] ? FOR_MARKER : MARKER;
        if (is(word, "is")) return emit(scan, IS);
        if (is(word, "try") && !is_before_blank && (take(scan, '?') || take(scan, '!'))) mark(scan);
        if (is(word, "try await")) return emit(scan, marker);
        if (is(word, "consume copy unsafe each _move _borrow")) return is_before_name(scan) && emit(scan, marker);
        if (is(word, "any some inout")) return is_before_name(scan) && emit(scan, TYPE_START);
    }
    if (valid[TYPE_PREFIX] && is(word, "nonisolated")) return take_detail(scan) && emit(scan, TYPE_PREFIX);
    if (valid[TYPE_PREFIX] && is(word, TYPE_PREFIXES)) {
        return (is(word, "inout") || is_one_of(peek(scan), "([@~") || is_before_name(scan)) && emit(scan, TYPE_PREFIX);
    }
    return false;
}

/** `label name:` or `name:`, or else the word that begins a type. */
static bool scan_parameter_names(Scan *scan, const Word *word) {
    bool is_prefix = scan->valid[TYPE_PREFIX] && is(word, TYPE_PREFIXES);
    if (!pass_trivia(scan)) return false;
    bool is_before_type = is_word_start(peek(scan)) || is_one_of(peek(scan), "([@~");
    read_word(scan);
    if (pass_trivia(scan) && take(scan, ':') && peek(scan) != ':') return finish(scan, PARAMETER_NAMES);
    return is_prefix && is_before_type && emit(scan, TYPE_PREFIX);
}

static bool take_label_colon(Scan *scan) {
    pass_blanks(scan);
    return take(scan, ':') && peek(scan) != ':';
}

/** After a whole operand or statement, and a word that does not go on from it. A comma must lead to a word that is read. */
static bool scan_separator(Scan *scan, const Word *word) {
    bool is_label = !is(word, "default") && take_label_colon(scan);
    if (is_label && scan->valid[CLOSURE_LABEL] && pass_trivia(scan) && peek(scan) == '{') return finish(scan, CLOSURE_LABEL);
    if ((scan->is_on_new_line || is(word, "case default")) && emit(scan, IMPLICIT_SEMI)) return true;
    if (is(word, "in")) return (scan->valid[IMPLICIT_SEMI] || scan->valid[MISSING_COMMA]) && supply(scan);
    bool is_item = is_label || !(scan->is_on_new_line || is(word, INFIX_KEYWORDS));
    return (is_item && emit(scan, MISSING_COMMA)) || supply(scan);
}

static bool scan_word(Scan *scan) {
    const bool *valid = scan->valid;
    Word word = read_word(scan);
    if (!word.text[0]) return may_end_statement(scan) && emit(scan, IMPLICIT_SEMI);
    bool is_closure_label = valid[CLOSURE_LABEL] && peek(scan) == ':';
    if (!is_closure_label && scan_keyword(scan, &word)) return true;
    if (is_after_operand(scan) || may_end_statement(scan)) return scan_separator(scan, &word);
    if (is(&word, "case default") && emit(scan, IMPLICIT_SEMI)) return true;
    if (finish(scan, JUMP_LABEL)) return true;
    bool is_after_name = valid[ANGLE_OPEN] && !valid[BUILTIN_ATTRIBUTE];
    bool is_complete = is_after_type(scan) || is_after_name || (valid[IMPLICIT_SEMI] && !is_at_operand(scan));
    if (is_complete && !is(&word, "of")) return scan_separator(scan, &word);

    bool may_interrupt = is(&word, "else where in") || (scan->is_on_new_line && !is_at_statement(scan));
    bool is_name = valid[PARAMETER_NAMES] && !is(&word, "let var func");
    bool is_label = peek(scan) == ':' && (valid[VALUE_ARGUMENT_LABEL] || valid[PARAMETER_NAMES]);
    if (may_interrupt && !is_name && !is_label && interrupts(scan, &word)) {
        bool is_spaced_label = !is(&word, "let var") && take_label_colon(scan);
        return (is_spaced_label && (finish(scan, VALUE_ARGUMENT_LABEL) || finish(scan, PARAMETER_NAMES))) || supply(scan);
    }

    mark(scan);
    bool is_before_blank = pass_blanks(scan);
    if (valid[PARAMETER_NAMES] && !(is(&word, "nonisolated") && peek(scan) == '(')) return scan_parameter_names(scan, &word);
    // `(_ name: T) -> R` among expressions.
    if (valid[VALUE_ARGUMENT_LABEL] && is(&word, "_")) read_word(scan);
    if (peek(scan) != ':' || !(valid[VALUE_ARGUMENT_LABEL] || (valid[STATEMENT_LABEL] && !is(&word, "case")))) {
        return scan_contextual(scan, &word, is_before_blank);
    }
    step(scan);
    if (peek(scan) == ':') return false;
    mark(scan);
    if (emit(scan, VALUE_ARGUMENT_LABEL)) return true;
    pass_trivia(scan);
    Word next = read_word(scan);
    return is(&next, "for while repeat do if switch") && emit(scan, STATEMENT_LABEL);
}
