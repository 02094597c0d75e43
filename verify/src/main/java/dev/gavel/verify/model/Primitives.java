package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.model.Primitive.Kind;
import org.jspecify.annotations.Nullable;

/** The catalogue of modelled primitives, by the names of their Verilog modules. */
public final class Primitives {
  private Primitives() {}

  /**
   * Returns null for an instance that has no model, such as the user's own Verilog.
   *
   * @param instance with its parameters, inputs and resets made by {@code exprs}
   * @param contents the type of what it holds, if that is known
   * @param address likewise, what a memory is indexed by
   */
  public static @Nullable Primitive of(
      Instance instance, @Nullable ValueType contents, @Nullable ValueType address, Exprs exprs) {
    if (instance.signature().origin() != ModuleSignature.Origin.LIBRARY) {
      return null;
    }
    Parts parts = new Parts(instance, contents, address, exprs);
    return switch (parts.module()) {
      case "RegN", "RegUN", "RegA" -> Registers.plain(parts, Kind.REGISTER);
      case "ConfigRegN", "ConfigRegUN", "ConfigRegA" ->
          Registers.plain(parts, Kind.CONFIG_REGISTER);
      case "CRegN5", "CRegUN5", "CRegA5" -> Registers.concurrent(parts);
      case "RevertReg" -> Registers.reverting(parts);
      case "Counter" -> Registers.counter(parts);
      case "RWire", "RWire0", "BypassWire", "BypassWire0" -> wire(parts);
      case "FIFO1", "FIFO10", "FIFOL1", "FIFOL10" -> Queues.fifo(parts, 1, parts.size("width"));
      case "FIFO2", "FIFO20", "FIFOL2", "FIFOL20" -> Queues.fifo(parts, 2, parts.size("width"));
      case "SizedFIFO", "SizedFIFOL" ->
          Queues.sized(parts, parts.number("p2depth"), parts.size("p1width"));
      case "SizedFIFO0", "SizedFIFOL0" -> Queues.sized(parts, parts.number("p1depth"), 0);
      case "RegFile", "RegFileLoad" -> Memories.registerFile(parts);
      case "PipelinedRAM" -> Memories.pipelinedRam(parts);
      case "BRAM1", "BRAM1Load", "BRAM1BE", "BRAM1BELoad" -> Memories.blockRam(parts, "");
      case "BRAM2", "BRAM2Load", "BRAM2BE", "BRAM2BELoad" -> Memories.blockRam(parts, "A", "B");
      case "ConstrainedRandom" -> Randomizers.constrained(parts);
      case "PipelinedMul" -> multiplier(parts);
      case "ResetToBool" -> resetTest(parts, instance);
      case "Probe", "ProbeWire" -> parts.finish(Kind.STATELESS);
      default -> null;
    };
  }

  private static Primitive wire(Parts parts) {
    parts.output("WGET", parts.input("WVAL", parts.size("width")));
    parts.output("WHAS", parts.enable("WSET"));
    return parts.finish(Kind.WIRE);
  }

  private static Primitive multiplier(Parts parts) {
    int width = parts.size("width");
    parts.output(
        "P", parts.exprs.binary(Op.MULTIPLY, parts.input("A", width), parts.input("B", width)));
    return parts.finish(Kind.STATELESS);
  }

  private static Primitive resetTest(Parts parts, Instance instance) {
    Expr isReleased = parts.exprs.allOf(instance.resets().values());
    parts.output("VAL", parts.exprs.not(isReleased));
    return parts.finish(Kind.STATELESS);
  }
}
