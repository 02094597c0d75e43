package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.UnionValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.SchedulePragma;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The primitives that make modules and rules, as {@code ModulePrimitives.bsvi} declares them. */
final class ModulePrimitives {
  /** The first constructor of {@code List}; the other holds a head and a tail. */
  private static final int NIL = 0;

  private ModulePrimitives() {}

  /** Returns null for any other primitive. */
  static @Nullable Value call(PrimitiveCall call) {
    Step step = step(call);
    if (step != null) {
      return new ModuleValue(step);
    }
    RulesValue.Form form = rules(call);
    if (form != null) {
      return new RulesValue(form);
    }
    return switch (call.name()) {
      case "primNameElement" ->
          ifModule(
              call, 1, body -> new Step.Named(number(call, 0), call.site(), call.type(1), body));
      case "primNameIteration" ->
          ifModule(call, 1, body -> new Step.Iteration(number(call, 0), body));
      case "primNameBinding" ->
          ifModule(
              call,
              2,
              body -> new Step.Named(string(call, 1), call.position(0), call.type(1), body));
      default -> null;
    };
  }

  private static @Nullable Step step(PrimitiveCall call) {
    return switch (call.name()) {
      case "primModuleReturn" -> new Step.Return(call.argument(0));
      case "primModuleBind" -> new Step.Bind(call.argument(0), call.argument(1));
      case "primModuleFix" -> new Step.Fix(call.argument(0), call.site());
      case "primAddRules" -> new Step.AddRules(call.argument(0), call.site());
      case "primModuleNamed" ->
          new Step.Named(string(call, 1), call.position(0), call.type(0), call.argument(2));
      case "primModuleAttribute" -> new Step.Attributed(attribute(call), call.argument(3));
      case "primWithClock" -> new Step.WithClock(call.argument(0), call.argument(1));
      case "primWithReset" -> new Step.WithReset(call.argument(0), call.argument(1));
      case "primCurrentClock" -> new Step.CurrentClock();
      case "primCurrentReset" -> new Step.CurrentReset();
      default -> null;
    };
  }

  private static RulesValue.@Nullable Form rules(PrimitiveCall call) {
    return switch (call.name()) {
      case "primEmptyRules" -> new RulesValue.Empty();
      case "primRule" ->
          new RulesValue.Single(
              string(call, 1),
              call.position(0),
              !(call.force(0) instanceof Scalar.OfPosition at && at.get().isInUserSource()),
              call.argument(2),
              call.argument(3));
      case "primRulesAttribute" -> new RulesValue.Attributed(attribute(call), call.argument(3));
      case "primRBlockJoin" -> new RulesValue.Siblings(call.argument(0), call.argument(1));
      case "primRJoin" -> join(call, null);
      case "primRJoinSteps" ->
          new RulesValue.Join(
              elements(call.evaluator(), call.argument(0)),
              SchedulePragma.Kind.TRUSTED_EXCLUSIVE,
              call.site());
      case "primRJoinPreempts" -> join(call, SchedulePragma.Kind.PREEMPTS);
      case "primRJoinDescendingUrgency" -> join(call, SchedulePragma.Kind.DESCENDING_URGENCY);
      case "primRJoinMutuallyExclusive" -> join(call, SchedulePragma.Kind.MUTUALLY_EXCLUSIVE);
      case "primRJoinConflictFree" -> join(call, SchedulePragma.Kind.CONFLICT_FREE);
      case "primRJoinExecutionOrder" -> join(call, SchedulePragma.Kind.EXECUTION_ORDER);
      default -> null;
    };
  }

  private static RulesValue.Form join(PrimitiveCall call, SchedulePragma.@Nullable Kind relation) {
    return new RulesValue.Join(List.of(call.argument(0), call.argument(1)), relation, call.site());
  }

  private static List<Thunk> elements(Evaluator evaluator, Thunk list) {
    List<Thunk> elements = new ArrayList<>();
    Thunk rest = list;
    while (evaluator.force(rest) instanceof UnionValue.Known cell) {
      if (cell.index() == NIL) {
        return elements;
      }
      elements.add(evaluator.field(cell.payload(), 0));
      rest = evaluator.field(cell.payload(), 1);
    }
    throw ElaborationFault.DYNAMIC_RULES.error(evaluator.site());
  }

  /** Wraps an argument that is a Module, and returns one of any other monad as it is. */
  private static Value ifModule(PrimitiveCall call, int index, Function<Value, Step> wrap) {
    Value computation = call.force(index);
    return computation instanceof ModuleValue
        ? new ModuleValue(wrap.apply(computation))
        : computation;
  }

  private static String number(PrimitiveCall call, int index) {
    return call.evaluator().integer(call.argument(index)).toString();
  }

  private static Attribute attribute(PrimitiveCall call) {
    return new Attribute(string(call, 1), string(call, 2), call.position(0));
  }

  private static String string(PrimitiveCall call, int index) {
    return call.evaluator().string(call.argument(index));
  }
}
