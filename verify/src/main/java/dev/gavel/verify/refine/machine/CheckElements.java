package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import org.jspecify.annotations.Nullable;

/** Refuses a design whose behaviour depends on which steps share a cycle. */
final class CheckElements {
  private CheckElements() {}

  static void run(FlatDesign design) {
    for (Expr input : design.inputs()) {
      throw Unsupported.at(
          design.span(),
          "the argument `%s` of `%s`; wrap it in a module that gives one"
              .formatted(input.name(), design.name()));
    }
    for (Element element : design.elements()) {
      String trouble = trouble(element);
      if (trouble != null) {
        throw Unsupported.at(
            element.instance().span(),
            "`%s` of `%s`, which is %s".formatted(element.name(), design.name(), trouble));
      }
    }
  }

  private static @Nullable String trouble(Element element) {
    ModuleSignature signature = element.instance().signature();
    return switch (element.primitive().kind()) {
      case WIRE -> "a wire: it holds a value for one cycle";
      case CONFIG_REGISTER -> "a ConfigReg: a read can miss an earlier write";
      case BLOCK_RAM -> "a block RAM: it answers a number of cycles later";
      case REGISTER_FILE ->
          signature.name().startsWith("RegFile")
                  && signature.conflicts().relation("sub", "upd") == Relation.BEFORE
              ? withoutClock(element)
              : "a memory in which a read can miss an earlier write";
      case REGISTER, CONCURRENT_REGISTER, COUNTER, FIFO -> withoutClock(element);
      case REVERTING_REGISTER, STATELESS -> null;
      default -> "a primitive that acts in every cycle";
    };
  }

  private static @Nullable String withoutClock(Element element) {
    boolean ticks = element.instance().clocks().values().stream().anyMatch(Clock::hasDomain);
    return ticks ? null : "not on the design's clock";
  }
}
