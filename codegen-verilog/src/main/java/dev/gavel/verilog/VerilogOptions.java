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
 */
public record VerilogOptions(
    boolean keepFires,
    boolean removeDollar,
    boolean removeUnusedModules,
    Unspecified unspecified,
    boolean keepInlinedBoundaries,
    ForeignStyle foreignStyle) {
  public static final VerilogOptions DEFAULT =
      new VerilogOptions(false, false, false, Unspecified.ALTERNATING);

  /** Settings that inline freely, and call C through VPI. */
  public VerilogOptions(
      boolean keepFires,
      boolean removeDollar,
      boolean removeUnusedModules,
      Unspecified unspecified) {
    this(keepFires, removeDollar, removeUnusedModules, unspecified, false, ForeignStyle.VPI);
  }

  /** What {@code ?} becomes. */
  public enum Unspecified {
    ALTERNATING,
    ZEROS,
    ONES,
    UNKNOWN,
    FLOATING
  }
}
