package dev.gavel.ir.diag;

/** Faults in the use of pipelined units, in their binding, and in firing-rate targets. */
public enum ResourceFault implements DiagnosticKind {
  RESULT_USED_TOO_SOON("X0801", "the result of `%s` arrives in a later cycle, so it cannot %s"),
  PORT_NEEDED_TWICE("X0802", "%s can need `%s` for two different operations in one cycle"),
  CANNOT_BIND("X0803", "cannot bind `%s`: %s"),
  BAD_TARGET("X0811", "cannot read the rate target `%s`"),
  UNKNOWN_IN_TARGET("X0812", "the rate target names `%s`, which is not %s of this module"),
  TARGET_OUT_OF_REACH("X0813", "rule `%s` is predicted to fire %s times a cycle; its target is %s"),
  BAD_PROFILE("X0814", "cannot use the profile `%s`: %s"),
  PROFILE_LACKS_MODULE(
      "X0815", "the profile `%s` has no firing signals of `%s`; simulate it with -keep-fires");

  private final String code;
  private final String template;

  ResourceFault(String code, String template) {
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
