package dev.gavel.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.scheduler.model.ArbiterPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArbiterTest {
  private static final int CYCLES = 60;

  /** Rules that each count in some of a few registers, and are ready when their input is high. */
  private static final class Contest {
    final TestModule module = new TestModule();
    final List<String> names = new ArrayList<>();
    final List<Set<String>> counters = new ArrayList<>();
    final List<Integer> shares = new ArrayList<>();

    Contest(Random random) {
      module.registers("x0", "x1", "x2");
      for (int count = 2 + random.nextInt(5); count > 0; count--) {
        String name = "r" + names.size();
        Set<String> used = new TreeSet<>(List.of("x" + random.nextInt(3), "x" + random.nextInt(3)));
        int turns = 1 + random.nextInt(3);
        module.rule(
            name, "", turns, module.input(name), used.stream().map(module::increment).toList());
        names.add(name);
        counters.add(used);
        shares.add(turns);
      }
      module.declare(SchedulePragma.Kind.ARBITRATE, names.toArray(new String[0]));
    }

    boolean conflict(String one, String other) {
      return !one.equals(other)
          && !Collections.disjoint(
              counters.get(names.indexOf(one)), counters.get(names.indexOf(other)));
    }

    Set<String> someReady(Random random) {
      Set<String> ready = new TreeSet<>(names);
      ready.removeIf(name -> random.nextInt(5) == 0);
      return ready;
    }
  }

  @Property(seed = "4", tries = 100)
  void aReadyRuleWaitsOnlyForARivalThatFires(@ForAll long seed, @ForAll ArbiterPolicy policy) {
    Random random = new Random(seed);
    Contest contest = new Contest(random);
    if (random.nextBoolean()) {
      contest.module.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "r1", "r0");
    }
    NetlistSimulator simulator = new NetlistSimulator(contest.module.schedule(policy).netlist());
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Set<String> ready = contest.someReady(random);
      Set<String> fired = simulator.cycle(ready);
      assertThat(ready).containsAll(fired);
      for (String rule : ready) {
        boolean rivalFired = fired.stream().anyMatch(other -> contest.conflict(rule, other));
        assertThat(fired.contains(rule)).isNotEqualTo(rivalFired);
      }
    }
  }

  @Property(seed = "5", tries = 100)
  void aRuleWaitsAtMostTheOthersShares(@ForAll long seed, @ForAll ArbiterPolicy policy) {
    Random random = new Random(seed);
    Contest contest = new Contest(random);
    NetlistSimulator simulator = new NetlistSimulator(contest.module.schedule(policy).netlist());
    int allShares = contest.shares.stream().mapToInt(Integer::intValue).sum();
    int[] waited = new int[contest.names.size()];
    for (int cycle = 0; cycle < CYCLES; cycle++) {
      Set<String> ready = contest.someReady(random);
      Set<String> fired = simulator.cycle(ready);
      for (int i = 0; i < waited.length; i++) {
        String rule = contest.names.get(i);
        waited[i] = ready.contains(rule) && !fired.contains(rule) ? waited[i] + 1 : 0;
        assertThat(waited[i]).isLessThanOrEqualTo(allShares - contest.shares.get(i));
      }
    }
  }

  @Test
  void theFlagServesStarvedRulesByTheirShares() {
    TestModule m = new TestModule();
    m.registers("x");
    m.rule("a", "", 2, m.always, List.of(m.increment("x")));
    m.rule("b", m.always, m.increment("x"));
    assertThat(trace(m.schedule(ArbiterPolicy.ROUND_ROBIN), "", "", "", "", "", ""))
        .isEqualTo("a a b a a b");
    assertThat(m.reported()).isEmpty();
  }

  @Test
  void theFlagLeavesRulesThatDoNotStarve() {
    assertThat(trace(twoRules().schedule(ArbiterPolicy.ROUND_ROBIN), "ab", "ab")).isEqualTo("a a");
  }

  @Test
  void anIdleCycleResetsPriorityButNotRoundRobin() {
    TestModule m = twoRules();
    m.declare(SchedulePragma.Kind.ARBITRATE, "a", "b");
    assertThat(trace(m.schedule(ArbiterPolicy.PRIORITY), "ab", "", "ab", "ab"))
        .isEqualTo("a - a b");
    assertThat(trace(m.schedule(), "ab", "", "ab", "ab")).isEqualTo("a - b a");
  }

  @Test
  void declaredUrgencyStillHolds() {
    TestModule m = twoRules();
    m.rule("c", m.input("c"), m.increment("x"));
    m.declare(SchedulePragma.Kind.ARBITRATE, "a", "b", "c");
    m.declare(SchedulePragma.Kind.DESCENDING_URGENCY, "a", "b");
    assertThat(trace(m.schedule(), "abc", "abc", "abc", "bc", "bc")).isEqualTo("a c a b c");
  }

  @Test
  void aMemberCannotDependOnAnothersFiring() {
    TestModule m = new TestModule();
    m.registers("x");
    m.wire("w");
    m.rule("a", m.input("a"), m.increment("x"), m.write("w", m.number(0)));
    m.rule("b", m.isSet("w"), m.increment("x"));
    m.declare(SchedulePragma.Kind.ARBITRATE, "a", "b");
    assertThat(m.codes()).contains("X0601");
  }

  @Test
  void sharesWithoutAnArbiterAreReported() {
    TestModule m = new TestModule();
    m.registers("x");
    m.rule("a", "", 2, m.always, List.of(m.increment("x")));
    assertThat(m.codes()).containsExactly("X0602");
  }

  private static TestModule twoRules() {
    TestModule m = new TestModule();
    m.registers("x");
    m.rule("a", m.input("a"), m.increment("x"));
    m.rule("b", m.input("b"), m.increment("x"));
    return m;
  }

  /** Each cycle is given by the letters of its high inputs, and shown as the rules that fired. */
  private static String trace(ScheduledModule module, String... cycles) {
    NetlistSimulator simulator = new NetlistSimulator(module.netlist());
    List<String> trace = new ArrayList<>();
    for (String letters : cycles) {
      Set<String> fired = simulator.cycle(Set.of(letters.split("")));
      trace.add(fired.isEmpty() ? "-" : String.join("+", fired));
    }
    return String.join(" ", trace);
  }
}
