package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows procedural code to learn which bits are assigned on every path. */
final class Flow {
  /** The reads of bits that may not have been assigned by then. */
  private final List<Access> exposedReads = new ArrayList<>();

  /** What each open arm has assigned, the innermost first. */
  private final Deque<Map<Symbol, BitSet>> arms = new ArrayDeque<>();

  /** All those together. */
  private final Map<Symbol, BitSet> assigned = new HashMap<>();

  private int loops;

  /** {@code given} counts as assigned from the start. */
  Flow(List<Access> given, List<Step> steps) {
    arms.push(new HashMap<>());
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

  /** In a loop that is not unrolled, a varying index is taken to reach all that it can. */
  private void assign(Access access) {
    if ((access.exact() || loops > 0) && !isAssigned(access)) {
      BitSet bits = new BitSet();
      bits.set(access.low(), access.high() + 1);
      assign(access.symbol(), bits);
    }
  }

  private void assign(Symbol symbol, BitSet bits) {
    BitSet all = assigned.computeIfAbsent(symbol, unused -> new BitSet());
    bits.andNot(all);
    all.or(bits);
    arms.getFirst().computeIfAbsent(symbol, unused -> new BitSet()).or(bits);
  }

  private void run(List<Step> steps) {
    for (Step step : steps) {
      step.reads().stream().filter(read -> !isAssigned(read)).forEach(exposedReads::add);
      if (step instanceof Step.Write write) {
        write.targets().forEach(this::assign);
      } else if (step instanceof Step.Branch branch) {
        run(branch);
      }
    }
  }

  private void run(Step.Branch branch) {
    Map<Symbol, BitSet> common = null;
    loops += branch.loop() ? 1 : 0;
    for (List<Step> arm : branch.arms()) {
      arms.push(new HashMap<>());
      run(arm);
      Map<Symbol, BitSet> added = arms.pop();
      added.forEach((symbol, bits) -> assigned.getOrDefault(symbol, new BitSet()).andNot(bits));
      if (common != null) {
        common.keySet().retainAll(added.keySet());
        common.forEach((symbol, bits) -> bits.and(added.getOrDefault(symbol, bits)));
      } else {
        common = added;
      }
    }
    loops -= branch.loop() ? 1 : 0;
    if (common != null && branch.complete()) {
      common.forEach(this::assign);
    }
  }
}
