package dev.gavel.ir.rules;

import org.jspecify.annotations.Nullable;

/**
 * The library's Verilog modules that become registers and nets of their parent rather than
 * instances. They are wired by port name, whatever the import calls its methods.
 */
public enum InlinedState {
  /** Ports D_IN, EN and Q_OUT; parameters width and, with a reset, init. */
  REGISTER,
  /** As a register, with ports D_IN_i, EN_i and Q_OUT_i for i from 0 to 4. */
  CONCURRENT_REGISTER,
  /** Ports WVAL and WSET in, WGET and WHAS out; any of them may be absent. */
  WIRE,
  /** A register whose Q_OUT is always init: its writes only order the rules. */
  REVERTING_REGISTER;

  /** Returns null for a module that stays an instance. */
  public static @Nullable InlinedState of(ModuleSignature signature) {
    if (signature.origin() != ModuleSignature.Origin.LIBRARY) {
      return null;
    }
    return switch (signature.name()) {
      case "RegN", "RegUN", "RegA", "ConfigRegN", "ConfigRegUN", "ConfigRegA" -> REGISTER;
      case "CRegN5", "CRegUN5", "CRegA5" -> CONCURRENT_REGISTER;
      case "RWire", "RWire0", "BypassWire", "BypassWire0" -> WIRE;
      case "RevertReg" -> REVERTING_REGISTER;
      default -> null;
    };
  }

  /** Whether an inlined register takes its reset without waiting for the clock. */
  public static boolean resetsAsynchronously(ModuleSignature signature) {
    return switch (signature.name()) {
      case "RegA", "ConfigRegA", "CRegA5" -> true;
      default -> false;
    };
  }
}
