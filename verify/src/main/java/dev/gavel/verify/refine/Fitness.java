package dev.gavel.verify.refine;

import dev.gavel.ir.diag.RefinementFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Transition;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Unsupported;
import dev.gavel.verify.refine.symbolic.Conditions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks without which a question of refinement makes no sense. */
final class Fitness {
  private record Clash(Move move, Step.Call first, Step.Call second) {}

  private Fitness() {}

  static void requireSameInterface(Machine impl, Machine spec) {
    String difference = difference(impl, spec);
    difference = difference != null ? difference : difference(spec, impl);
    if (difference != null) {
      throw RefinementFault.INTERFACES_DIFFER.error(
          impl.design().span(), impl.name(), spec.name(), difference);
    }
  }

  private static @Nullable String difference(Machine one, Machine other) {
    for (Move method : one.methods()) {
      Move namesake = other.findMethod(method.name());
      if (namesake == null) {
        return "only `" + one.name() + "` has a method `" + method.name() + "`";
      }
      if (!shape(method.step()).equals(shape(namesake.step()))) {
        return "their methods `" + method.name() + "` have different types";
      }
    }
    return null;
  }

  private static List<Object> shape(Step method) {
    List<ValueType> arguments = method.arguments().stream().map(Step.Value::type).toList();
    ValueType result = method.result() == null ? new ValueType.Bits(0) : method.result().type();
    return List.of(method.kind(), arguments, result);
  }

  /** No scheduler runs here, so this is what refuses a rule that writes one register twice. */
  static void requireWholeActions(Machine machine, Budget budget) {
    Exprs exprs = machine.design().exprs();
    List<Clash> clashes = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    for (Move move : machine.moves()) {
      Map<Integer, List<Step.Call>> byElement = new LinkedHashMap<>();
      for (Step.Call call : move.step().calls()) {
        List<Step.Call> earlier =
            byElement.computeIfAbsent(call.callee().element().index(), unused -> new ArrayList<>());
        for (Step.Call other : earlier) {
          budget.checkTime();
          if (!other.callee().relationTo(call.callee()).allowsOneRule()
              && !areOpposed(other.conditions(), call.conditions(), exprs)) {
            Expr both = exprs.and(exprs.allOf(other.conditions()), exprs.allOf(call.conditions()));
            Expr fires = exprs.and(move.step().guard(), move.step().implicitCondition());
            clashes.add(new Clash(move, other, call));
            conditions.add(Transition.read(machine.design(), exprs.and(fires, both)));
          }
        }
        earlier.add(call);
      }
    }
    int found = Conditions.firstPossible(conditions, budget);
    if (found >= 0) {
      Clash clash = clashes.get(found);
      throw new Unsupported(
          RefinementFault.CALLS_CLASH
              .at(
                  Severity.ERROR,
                  clash.move.step().span(),
                  clash.move + " of `" + machine.name() + "`",
                  clash.first.callee(),
                  clash.second.callee())
              .withNote(clash.first.span(), "one call")
              .withNote(clash.second.span(), "the other"));
    }
  }

  /** The arms of one {@code if} need no solver. */
  private static boolean areOpposed(List<Expr> one, List<Expr> other, Exprs exprs) {
    return one.stream().map(exprs::not).anyMatch(other::contains);
  }
}
