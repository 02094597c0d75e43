package dev.gavel.ir.diag;

/** Faults met while a design is interpreted. */
public enum RunFault implements DiagnosticKind {
  NO_MODEL("X0901", "`%s` cannot be interpreted: it is %s"),
  SEVERAL_CLOCKS("X0902", "`%s` cannot be interpreted: it does not run on the design's one clock"),
  FOREIGN_FUNCTION("X0903", "the C function `%s` cannot be interpreted"),
  UNKNOWN_PARAMETER("X0904", "`%s` cannot be interpreted: its `%s` is not a constant"),
  BAD_MEMORY_FILE("X0905", "cannot load `%s` from `%s`: %s"),
  TASK_FAILED("X0907", "`%s` failed: %s"),
  LOOP("X0908", "what %s does depends on itself within one cycle"),
  UNKNOWN_RULE("X0909", "`%s` has no rule `%s`"),
  TOP_HAS_INPUTS("X0910", "`%s` cannot run alone: nothing gives a value to its `%s`"),
  CANNOT_WRITE("X0911", "cannot write `%s`: %s"),
  ORDER_MATTERS("X0912", "`%s` is a wire, whose value a random order can lose");

  private final String code;
  private final String template;

  RunFault(String code, String template) {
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
