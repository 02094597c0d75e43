package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import dev.gavel.verilog.width.Wildcard;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The traps of case statements, and whether their labels cover every value. */
final class CaseTraps {
  /** Labels with wildcards are counted only for selectors up to this wide. */
  private static final int WIDEST_ENUMERATED = 16;

  private CaseTraps() {}

  static void check(Dataflow flow, Diagnostics findings) {
    flow.forEachStatement(
        statement -> {
          if (statement instanceof Code.Case choice) {
            checkLabels(choice, flow.unit(), findings);
          }
        });
    for (Activity activity : flow.unit().activities()) {
      Code.forEach(
          activity.kind() == Activity.Kind.CLOCKED ? activity.code() : List.of(),
          statement -> {
            if (statement instanceof Code.Case choice) {
              checkStates(choice, flow, findings);
            }
          });
    }
  }

  private static void checkLabels(Code.Case choice, Unit unit, Diagnostics findings) {
    if (choice.keyword().equals("casex")) {
      findings.warning(VerilogTrap.CASEX, choice.span());
    }
    Evaluator evaluator = new Evaluator();
    Typed selector = choice.selector();
    if (evaluator.valueOf(selector) != null) {
      // In case (1'b1) the labels are conditions.
      return;
    }
    // The context can give an operator's result more bits.
    Expression form = selector.expression();
    boolean fixed =
        !(form instanceof Expression.Binary
            || form instanceof Expression.Unary
            || form instanceof Expression.Conditional);
    Set<BigInteger> seen = new HashSet<>();
    List<Wildcard> patterns = new ArrayList<>();
    for (Typed label : labels(choice)) {
      BigInteger value = evaluator.valueOf(label);
      Origin origin = unit.originOf(label.expression());
      if (value == null || origin == null) {
        Optional.ofNullable(pattern(choice, label, evaluator)).ifPresent(patterns::add);
      } else if (fixed && value.bitLength() > selector.self().width()) {
        findings.warning(
            VerilogTrap.LABEL_RANGE, origin.span(), origin.text(), selector.self().width());
      } else if (!seen.add(value)
          || patterns.stream().anyMatch(earlier -> earlier.matches(value))) {
        findings.warning(VerilogTrap.REPEATED_LABEL, origin.span(), origin.text());
      }
    }
  }

  /** A state machine: its arms assign the selector, and nothing outside them leads elsewhere. */
  private static void checkStates(Code.Case choice, Dataflow flow, Diagnostics findings) {
    Access state = flow.access(choice.selector());
    if (state == null || isComplete(choice)) {
      return;
    }
    long steering =
        choice.bodies().stream()
            .map(body -> Dataflow.symbols(Step.allWrites(flow.steps(body, new ArrayList<>()))))
            .filter(written -> written.contains(state.symbol()))
            .count();
    if (steering > 1) {
      findings.warning(VerilogTrap.UNUSED_CODES, choice.span(), state.symbol().name());
    }
  }

  private static List<Typed> labels(Code.Case choice) {
    return choice.arms().stream().flatMap(arm -> arm.labels().stream()).toList();
  }

  private static @Nullable Wildcard pattern(Code.Case choice, Typed label, Evaluator evaluator) {
    Wildcard pattern = Wildcard.of(label, evaluator);
    return pattern != null && choice.keyword().equals("case") && pattern.free().signum() != 0
        ? null
        : pattern;
  }

  /** Whether some arm always runs. */
  static boolean isComplete(Code.Case choice) {
    if (choice.arms().stream().anyMatch(arm -> arm.labels().isEmpty())) {
      return true;
    }
    Evaluator evaluator = new Evaluator();
    Typed selector = choice.selector();
    int width = selector.self().width();
    if (evaluator.valueOf(selector) != null) {
      return labels(choice).stream()
          .anyMatch(label -> Objects.equals(evaluator.matches(selector, label), true));
    } else if (width > WIDEST_ENUMERATED) {
      return false;
    }
    ValueType own = new ValueType(width, selector.inContext().signed(), false);
    int mask = (1 << width) - 1;
    BitSet covered = new BitSet();
    for (Typed label : labels(choice)) {
      Wildcard pattern = pattern(choice, label, evaluator);
      if (pattern != null) {
        int free = pattern.free().intValue() & mask;
        int some = free;
        do {
          int value = (pattern.fixed().intValue() & mask) | some;
          if (pattern.matches(Evaluator.wrap(BigInteger.valueOf(value), own))) {
            covered.set(value);
          }
          some = (some - 1) & free;
        } while (some != free);
      }
    }
    return covered.nextClearBit(0) > mask;
  }
}
