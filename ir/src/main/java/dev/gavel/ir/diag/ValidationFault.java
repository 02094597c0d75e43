package dev.gavel.ir.diag;

/** Faults met while the Verilog is simulated and compared with the rules. */
public enum ValidationFault implements DiagnosticKind {
  VALUE_DIFFERS("X0950", "%s, %s is %s in the Verilog, but %s by the rules"),
  OUTPUT_DIFFERS("X0951", "%s, %s, but %s"),
  CANNOT_FIRE("X0952", "%s, the Verilog fires %s, which the rules forbid (%s)"),
  UNKNOWN_CONDITION("X0953", "%s, %s is unknown in the Verilog"),
  NOT_SIMULATED("X0954", "the cycle simulator does not run %s");

  private final String code;
  private final String template;

  ValidationFault(String code, String template) {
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
