package dev.gavel.verify.refine.machine;

import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.model.Primitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a design whose behaviour depends on which steps share a cycle. */
final class CheckElements {
  private CheckElements() {}

  static void run(FlatDesign design) {
    if (!design.inputs().isEmpty()) {
      throw Unsupported.at(
          design.span(),
          "the argument `%s` of `%s`; wrap it in a module that gives one"
              .formatted(design.inputs().get(0).name(), design.name()));
    }
    for (Element element : design.elements()) {
      String trouble = trouble(element, design);
      if (trouble != null) {
        throw Unsupported.at(
            element.instance().span(),
            "`%s` of `%s`, which is %s".formatted(element.name(), design.name(), trouble));
      }
    }
  }

  private static @Nullable String trouble(Element element, FlatDesign design) {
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
      case REGISTER, COUNTER ->
          isReadStale(element, design)
              ? "read in a way that can miss an earlier write"
              : isCountedUnordered(element, design)
                  ? "a counter on which calls from two steps need not take effect in order"
                  : withoutClock(element);
      case CONCURRENT_REGISTER, FIFO -> withoutClock(element);
      case REVERTING_REGISTER, STATELESS -> null;
      default -> "a primitive that acts in every cycle";
    };
  }

  private static boolean isReadStale(Element element, FlatDesign design) {
    List<Callee> used = design.callees().stream().filter(one -> isOf(element, one)).toList();
    for (Callee read : used) {
      for (Callee write : used) {
        if (!read.method().acts() && write.method().acts() && areUnordered(read, write)) {
          return true;
        }
      }
    }
    return false;
  }

  /** In one cycle, `setC` goes before the additions, and two calls of one adder count as one. */
  private static boolean isCountedUnordered(Element element, FlatDesign design) {
    if (element.primitive().kind() != Primitive.Kind.COUNTER) {
      return false;
    }
    List<Callee> earlier = new ArrayList<>();
    for (Step step : design.steps()) {
      List<Callee> own =
          step.calls().stream().map(Step.Call::callee).filter(one -> isOf(element, one)).toList();
      for (Callee one : own) {
        if (earlier.stream().anyMatch(other -> areUnordered(one, other) && !commute(one, other))) {
          return true;
        }
      }
      earlier.addAll(own);
    }
    return false;
  }

  private static boolean commute(Callee one, Callee other) {
    String first = one.method().name();
    String second = other.method().name();
    return first.startsWith("add") && second.startsWith("add") && !first.equals(second);
  }

  private static boolean areUnordered(Callee one, Callee other) {
    return one.relationTo(other) == Relation.CONFLICT_FREE;
  }

  private static boolean isOf(Element element, Callee callee) {
    return callee.element().index() == element.index();
  }

  private static @Nullable String withoutClock(Element element) {
    boolean ticks = element.instance().clocks().values().stream().anyMatch(Clock::hasDomain);
    return ticks ? null : "not on the design's clock";
  }
}
