package dev.gavel.ir.diag;

/** Faults met while expressions are evaluated during elaboration. */
public enum EvaluationFault implements DiagnosticKind {
  DESIGN_ERROR("S0015", "%s"),
  DESIGN_WARNING("S0016", "%s"),
  DESIGN_MESSAGE("S0017", "%s"),
  INDEX_OUT_OF_RANGE("S0015", "index %s is out of range: there are %d %s"),
  WRONG_ARRAY_LENGTH("S0015", "the array is declared with %s elements, but is given %d"),
  UNDEFINED_SCALAR("S0015", "this %s is `?`, but its value is needed during elaboration"),
  CANNOT_OPEN_FILE("S0031", "cannot open `%s`: %s"),
  FILE_OPERATION("S0085", "cannot %s `%s`: %s"),
  LITERAL_OUT_OF_RANGE("T0051", "%s does not fit in type `%s#(%d)`"),
  NOT_STATIC("G0013", "this %s depends on a run-time value, but is needed during elaboration"),
  MANY_STEPS("G0024", "elaborating `%s` has taken %d steps so far"),
  TOO_MANY_STEPS("G0024", "elaborating `%s` has not finished after %d steps"),
  RECURSION_TOO_DEEP("G0024", "this loop or recursion has gone more than %d levels deep"),
  UNINITIALIZED("G0028", "`%s`, or a part of it, is used where it may not have been assigned"),
  DIVISION_BY_ZERO("G0059", "division by zero"),
  NEGATIVE_EXPONENT("G0060", "an Integer cannot be raised to the negative power %s"),
  UPDATE_OF_UNDEFINED("G0078", "cannot assign to an element of an array that is `?`"),
  UNDEFINED_INDEX("G0079", "cannot assign to an element at an index that is `?`"),
  UNDEFINED_LENGTH("G0080", "this %s is `?`, so it has no length"),
  LOGARITHM_OF_NON_POSITIVE("G0085", "%s has no logarithm"),
  NOT_A_NUMBER("G0110", "the result of `%s` is not a number"),
  ROOT_NOT_A_NUMBER("G0112", "the result of `%s` is not a number"),
  SUM_NOT_A_NUMBER("G0113", "the result of `%s` on these infinities is not a number"),
  PRODUCT_NOT_A_NUMBER("G0114", "the result of `%s` on zero and infinity is not a number"),
  BITS_NOT_A_NUMBER("G0115", "the bits 'h%s are not those of a number"),
  CONDITION_KNOWN_TOO_LATE(
      "G0122", "an implicit condition cannot use a method's argument or the result of an action"),
  CYCLIC_VALUE("X0401", "this value is defined in terms of itself"),
  TYPE_HAS_NO_VALUE("X0402", "the numeric type `%s` has no value"),
  TOO_LARGE("X0403", "this has %s %s, and the limit is %d"),
  TOO_MUCH_MEMORY("X0004", "elaborating `%s` needs more than %d MB of memory"),
  FILE_CHOSEN_AT_RUN_TIME("X0404", "a file handle cannot be chosen at run time");

  private final String code;
  private final String template;

  EvaluationFault(String code, String template) {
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
