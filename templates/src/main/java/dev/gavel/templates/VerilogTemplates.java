package dev.gavel.templates;

/** The layout of generated Verilog. */
public final class VerilogTemplates {
  private VerilogTemplates() {}

  /** The source of the StringTemplate group for modules, declarations, blocks and instances. */
  public static String group() {
    return Resources.read("verilog.stg");
  }

  /** The source of the group for the C through which a simulator calls the user's functions. */
  public static String glue() {
    return Resources.read("glue.stg");
  }

  /** The source of the group that overrides {@link #group} for Verilog-1995. */
  public static String group95() {
    return Resources.read("verilog95.stg");
  }

  /** The source of the group for a SystemC module around a design. */
  public static String systemC() {
    return Resources.read("systemc.stg");
  }

  /** The definitions of the {@code BSV_} macros, with which every Verilog file starts. */
  public static String macros() {
    return Resources.read("prologue.vh");
  }
}
