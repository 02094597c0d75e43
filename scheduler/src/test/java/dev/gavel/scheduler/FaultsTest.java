package dev.gavel.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.SchedulePragma;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest {
  private final TestModule m = new TestModule();

  @Test
  void twoWritesInOneRuleConflictUnlessExclusive() {
    m.registers("x", "y");
    Expr first = m.exprs.hasValue(m.read("y"), 1);
    Expr second = m.exprs.hasValue(m.read("y"), 2);
    m.rule(
        "fine",
        m.always,
        m.when(first, m.write("x", m.number(1))),
        m.when(second, m.write("x", m.number(2))));
    assertThat(m.codes()).isEmpty();
    m.rule("wrong", m.always, m.when(first, m.write("y", m.number(1))), m.write("y", m.number(2)));
    assertThat(m.codes()).containsExactly("G0004");
  }

  @Test
  void idleRulesAreRemoved() {
    m.registers("x");
    m.rule("never", m.exprs.bool(false), m.increment("x"));
    m.rule("empty", m.always);
    assertThat(m.schedule().report().get()).doesNotContain("never", "empty");
    assertThat(m.reported()).containsExactly("G0023", "G0023");
  }

  @Test
  void starvationNamesTheGreedyRuleAndTheCure() {
    m.registers("x");
    m.rule("greedy", m.always, m.increment("x"));
    m.rule("starved", m.always, m.increment("x"));
    assertThat(m.codes()).containsExactly("G0010", "G0021");
    assertThat(m.diagnostics.all().get(1).notes().toString()).contains("`greedy`", "--arbiter");
  }

  @Test
  void aChainOfBlockingsExcusesItsEnds() {
    m.registers("x");
    for (String name : List.of("a", "b", "c")) {
      m.rule(name, m.input(name + "_go"), m.increment("x"));
    }
    m.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "c", "b");
    m.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "b", "a");
    assertThat(m.codes()).isEmpty();
  }

  @Test
  void contradictoryUrgencyIsAnError() {
    m.registers("x");
    m.rule("a", m.always, m.increment("x"));
    m.rule("b", m.always, m.increment("x"));
    m.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "a", "b");
    m.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "b", "a");
    assertThat(m.codes()).containsExactly("G0030");
  }

  @Test
  void aGuardCannotDependOnItsOwnRule() {
    m.wire("w");
    m.rule("loop", m.isSet("w"), m.write("w", m.number(0)));
    assertThat(m.codes()).containsExactly("G0033");
  }

  @Test
  void readinessCannotDependOnTheEnable() {
    m.wire("w");
    m.action("put", m.isSet("w"), m.write("w", m.number(0)));
    assertThat(m.codes()).containsExactly("G0035");
  }

  @Test
  void aCycleOutsideAnyGuardIsCombinational() {
    m.wire("w");
    m.rule("loop", m.always, m.when(m.isSet("w"), m.write("w", m.number(0))));
    assertThat(m.codes()).containsExactly("G0032");
  }

  @Test
  void onlyRulesThatNeverFireTogetherShareAPort() {
    m.registers("x", "y", "z");
    m.memory("table", 1);
    Expr choice = m.input("choice");
    m.rule("a", choice, m.write("x", m.lookUp("table", m.number(1))));
    m.rule("b", m.exprs.not(choice), m.write("y", m.lookUp("table", m.number(2))));
    assertThat(m.codes()).isEmpty();
    m.rule("c", m.always, m.write("z", m.lookUp("table", m.number(3))));
    assertThat(m.codes()).containsExactly("G0002");
  }
}
