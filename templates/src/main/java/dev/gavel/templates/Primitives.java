package dev.gavel.templates;

import java.util.List;

/** The hand-written Verilog modules that the library instantiates. */
public final class Primitives {
  private static final List<String> NAMES =
      List.of(
          "BypassWire",
          "BypassWire0",
          "ConfigRegA",
          "ConfigRegN",
          "ConfigRegUN",
          "Counter",
          "FIFO1",
          "FIFO10",
          "FIFO2",
          "FIFO20",
          "FIFOL1",
          "FIFOL10",
          "FIFOL2",
          "FIFOL20",
          "RWire",
          "RWire0",
          "RegA",
          "RegFile",
          "RegFileLoad",
          "RegN",
          "RegUN",
          "RevertReg",
          "SizedFIFO",
          "SizedFIFO0",
          "SizedFIFOL",
          "SizedFIFOL0");
  private static final String OPTIONAL_RESET_EDGE = "GAVEL_OPTIONAL_RESET_EDGE";

  /** The first line of every primitive's file, by which an earlier copy is told from a user's. */
  public static final String HEADER = "// A primitive of Gavel's library. Edits will be lost.\n";

  private Primitives() {}

  /** The module names. No primitive instantiates another. */
  public static List<String> names() {
    return NAMES;
  }

  public static boolean exists(String module) {
    return NAMES.contains(module);
  }

  /** The self-contained text of the file {@code module + ".v"}. */
  public static String source(String module) {
    String body = Resources.read("primitives/" + module + ".v");
    boolean optionalReset = body.contains(OPTIONAL_RESET_EDGE);
    return HEADER
        + "\n"
        + VerilogTemplates.macros()
        + (optionalReset ? Resources.read("optional-reset.vh") : "")
        + "`default_nettype none\n\n"
        + body
        + "\n`default_nettype wire\n";
  }
}
