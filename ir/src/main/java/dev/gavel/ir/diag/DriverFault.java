package dev.gavel.ir.diag;

/** Faults in finding, reading and writing files, and in the package graph. */
public enum DriverFault implements DiagnosticKind {
  PACKAGE_NOT_FOUND("S0000", "cannot find package `%s`"),
  PACKAGE_OUT_OF_DATE(
      "S0006", "compiled package `%s` is out of date, and its source is not on the path"),
  LIBRARY_PACKAGE_HIDDEN(
      "X0005",
      "the library's `%s` needs the library's `%s`, which a package of yours hides; rename yours"),
  IMPORT_CYCLE("S0007", "packages import each other in a cycle: %s"),
  CANNOT_READ("S0031", "cannot read `%s`: %s"),
  CANNOT_WRITE("S0032", "cannot write `%s`: %s"),
  BAD_OPTIONS("X0007", "this `options` attribute is wrong: %s"),
  COMMAND_FAILED("X0001", "%s failed: %s"),
  MODULE_NOT_COMPILED("S0040", "module `%s` has not been compiled with `-sim`"),
  VERILOG_NOT_FOUND("X0006", "no Verilog file for module `%s` is on the search path (-vsearch)"),
  SYNTHESIS_CYCLE("X0002", "synthesized module `%s` contains itself"),
  MODULE_NAME_SHARED(
      "X0008", "package `%s` also synthesizes `%s`, into the same file; rename one of them"),
  OUT_OF_STACK("X0003", "%s nests too deeply to compile"),
  OUT_OF_MEMORY("X0004", "%s needs more memory than the compiler was given");

  private final String code;
  private final String template;

  DriverFault(String code, String template) {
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
