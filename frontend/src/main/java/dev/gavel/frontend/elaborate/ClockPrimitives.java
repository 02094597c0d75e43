package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Children;
import dev.gavel.frontend.boundary.ClockValue;
import dev.gavel.frontend.boundary.ResetValue;
import dev.gavel.frontend.boundary.WireProbe;
import dev.gavel.frontend.boundary.Wires;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The primitives that make and compare clocks and resets. */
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
      case "primNoClock" -> new ClockValue(ClockValue.none(call.exprs()));
      case "primNoReset" -> new ResetValue(null);
      case "primClockOf" ->
          new ClockValue(
              wires(call).clock(ClockValue.none(call.exprs()), "this value", call.site()));
      case "primResetOf" -> {
        List<Expr> resets = wires(call).resets();
        yield new ResetValue(resets.isEmpty() ? null : resets.get(0));
      }
      case "primClockEq" -> evaluator.bool(clock(call, 0).equals(clock(call, 1)));
      case "primSameFamily" -> evaluator.bool(clock(call, 0).domain() == clock(call, 1).domain());
      case "primIsAncestor" -> evaluator.bool(isAncestor(call));
      case "primResetEq" -> evaluator.bool(Objects.equals(reset(call, 0), reset(call, 1)));
      case "primIsResetAsserted" -> {
        Expr wire = reset(call, 0);
        yield wire == null ? evaluator.bool(false) : evaluator.bool(call.exprs().not(wire));
      }
      default -> null;
    };
  }

  /** Clocks record their family but not their descent, which settles only the plain cases. */
  private static boolean isAncestor(PrimitiveCall call) {
    Clock first = clock(call, 0);
    Clock second = clock(call, 1);
    if (first.domain() == second.domain() && !first.equals(second)) {
      throw ElaborationFault.UNSUPPORTED.error(call.site(), "`isAncestor` within a clock family");
    }
    return first.equals(second);
  }

  private Wires wires(PrimitiveCall call) {
    return WireProbe.of(call.evaluator(), solver, children, call.type(0), call.argument(0));
  }

  private static Clock clock(PrimitiveCall call, int index) {
    return ClockValue.read(call.evaluator(), call.argument(index));
  }

  private static @Nullable Expr reset(PrimitiveCall call, int index) {
    return ResetValue.read(call.evaluator(), call.argument(index));
  }
}
