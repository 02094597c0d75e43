package dev.gavel.ir.diag;

/** What {@code gavel check} and {@code gavel estimate} report. */
public enum CheckFault implements DiagnosticKind {
  REFUTED("X1101", "refuted: %s"),
  NOT_STATIC("X1102", "refuted: %s"),
  ENDLESS("X1103", "refuted: %s"),
  UNKNOWN("X1104", "unknown: %s"),
  DEAD_BRANCH("X1105", "dead: %s"),
  NARROW_RANGE("X1106", "padded: %s"),
  NO_SUCH_SIZE("X1110", "`%s` has no size or argument called `%s`"),
  UNMET_PROVISOS("X1111", "these sizes do not meet the provisos of `%s`"),
  BAD_COST("X1112", "cannot read the formula for %s: %s"),
  TOO_LARGE("X1113", "estimating `%s` has not finished after %d steps");

  private final String code;
  private final String template;

  CheckFault(String code, String template) {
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
