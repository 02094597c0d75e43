package dev.gavel.templates;

/** The files that give a design a clock and a reset. The macro {@code TOP} names the design. */
public final class Harness {
  private Harness() {}

  /** Module {@code main} for an event-driven simulator. */
  public static String timedVerilog() {
    return verilog("harness/main.v");
  }

  /** Module {@code main} for Verilator, whose inputs {@link #clockedDriver} drives. */
  public static String clockedVerilog() {
    return verilog("harness/clocked_main.v");
  }

  /** The C++ program around {@link #clockedVerilog}. */
  public static String clockedDriver() {
    return Resources.read("harness/clocked_main.cpp");
  }

  /** The header {@code gavel_vpi.h}, which generated VPI modules include. */
  public static String vpiSupport() {
    return Resources.read("harness/gavel_vpi.h");
  }

  /**
   * A script {@code X} that runs the Icarus program {@code X.vvp} with the module {@code X.vpi}.
   */
  public static String vpiLauncher() {
    return Resources.read("harness/vpi_launcher.sh");
  }

  private static String verilog(String name) {
    return VerilogTemplates.macros() + Resources.read("harness/prologue.vh") + Resources.read(name);
  }
}
