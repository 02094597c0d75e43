package dev.gavel.verify.parameters;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.LoopShapes;
import dev.gavel.verilog.source.parse.VerilogParser.BinaryContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Describes all the turns of a loop at once, by one variable for its counter. */
final class Turns {
  private Turns() {}

  /**
   * A turn of a loop.
   *
   * @param scope in which the counter is bound, and known to be a value that it takes
   * @param ends holds if the loop comes nearer to its end with this turn
   */
  record Turn(Scope scope, Term ends) {}

  /** Returns null if the start, the test or the step is not static. */
  static @Nullable Turn any(LoopHeaderContext header, Binding counter, Scope outer) {
    Terms terms = outer.terms();
    Values values = new Values(outer.proof);
    String name = LoopShapes.counter(header);
    boolean exact = LoopShapes.bound(header) != null && LoopShapes.isAdditive(header);
    Term index = exact ? terms.variable(name) : outer.proof.domain.inexact(name, List.of());
    Function<Term, Sizer> at =
        value -> {
          Scope quiet = outer.muted();
          quiet.bind(name, counter.withValue(value));
          return new Sizer(quiet);
        };
    Sized first = new Sizer(outer.muted()).stored(header.first);
    Sized test = at.apply(index).size(header.expression());
    Sized step = at.apply(index).stored(header.next);
    if (!first.isStatic() || !test.isStatic() || !step.isStatic() || counter.type().real()) {
      return null;
    }
    Term start = values.stored(first, counter.type());
    Term next = values.stored(step, counter.type());
    List<Term> facts = new ArrayList<>();
    facts.add(reachable(index, start, next, counter.type()));
    facts.add(at.apply(start).truth(header.expression()).mayHold());
    facts.add(values.truth(test).mayHold());
    Term ends = at.apply(next).truth(header.expression()).mayFail();
    if (header.expression() instanceof BinaryContext comparison) {
      Term gap = gap(comparison, at.apply(index), values);
      Term nextGap = gap(comparison, at.apply(next), values);
      String operator = comparison.operator.getText();
      if (operator.equals("!=") && nextGap.minus(gap).abs().isNumber(1)) {
        // Steps of one cannot pass the end, if they lead towards it.
        Term sign = gap.minus(nextGap);
        facts.add(
            gap(comparison, at.apply(start), values)
                .times(sign)
                .atLeast(0)
                .implies(gap.times(sign).atLeast(0)));
      }
      Term nearer =
          switch (operator) {
            case "<", "<=" -> nextGap.lessThan(gap);
            case ">", ">=" -> gap.lessThan(nextGap);
            case "!=" -> nextGap.abs().lessThan(gap.abs());
            default -> terms.truth(false);
          };
      ends = ends.or(nearer);
    }
    Scope scope = outer.under(terms.all(facts));
    scope.bind(name, counter.withValue(index));
    return new Turn(scope, ends);
  }

  /** By how much the right side of a comparison exceeds the left. */
  private static Term gap(BinaryContext comparison, Sizer sizer, Values values) {
    Sized left = sizer.size(comparison.expression(0));
    Sized right = sizer.size(comparison.expression(1));
    Type context = left.type().join(right.type());
    return values.of(right, context).minus(values.of(left, context));
  }

  /** True of all values that repeated steps lead to from the start, and perhaps of others. */
  private static Term reachable(Term index, Term start, Term next, Type type) {
    Terms terms = index.terms();
    Term step = next.minus(index);
    Term turns = terms.variable("turn");
    Term two = terms.number(2);
    if (step.isNumber(1) || step.isNumber(-1)) {
      return index.minus(start).times(step).atLeast(0);
    } else if (!step.mentions(index)
        && step.variables().stream().allMatch(variable -> variable.id() < index.id())) {
      return terms.all(
          List.of(
              turns.atLeast(0),
              index.equalTo(start.plus(step.times(turns))),
              step.atLeast(0).choose(index.atLeast(start), index.atMost(start))));
    } else if (next.equals(index.times(2))) {
      return turns.atLeast(0).and(index.equalTo(start.times(turns.exp2())));
    }
    Term half = index.divide(two);
    boolean halves =
        next.equals(index.quotient(two))
            || next.equals(type.readAs(false, index).divide(two))
            || next.equals(half);
    if (halves) {
      return start
          .atLeast(0)
          .implies(turns.atLeast(0).and(index.equalTo(start.divide(turns.exp2()))));
    }
    return type.holds(index);
  }
}
