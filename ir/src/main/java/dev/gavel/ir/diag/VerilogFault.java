package dev.gavel.ir.diag;

/** Faults in writing Verilog and in linking it into a simulation. */
public enum VerilogFault implements DiagnosticKind {
  ILLEGAL_NAME("G0106", "the %s name `%s` is not a Verilog identifier"),
  RESERVED_NAME("G0105", "the %s name `%s` is a reserved word of Verilog"),
  NO_SUCH_PORT("G0124", "the primitive `%s` has no port `%s`; its ports are %s"),
  MODULE_NOT_FOUND("X0701", "cannot find `%s.v` in %s; compile the design before linking it"),
  TOOL_MISSING("X0702", "cannot run `%s`; is it installed and on the PATH?"),
  LINK_FAILED("X0703", "`%s` could not build the simulation:\n%s"),
  NOT_LINKABLE("X0704", "cannot link `%s`: it is not named as Verilog, C, C++ or an object file"),
  WRONG_FOREIGN_STYLE("X0706", "`%s` cannot call `%s` as it was compiled; compile %s -use-dpi"),
  OUTPUT_IS_INPUT("X0705", "the simulation would replace `%s`, which is %s");

  private final String code;
  private final String template;

  VerilogFault(String code, String template) {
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
