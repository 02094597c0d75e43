package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Step;
import dev.gavel.verilog.elaborate.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows procedural code to learn which bits are assigned on every path. */
final class Flow {
  /** The reads of bits that may not have been assigned by then. */
  private final List<Access> exposedReads = new ArrayList<>();

  private Map<Symbol, BitSet> assigned = new HashMap<>();

  /** {@code given} counts as assigned from the start. */
  Flow(List<Access> given, List<Step> steps) {
    given.forEach(this::assign);
    run(steps);
  }

  List<Access> exposedReads() {
    return exposedReads;
  }

  boolean isAssigned(Access access) {
    BitSet bits = assigned.get(access.symbol());
    return bits != null && bits.nextClearBit(access.low()) > access.high();
  }

  private void assign(Access access) {
    BitSet bits = new BitSet();
    bits.set(access.low(), access.high() + 1);
    bits.or(assigned.getOrDefault(access.symbol(), bits));
    assigned.put(access.symbol(), bits);
  }

  private void run(List<Step> steps) {
    for (Step step : steps) {
      step.reads().stream().filter(read -> !isAssigned(read)).forEach(exposedReads::add);
      if (step instanceof Step.Write write) {
        write.targets().forEach(this::assign);
      } else if (step instanceof Step.Branch branch) {
        Map<Symbol, BitSet> before = assigned;
        Map<Symbol, BitSet> common = branch.complete() && !branch.arms().isEmpty() ? null : before;
        for (List<Step> arm : branch.arms()) {
          assigned = new HashMap<>(before);
          run(arm);
          common = common == null ? assigned : intersect(common, assigned);
        }
        assigned = common == null ? before : common;
      }
    }
  }

  private static Map<Symbol, BitSet> intersect(
      Map<Symbol, BitSet> left, Map<Symbol, BitSet> right) {
    Map<Symbol, BitSet> common = new HashMap<>();
    left.forEach(
        (symbol, bits) -> {
          BitSet both = (BitSet) bits.clone();
          both.and(right.getOrDefault(symbol, new BitSet()));
          common.put(symbol, both);
        });
    return common;
  }
}
