package dev.gavel.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.SchedulePragma;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrderTest {
  private final TestModule m = new TestModule();

  @Test
  void aReaderExecutesBeforeAWriter() {
    m.registers("x", "y");
    m.rule("writer", m.always, m.write("x", m.number(1)));
    m.rule("reader", m.always, m.write("y", m.read("x")));
    assertThat(m.schedule().report().get()).contains("execution order: reader, writer");
    assertThat(m.reported()).isEmpty();
  }

  @Test
  void rebalancingTheTournamentCanSwapTwoRules() {
    for (int i = 0; i <= 10; i++) {
      m.registers("x" + i);
      m.rule("r" + i, m.always, m.write("x" + i, i == 4 ? m.read("x0") : m.number(1)));
    }
    assertThat(m.schedule().report().get())
        .contains("urgency order: r0, r1, r2, r3, r5, r4, r6,")
        .contains("execution order: r1, r2, r3, r4, r0, r5, r6,");
  }

  @Test
  void aParentsRuleOutranksItsChilds() {
    m.registers("x");
    m.rule("child_step", "child", 1, m.input("go"), List.of(m.increment("x")));
    m.rule("step", m.input("also"), m.increment("x"));
    assertThat(m.schedule().report().get()).contains("urgency order: step, child_step");
    assertThat(m.reported()).containsExactly("G0010");
  }

  @Test
  void exclusiveUseConditionsRemoveAConflict() {
    m.registers("x");
    Expr choice = m.input("choice");
    m.rule("a", m.always, m.when(choice, m.increment("x")));
    m.rule("b", m.always, m.when(m.exprs.not(choice), m.increment("x")));
    assertThat(m.codes()).isEmpty();
  }

  @Test
  void aWireMakesItsWriterMoreUrgent() {
    m.registers("x");
    m.wire("w");
    m.rule("listen", m.exprs.not(m.isSet("w")), m.increment("x"));
    m.rule("speak", m.input("go"), m.increment("x"), m.write("w", m.number(0)));
    assertThat(m.schedule().report().get()).contains("urgency order: speak, listen");
    assertThat(m.reported()).isEmpty();
  }

  @Test
  void aRingOfOrderingsIsCutOnce() {
    m.registers("x", "y", "z");
    m.rule("a", m.always, m.write("x", m.read("y")));
    m.rule("b", m.always, m.write("y", m.read("z")));
    m.rule("c", m.always, m.write("z", m.read("x")));
    assertThat(new NetlistSimulator(m.schedule().netlist()).cycle(Set.of()))
        .containsExactly("a", "c");
    assertThat(m.reported()).containsExactly("G0009", "G0010", "G0021");
  }

  @Test
  void theLaterWriteWins() {
    m.registers("x");
    m.rule("a", m.always, m.write("x", m.number(1)));
    m.rule("b", m.always, m.write("x", m.number(2)));
    m.declare(SchedulePragma.Kind.EXECUTION_ORDER, "b", "a");
    NetlistSimulator simulator = new NetlistSimulator(m.schedule().netlist());
    assertThat(simulator.cycle(Set.of())).containsExactly("a", "b");
    assertThat(simulator.register("x")).isEqualTo(1);
    assertThat(m.reported()).containsExactly("G0117");
  }

  @Test
  void splittingLetsTheFreeArmFire() {
    m.registers("x", "y");
    m.rule("greedy", m.always, m.increment("x"));
    Action choice =
        new Action.If(m.input("choice"), m.increment("x"), m.increment("y"), Action.Split.ALWAYS);
    m.rule("either", m.always, choice);
    NetlistSimulator simulator = new NetlistSimulator(m.schedule().netlist());
    assertThat(simulator.cycle(Set.of())).containsExactly("either_F", "greedy");
    assertThat(simulator.cycle(Set.of("choice"))).containsExactly("greedy");
  }

  @Test
  void tenThousandRulesInAChainAreOrdered() {
    int count = 10_000;
    m.registers("x" + count);
    for (int i = 0; i < count; i++) {
      m.registers("x" + i);
      m.rule("r" + i, m.always, m.write("x" + (i + 1), m.read("x" + i)));
    }
    assertThat(m.schedule().report().get()).contains("execution order: r9999, r9998,");
  }
}
