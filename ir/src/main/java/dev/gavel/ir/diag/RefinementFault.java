package dev.gavel.ir.diag;

/** What {@code gavel refines} has to say besides its verdict. */
public enum RefinementFault implements DiagnosticKind {
  INTERFACES_DIFFER("X1001", "`%s` and `%s` do not have the same interface: %s"),
  NOT_ATOMIC("X1002", "a proof of refinement cannot cover %s"),
  CALLS_CLASH("X1003", "%s can call both `%s` and `%s`, which cannot share one action"),
  BAD_MIRROR("X1004", "the relation's `%s` %s"),
  BAD_CLAUSE("X1005", "method `%s` of the relation is not a value method of type Bool"),
  UNKNOWN_IN_MAP("X1006", "`--map` names `%s`, which is not %s of `%s`"),
  NEVER_HAPPENS("X1007", "%s of `%s` is never %s%s, so the verdict says nothing about it"),
  SUBSTITUTION_REFUSED("X1008", "substitution refused for `%s`: %s");

  private final String code;
  private final String template;

  RefinementFault(String code, String template) {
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
