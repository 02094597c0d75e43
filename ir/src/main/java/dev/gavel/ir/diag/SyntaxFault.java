package dev.gavel.ir.diag;

/** Faults that show without types: in directives, tokens, grammar, statements and attributes. */
public enum SyntaxFault implements DiagnosticKind {
  BAD_CHARACTER("P0000", "unexpected character `%s`"),
  BAD_STRING("P0001", "this string is not closed on its line"),
  UNTERMINATED_COMMENT("P0003", "this comment is never closed"),

  SYNTAX("P0005", "%s"),
  END_LABEL("P0005", "the label `%s` does not match `%s`, which it closes"),
  PATTERN_AS_VALUE("P0005", "`matches` makes a condition, not a value; add `? True : False`"),
  NOT_ASSIGNABLE("P0005", "only a variable, or a part of one, can be assigned"),
  BIT_RANGE("P0007", "the range of a `bit` type must end at 0"),
  ATTRIBUTE_ON_BLOCK("P0016", "attribute `%s` cannot be attached to %s"),
  ATTRIBUTE_MISPLACED("P0027", "attribute `%s` cannot be attached to %s"),
  RETURN_NOT_LAST(
      "P0030", "a value can be returned only by the last statement of a body, or in its branches"),
  STATEMENT_AFTER_METHODS(
      "P0032", "methods and sub-interfaces must be the last statements of their block"),
  METHOD_NAME_ASSIGNED("P0036", "`%s` is an action method, so its name cannot be assigned"),
  ASSIGNMENT_UNDECLARED("P0039", "`%s` is assigned but is not a declared local variable"),
  ASSIGNMENT_FROM_CLOSURE("P0039", "`%s` cannot be assigned here; a register is written with `<=`"),
  UNASSIGNED_USE("P0040", "`%s` is used before it is given a value"),
  RETURN_MISPLACED("P0044", "%s has no value to return"),
  ATTRIBUTE_VALUE("P0063", "attribute `%s` takes %s"),
  BIND_MISPLACED("P0065", "`<-` is not allowed in %s; it needs an action or a module"),
  WRITE_OUTSIDE_ACTION(
      "P0066", "a register cannot be written with `<=` in %s; that needs an action"),
  BLOCK_WITHOUT_RESULT("P0070", "this block ends without giving a value"),
  ACTION_VALUE_WITHOUT_RESULT("P0071", "this actionvalue block ends without returning a value"),
  DUPLICATE_MEMBER("P0073", "`%s` is defined twice in `%s`"),
  AMBIGUOUS_OPERATORS("P0074", "`%s` and `%s` do not associate; add parentheses"),
  EMPTY_CASE("P0075", "this `case` has no alternatives"),
  SYNTHESIZED_IMPORT("P0080", "an imported module cannot be synthesized"),
  DUPLICATE_PARAMETER("P0085", "`%s` has two parameters called `%s`"),
  DUPLICATE_METHOD_PARAMETER("P0086", "method `%s` has two parameters called `%s`"),
  TYPE_REQUIRED("P0089", "`%s` needs a type here"),
  BAD_ESCAPE("P0091", "unknown escape in a string"),
  UNTERMINATED_STRING("P0092", "this string is not closed on its line"),
  TUPLE_WITHOUT_VALUE("P0095", "the variables of a tuple need a value where they are declared"),
  UNKNOWN_DIGITS("P0097", "`%s` has x or z digits, which Bluespec values cannot hold"),
  NEVER_DEFINED("P0103", "`%s` is declared but never given a value"),
  UNUSED_EXPRESSION("P0106", "an expression cannot stand alone here in %s; is `return` missing?"),
  NESTED_DERIVING(
      "P0109", "a type inside a union derives what the union does; it has no list of its own"),
  TOP_LEVEL_LET("P0127", "a top-level variable needs a type"),
  TOP_LEVEL_ELEMENT_UPDATE("P0128", "a top-level variable cannot be assigned element by element"),
  TOP_LEVEL_FIELD_UPDATE("P0129", "a top-level variable cannot be assigned field by field"),
  UNDECLARED_CLOCK("P0134", "this import declares no clock `%s`"),
  EMPTY_RULE_CONDITION("P0136", "a rule with no condition has no parentheses"),
  UNDECLARED_RESET("P0137", "this import declares no reset `%s`"),
  SECOND_DEFAULT("P0139", "this import already has a %s"),
  BAD_MACRO_NAME("P0142", "`%s` cannot be the name of a macro"),
  UNDEFINED_MACRO("P0145", "macro `%s` is not defined"),
  MACRO_ARGUMENT_COUNT("P0146", "macro `%s` takes %d arguments, but is given %d"),
  UNMATCHED_DIRECTIVE("P0147", "this `%s has no open `ifdef or `ifndef to belong to"),
  BAD_INCLUDE("P0148", "`include needs a file name in \"...\" or <...>"),
  METHOD_WITHOUT_PORTS("P0151", "method `%s` needs a result port or an enable"),
  DUPLICATE_CLOCK("P0152", "clock `%s` is declared twice"),
  SCHEDULE_ACROSS_CLOCKS("P0153", "`%s` and `%s` have unrelated clocks, so they can only be CF"),
  ATTRIBUTE_UNKNOWN("P0155", "`%s` is not an attribute of %s"),
  ATTRIBUTE_REPEATED("P0156", "attribute `%s` is given twice"),
  BAD_PORT_NAME("P0157", "attribute `%s` needs a name that a Verilog port can have, not \"%s\""),
  ATTRIBUTE_TAKES_NO_VALUE("P0159", "attribute `%s` takes no value here, other than 0 or 1"),
  OUTSIDE_SEQUENCE("P0163", "`%s` is allowed only in a `seq` or `par` block"),
  DUPLICATE_RESET("P0173", "reset `%s` is declared twice"),
  RESERVED_CLOCK_NAME("P0174", "`%s` cannot be the name of a clock"),
  RESERVED_RESET_NAME("P0175", "`%s` cannot be the name of a reset"),
  EMPTY_PREFIX("P0177", "with an empty `%s`, the default port needs a name from `%s`"),
  ATTRIBUTE_ON_INTERFACE_ARGUMENT("P0181", "attribute `%s` cannot be attached to %s"),
  SPLIT_AND_NOSPLIT("P0186", "a statement cannot be both `split` and `nosplit`"),
  SPLIT_VALUE("P0187", "attribute `%s` takes no value"),
  SPLIT_ASSIGNS(
      "P0189", "a statement with `split` or `nosplit` cannot assign `%s`, which outlives it"),
  SPLIT_DECLARES("P0190", "`split` and `nosplit` cannot be attached to a declaration"),
  SPLIT_RETURNS("P0191", "`split` and `nosplit` cannot be attached to a statement that returns"),
  SPLIT_OUTSIDE_ACTION("P0192", "`split` and `nosplit` apply only to a statement of an action"),
  DUPLICATE_INPUT_PORT("P0194", "Verilog input `%s` is connected twice"),
  PORT_IN_AND_OUT("P0195", "Verilog port `%s` is used both as an input and as an output"),
  NOT_AN_INPUT_CLOCK("P0196", "`%s` is not an input clock of this module"),
  REPEATED_CLAUSE("P0197", "`%s` is given twice"),
  NOT_AN_INPUT_RESET("P0198", "`%s` is not an input reset of this module"),
  WILDCARD_DIGITS(
      "P0199", "`%s` has ? digits, so it can only be a pattern, as in `case ... matches`"),
  CONFLICTING_SCHEDULE("P0201", "`%s` and `%s` already have a different schedule"),
  ATTRIBUTE_ON_IMPORT_STATEMENT("P0202", "attribute `%s` cannot be attached to %s"),
  ATTRIBUTE_ON_CONTROL("P0203", "attribute `%s` cannot be attached to %s"),
  SCHEDULE_WITHOUT_CLOCK("P0213", "`%s` and `%s` share no clock, so they can only be CF"),
  DUPLICATE_IMPORTED_MEMBER("P0214", "`%s` is declared twice in this import"),
  NOT_A_STEP(
      "P0218", "this statement cannot be a step of `seq` or `par`; put it in an action block"),
  ASSIGNMENT_IN_SEQUENCE("P0220", "a step of `seq` or `par` cannot assign a variable"),
  MISSING_MACRO_NAME("P0222", "expected the name of a macro after %s"),
  NOT_UTF8("P0224", "this line is not UTF-8; read as Windows-1252, it has `%s`"),
  FILE_NAME_DIFFERS("S0001", "package `%s` cannot be imported, because its file is called `%s`"),
  SURPLUS_ARGUMENT_NAMES("S0015", "%d arguments are named, but the type of `%s` shows %d"),
  UNUSABLE_INPUT("S0015", "this `%s` has neither a name nor a port, so nothing can use it"),
  INCLUDE_NOT_FOUND("S0034", "cannot find the file `%s` to include"),
  PRAGMA_WITHOUT_DEFINITION("T0004", "this pragma is for `%s`, which the package does not define"),
  DUPLICATE_PATTERN_VARIABLE("T0011", "`%s` is bound twice in one pattern"),
  DEFINED_TWICE("T0011", "`%s` is defined twice in one `let`"),
  REDECLARED("T0011", "`%s` is declared twice in one block"),
  FIELD_UPDATED_TWICE("T0017", "field `%s` is given twice"),
  CLAUSE_ARITY("T0034", "the clauses of `%s` have different numbers of parameters"),
  DO_WITHOUT_RESULT("T0036", "a `do` block must end with an expression"),
  UNTYPED_CYCLE("T0037", "this definition depends on itself, so it needs a type signature"),
  SECOND_INTERFACE("T0048", "this module already has an interface"),
  MISSING_SIGNATURE("T0141", "`%s` is at the top level, so it needs a type signature"),
  NESTED_TOO_DEEPLY("X0101", "this is nested more than %d levels deep"),
  EXPANSION_TOO_LONG("X0102", "macros and included files add more than %d characters to this file"),
  ENDLESS_EXPANSION("X0103", "%s are nested more than %d levels deep here"),
  BAD_LINE_DIRECTIVE("X0104", "expected `line NUMBER \"FILE\" LEVEL"),
  OPEN_CONDITIONAL("X0105", "this conditional has no `endif, so it lasts to the end of the file"),
  BAD_NUMBER("X0106", "`%s` is not a valid number: %s"),
  STATEMENT_MISPLACED("X0108", "%s is not allowed in %s"),
  UNKNOWN_IMPORTED_METHOD("X0112", "this import declares no method `%s`"),

  UNSUPPORTED("X0114", "Gavel does not support %s");

  private final String code;
  private final String template;

  SyntaxFault(String code, String template) {
    this.code = code;
    this.template = template;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }
}
