package dev.gavel.driver.cli;

import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.foreign.ForeignStyle;
import java.util.Locale;
import java.util.Objects;

/** Turns flags into the back end's options. */
final class VerilogFlags {
  private VerilogFlags() {}

  static VerilogOptions read(Arguments arguments) {
    if (arguments.has(Flag.VERILOG_95) && arguments.has(Flag.USE_DPI)) {
      throw new UsageError("`-use-dpi` needs SystemVerilog, so it cannot be given with `-v95`");
    }
    return new VerilogOptions(
        arguments.has(Flag.KEEP_FIRES),
        arguments.has(Flag.REMOVE_DOLLAR),
        arguments.has(Flag.REMOVE_UNUSED_MODULES),
        unspecified(Objects.requireNonNullElse(arguments.last(Flag.UNSPECIFIED_TO), "A")),
        arguments.has(Flag.KEEP_INLINED_BOUNDARIES),
        foreignStyle(arguments),
        arguments.has(Flag.VERILOG_95) && !arguments.overrides(Flag.SIM, Flag.VERILOG));
  }

  private static ForeignStyle foreignStyle(Arguments arguments) {
    if (arguments.overrides(Flag.SIM, Flag.VERILOG)) {
      return ForeignStyle.FORWARDED_DPI;
    }
    return arguments.has(Flag.USE_DPI) ? ForeignStyle.DPI : ForeignStyle.VPI;
  }

  private static VerilogOptions.Unspecified unspecified(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "A" -> VerilogOptions.Unspecified.ALTERNATING;
      case "0" -> VerilogOptions.Unspecified.ZEROS;
      case "1" -> VerilogOptions.Unspecified.ONES;
      case "X" -> VerilogOptions.Unspecified.UNKNOWN;
      case "Z" -> VerilogOptions.Unspecified.FLOATING;
      default -> throw Arguments.invalid(Flag.UNSPECIFIED_TO, name, "A, 0, 1, X or Z");
    };
  }
}
