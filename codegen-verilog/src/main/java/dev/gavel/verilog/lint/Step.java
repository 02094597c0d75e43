package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Procedural code, reduced to what it reads and writes on which paths. */
sealed interface Step {
  /** What the step reads before any of its parts runs. */
  List<Access> reads();

  /** Visits the steps and all within them, in order. */
  static void forEach(List<Step> steps, Consumer<Step> action) {
    for (Step step : steps) {
      action.accept(step);
      if (step instanceof Branch branch) {
        branch.arms().forEach(arm -> forEach(arm, action));
      }
    }
  }

  static List<Access> allReads(List<Step> steps) {
    List<Access> reads = new ArrayList<>();
    forEach(steps, step -> reads.addAll(step.reads()));
    return reads;
  }

  static List<Access> allWrites(List<Step> steps) {
    List<Access> writes = new ArrayList<>();
    forEach(
        steps, step -> writes.addAll(step instanceof Write write ? write.targets() : List.of()));
    return writes;
  }

  /** An assignment, or a call, which may have any number of targets. */
  record Write(List<Access> targets, List<Access> reads, boolean blocking) implements Step {}

  /** A choice, which is {@code complete} if one arm always runs. A loop counts as one arm. */
  record Branch(List<Access> reads, List<List<Step>> arms, boolean complete, boolean loop)
      implements Step {}
}
