package dev.gavel.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Replays each cycle of random composed designs as whole rule firings, one after another. */
class CompositionTest {
  private static final int CYCLES = 40;
  private static final int REGISTERS = 3;

  private enum Kind {
    PRODUCE,
    CONSUME,
    MIX,
    FLUSH
  }

  /**
   * A rule that takes from register {@code from} or the FIFO, and gives to {@code to} or the FIFO.
   */
  private record Step(String name, Kind kind, int from, int to) {}

  /** What the rules mean, with no notion of a cycle. */
  private static final class Reference {
    final int depth;
    final int[] registers = new int[REGISTERS];
    final Deque<Integer> fifo = new ArrayDeque<>();

    Reference(int depth) {
      this.depth = depth;
    }

    boolean isReady(Step step) {
      return switch (step.kind()) {
        case PRODUCE -> fifo.size() < depth;
        case CONSUME -> !fifo.isEmpty();
        case MIX, FLUSH -> true;
      };
    }

    void fire(Step step) {
      switch (step.kind()) {
        case PRODUCE -> fifo.addLast(registers[step.from()]);
        case CONSUME -> registers[step.to()] = (registers[step.from()] + fifo.removeFirst()) & 0xFF;
        case MIX -> registers[step.to()] = (registers[step.from()] + 1) & 0xFF;
        case FLUSH -> fifo.clear();
      }
    }
  }

  private final TestModule m = new TestModule();

  @Property(seed = "6", tries = 150)
  void composedRulesFireWheneverTheEarlierOnesLeaveThemReady(@ForAll long seed) {
    replay(new Random(seed), 1, 0);
  }

  @Property(seed = "7", tries = 300)
  void otherRulesAndSequencesKeepEveryCycleSerializable(@ForAll long seed) {
    Random random = new Random(seed);
    replay(random, 1 + random.nextInt(2), random.nextInt(4));
  }

  @Test
  void aWireInTheWayIsNamed() {
    m.wire("w");
    m.rule("a", m.always, m.write("w", m.number(1)));
    m.declare(SchedulePragma.Kind.COMPOSE, "a", "a");
    assertThat(m.codes()).containsExactly("X0604");
    assertThat(m.diagnostics.all().get(0).message()).contains("`w._write`");
  }

  @Test
  void aRegisterThatNeedsNoForwardingIsLeftAlone() {
    m.registers("x", "y");
    m.rule("reader", m.always, m.write("y", m.read("x")));
    m.rule("writer", m.always, m.write("x", m.number(1)));
    m.declare(SchedulePragma.Kind.COMPOSE, "reader", "writer");
    assertThat(m.schedule().report().get())
        .contains("composed sequence")
        .doesNotContain("forwarding");
  }

  private static void replay(Random random, int sequences, int outsiders) {
    TestModule module = new TestModule();
    Reference reference = new Reference(1 + random.nextInt(2));
    module.registers("x0", "x1", "x2");
    module.fifo("fifo", reference.depth);
    Map<String, Step> steps = new TreeMap<>();
    for (int sequence = 0; sequence < sequences; sequence++) {
      // Both ends of the FIFO are listed, so that it is staged and the netlist has no cell.
      List<String> listed = new ArrayList<>();
      for (Kind kind : List.of(Kind.PRODUCE, Kind.CONSUME, anyKind(random), anyKind(random))) {
        String name = addRule(module, steps, kind, random);
        for (int copies = 1 + random.nextInt(2); copies > 0; copies--) {
          listed.add(random.nextInt(listed.size() + 1), name);
        }
      }
      module.declare(SchedulePragma.Kind.COMPOSE, listed.toArray(new String[0]));
    }
    for (int i = 0; i < outsiders; i++) {
      addRule(module, steps, anyKind(random), random);
    }
    ScheduledModule scheduled = module.schedule();
    assertThat(module.diagnostics.hasErrors()).isFalse();
    NetlistSimulator simulator = new NetlistSimulator(scheduled.netlist());
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Set<String> wanted = new TreeSet<>(steps.keySet());
      wanted.removeIf(name -> random.nextInt(10) < (steps.get(name).kind() == Kind.FLUSH ? 8 : 3));
      Set<String> fired = simulator.cycle(wanted);
      if (sequences == 1 && outsiders == 0) {
        replayInOrder(scheduled.plan(), steps, wanted, fired, reference);
      } else {
        replayFired(scheduled.plan(), steps, fired, reference);
      }
      for (int register = 0; register < REGISTERS; register++) {
        assertThat(simulator.register("x" + register)).isEqualTo(reference.registers[register]);
      }
    }
  }

  private static void replayInOrder(
      Plan plan,
      Map<String, Step> steps,
      Set<String> wanted,
      Set<String> fired,
      Reference reference) {
    for (int index : plan.analysis().directives().sequences().get(0).members()) {
      Activity rule = plan.design().activity(index);
      Step step = steps.get(rule.writtenName());
      boolean shouldFire = wanted.contains(step.name()) && reference.isReady(step);
      assertThat(fired.contains(rule.name())).isEqualTo(shouldFire);
      if (shouldFire) {
        reference.fire(step);
      }
    }
  }

  private static void replayFired(
      Plan plan, Map<String, Step> steps, Set<String> fired, Reference reference) {
    for (int index : plan.schedule().execution()) {
      Activity rule = plan.design().activity(index);
      if (fired.contains(rule.name())) {
        Step step = steps.get(rule.writtenName());
        assertThat(reference.isReady(step)).isTrue();
        reference.fire(step);
      }
    }
  }

  private static Kind anyKind(Random random) {
    return Kind.values()[random.nextInt(Kind.values().length)];
  }

  private static String addRule(
      TestModule module, Map<String, Step> steps, Kind kind, Random random) {
    Step step =
        new Step("r" + steps.size(), kind, random.nextInt(REGISTERS), random.nextInt(REGISTERS));
    steps.put(step.name(), step);
    Exprs exprs = module.exprs;
    Expr wanted = module.input(step.name());
    Expr source = module.read("x" + step.from());
    String target = "x" + step.to();
    switch (kind) {
      case PRODUCE ->
          module.rule(
              step.name(),
              exprs.and(wanted, module.ask("fifo", "hasRoom", 1)),
              module.call("fifo", "enq", source));
      case CONSUME ->
          module.rule(
              step.name(),
              exprs.and(wanted, module.ask("fifo", "hasElement", 1)),
              module.write(
                  target,
                  exprs.binary(Op.ADD, source, module.ask("fifo", "first", TestModule.WIDTH))),
              module.call("fifo", "deq"));
      case MIX ->
          module.rule(
              step.name(),
              wanted,
              module.write(target, exprs.binary(Op.ADD, source, module.number(1))));
      case FLUSH -> module.rule(step.name(), wanted, module.call("fifo", "clear"));
    }
    return step.name();
  }
}
