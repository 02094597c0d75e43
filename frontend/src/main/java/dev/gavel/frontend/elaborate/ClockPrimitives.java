package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Children;
import dev.gavel.frontend.boundary.ClockValue;
import dev.gavel.frontend.boundary.ResetValue;
import dev.gavel.frontend.boundary.WireProbe;
import dev.gavel.frontend.boundary.Wires;
import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The primitives that make and compare clocks and resets, and that connect inouts. */
final class ClockPrimitives implements Primitives {
  private final GroundSolver solver;
  private final Children children;

  ClockPrimitives(GroundSolver solver, Children children) {
    this.solver = solver;
    this.children = children;
  }

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    Evaluator evaluator = call.evaluator();
    return switch (call.name()) {
      case "primNoClock" -> new ClockValue(Clock.none(call.exprs()));
      case "primMakeDisabledClock" ->
          new ClockValue(
              new Clock(
                  children.domains().newDomain(),
                  call.exprs().bool(false),
                  call.exprs().bool(true)));
      case "primNoReset" -> new ResetValue(null);
      case "primClockOf" -> {
        Wires wires = wires(call);
        if (wires.mixesDomains()) {
          evaluator
              .diagnostics()
              .warning(ElaborationFault.SEVERAL_CLOCK_DOMAINS, call.site(), "this value");
        }
        yield new ClockValue(wires.clockOr(Clock.none(call.exprs())));
      }
      case "primResetOf" -> {
        List<Expr> resets = wires(call).resets();
        yield new ResetValue(resets.isEmpty() ? null : resets.get(0));
      }
      case "primClocksOf" ->
          ArrayValue.of(wires(call).clocks().stream().map(ClockValue::new).toList());
      case "primResetsOf" ->
          ArrayValue.of(wires(call).resets().stream().map(ResetValue::new).toList());
      case "primClockEq" -> evaluator.bool(clock(call, 0).equals(clock(call, 1)));
      case "primSameFamily" -> evaluator.bool(clock(call, 0).domain() == clock(call, 1).domain());
      case "primIsAncestor" ->
          evaluator.bool(children.domains().isAncestor(clock(call, 0), clock(call, 1)));
      case "primConnectInouts" -> connectInouts(call);
      case "primResetEq" -> evaluator.bool(Objects.equals(reset(call, 0), reset(call, 1)));
      default -> null;
    };
  }

  private Value connectInouts(PrimitiveCall call) {
    Span site = call.site();
    return new ModuleValue(
        new Step.Effect(
            () -> {
              children.inouts().link(call.argument(0), call.argument(1), site);
              return StructValue.UNIT;
            }));
  }

  private Wires wires(PrimitiveCall call) {
    return WireProbe.of(call.evaluator(), solver, children, call.type(0), call.argument(0));
  }

  private static Clock clock(PrimitiveCall call, int index) {
    return ClockValue.force(call.evaluator(), call.argument(index)).clock();
  }

  private static @Nullable Expr reset(PrimitiveCall call, int index) {
    return ResetValue.force(call.evaluator(), call.argument(index)).wire();
  }
}
