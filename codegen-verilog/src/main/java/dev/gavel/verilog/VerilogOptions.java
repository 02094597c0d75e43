package dev.gavel.verilog;

import dev.gavel.verilog.foreign.ForeignStyle;

/**
 * Settings of the Verilog back end.
 *
 * @param keepFires keep every {@code CAN_FIRE_} and {@code WILL_FIRE_} signal ({@code -keep-fires})
 * @param removeDollar write {@code _} for {@code $} in internal names ({@code -remove-dollar})
 * @param removeUnusedModules drop state that reaches no output or system task ({@code
 *     -remove-unused-modules})
 * @param unspecified the value of each {@code ?} that remains ({@code -unspecified-to})
 * @param keepInlinedBoundaries keep the ports of registers and wires ({@code
 *     -keep-inlined-boundaries})
 * @param verilog95 write Verilog-1995 ({@code -v95})
 */
public record VerilogOptions(
    boolean keepFires,
    boolean removeDollar,
    boolean removeUnusedModules,
    Unspecified unspecified,
    boolean keepInlinedBoundaries,
    ForeignStyle foreignStyle,
    boolean verilog95) {
  public static final VerilogOptions DEFAULT =
      new VerilogOptions(
          false, false, false, Unspecified.ALTERNATING, false, ForeignStyle.VPI, false);

  /** What {@code ?} becomes. */
  public enum Unspecified {
    ALTERNATING,
    ZEROS,
    ONES,
    UNKNOWN,
    FLOATING
  }
}
