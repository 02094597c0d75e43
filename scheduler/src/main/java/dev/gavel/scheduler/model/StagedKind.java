package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import org.jspecify.annotations.Nullable;

/** The library's state that can take several steps in one cycle, because its behaviour is known. */
public enum StagedKind {
  REGISTER,
  CONCURRENT_REGISTER,
  COUNTER,
  FIFO,
  /** A FIFO that has room in a step that dequeues. */
  LOOPY_FIFO,
  REGISTER_FILE;

  /** Returns null for any other instance, and for a FIFO whose depth is a Verilog parameter. */
  public static @Nullable StagedKind of(Instance instance) {
    boolean isLibrarys = instance.signature().origin() == ModuleSignature.Origin.LIBRARY;
    String module = instance.signature().name();
    StagedKind kind = isLibrarys ? ofModule(module) : null;
    return (kind == FIFO || kind == LOOPY_FIFO) && depthOf(module, instance) == 0 ? null : kind;
  }

  static @Nullable StagedKind ofModule(String module) {
    return switch (module) {
      case "RegN", "RegUN", "RegA", "ConfigRegN", "ConfigRegUN", "ConfigRegA" -> REGISTER;
      case "CRegN5", "CRegUN5", "CRegA5" -> CONCURRENT_REGISTER;
      case "Counter" -> COUNTER;
      case "FIFO1", "FIFO10", "FIFO2", "FIFO20", "SizedFIFO", "SizedFIFO0" -> FIFO;
      case "FIFOL1", "FIFOL10", "FIFOL2", "FIFOL20", "SizedFIFOL", "SizedFIFOL0" -> LOOPY_FIFO;
      case "RegFile", "RegFileLoad" -> REGISTER_FILE;
      default -> null;
    };
  }

  /** The capacity of a FIFO, or 0 if it is not known. */
  public static int depthOf(String module, Instance fifo) {
    if (!module.startsWith("Sized")) {
      return module.contains("2") ? 2 : 1;
    }
    Expr depth = fifo.parameters().get(module.endsWith("0") ? "p1depth" : "p2depth");
    return depth != null && depth.isConstant() ? depth.value().intValue() : 0;
  }
}
