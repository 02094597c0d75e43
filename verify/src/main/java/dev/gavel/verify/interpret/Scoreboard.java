package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Timetable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Knows which registers await the result of a pipelined unit. The machine computes such a result at
 * once, so this only holds back the register's readers for as long as the hardware does.
 */
final class Scoreboard {
  private final Map<Integer, Expr> leafOfElement = new HashMap<>();

  /** For how many cycles, counting the current one, each leaf is true. */
  private final Map<Expr, Integer> waits = new HashMap<>();

  /** The latency of the last value that the current cycle writes to each. */
  private final Map<Expr, Integer> written = new HashMap<>();

  Scoreboard(Timetable timetable) {
    timetable.slowRegisters().forEach(it -> leafOfElement.put(it.element(), it.isAwaiting()));
  }

  boolean isAwaiting(Expr leaf) {
    return waits.containsKey(leaf);
  }

  boolean isIdle() {
    return waits.isEmpty();
  }

  /** Notes what the writes of these steps, in this order, start or cancel. */
  void note(List<Step> firing, Evaluator evaluator, Function<Step, Uses> uses) {

    for (Step step : leafOfElement.isEmpty() ? List.<Step>of() : firing) {
      for (Step.Call call : step.calls()) {
        Expr leaf = leafOfElement.get(call.callee().element().index());
        if (leaf != null && evaluator.allHold(call.conditions())) {
          int latency = 0;
          for (Use read : uses.apply(step).of(call.arguments())) {
            Expr cycles = read.callee().element().instance().parameters().get("latency");
            latency = Math.max(latency, cycles == null ? 0 : cycles.value().intValue());
          }
          written.put(leaf, latency);
        }
      }
    }
  }

  /** Starts the next cycle. */
  void advance() {
    waits.putAll(written);
    written.clear();
    waits.replaceAll((leaf, cycles) -> cycles - 1);
    waits.values().removeIf(cycles -> cycles <= 0);
  }
}
