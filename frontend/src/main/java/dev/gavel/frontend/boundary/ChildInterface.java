package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.Budget;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.FunctionValue;
import dev.gavel.frontend.eval.MethodRead;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the interface through which a parent calls the methods of one instance. */
final class ChildInterface {
  private static final Thunk[] NO_ARGUMENTS = {};

  private final Child child;
  private final Map<String, InoutValue> inouts;
  private final Packer packer;

  private ChildInterface(Child child, Map<String, InoutValue> inouts, Packer packer) {
    this.child = child;
    this.inouts = inouts;
    this.packer = packer;
  }

  static Thunk of(Child child, Map<String, InoutValue> inouts, Packer packer) {
    return new ChildInterface(child, inouts, packer).member(child.blueprint().type.provided());
  }

  private Thunk member(Shape shape) {
    if (shape instanceof Shape.Group group) {
      Thunk[] members = new Thunk[group.members().size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = member(group.members().get(i));
      }
      return group.isVector() ? ArrayValue.of(members) : new StructValue(members);
    } else if (shape instanceof Shape.Clock clock) {
      return new ClockValue(Objects.requireNonNull(child.clocks().get(clock.place().name())));
    } else if (shape instanceof Shape.Inout inout) {
      return Objects.requireNonNull(inouts.get(inout.place().name()));
    } else if (shape instanceof Shape.Reset reset) {
      return new ResetValue(child.resets().get(reset.place().name()));
    }
    Shape.Method method = (Shape.Method) shape;
    if (!method.arguments().isEmpty()) {
      return new FunctionValue(method.arguments().size()) {
        @Override
        protected Value invoke(Evaluator evaluator, Thunk[] arguments) {
          return call(evaluator, method, arguments);
        }
      };
    }
    if (method.kind() != MethodSignature.Kind.VALUE) {
      return new MethodAction(method, NO_ARGUMENTS, Span.NONE);
    }
    return new MethodRead(new MethodRef(child.name(), method.place().name())) {
      @Override
      protected Value compute(Evaluator evaluator) {
        return call(evaluator, method, NO_ARGUMENTS);
      }
    };
  }

  private Value call(Evaluator evaluator, Shape.Method method, Thunk[] arguments) {
    Shape.Packed result = method.result();
    if (result == null || method.kind() != MethodSignature.Kind.VALUE) {
      return new MethodAction(method, arguments, evaluator.site());
    }
    MethodRef called = requireReady(evaluator, method);
    evaluator.exprs().callSites().note(called, evaluator.site());
    Expr bits = evaluator.exprs().call(called, pack(evaluator, method, arguments), result.width());
    return packer.unpack(evaluator, result, bits);
  }

  private MethodRef requireReady(Evaluator evaluator, Shape.Method method) {
    MethodRef called = new MethodRef(child.name(), method.place().name());
    if (signatureOf(method).ready() != null
        && !child.blueprint().type.signature().provedReady().contains(called.method())) {
      evaluator.require(evaluator.exprs().ready(called));
    }
    return called;
  }

  private MethodSignature signatureOf(Shape.Method method) {
    return child.blueprint().type.method(method.place().name());
  }

  private List<Expr> pack(Evaluator evaluator, Shape.Method method, Thunk[] arguments) {
    List<Expr> packed = new ArrayList<>(arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      packed.add(packer.pack(evaluator, method.arguments().get(i), arguments[i]));
    }
    return List.copyOf(packed);
  }

  /** A call of an Action or ActionValue method. */
  private final class MethodAction extends ActionValue {
    private final Shape.Method method;
    private final Thunk[] arguments;
    private final Span site;

    MethodAction(Shape.Method method, Thunk[] arguments, Span site) {
      this.method = method;
      this.arguments = arguments;
      this.site = site;
    }

    @Override
    protected Thunk run(Evaluator evaluator, Effects effects) {
      MethodRef called = requireReady(evaluator, method);
      evaluator.budget().spend(Budget.UNITS_PER_STEP / 2);
      Clock clock = child.clockOf(signatureOf(method));
      evaluator.require(clock == null ? evaluator.exprs().bool(false) : clock.gate());
      Span outer = evaluator.moveTo(site);
      List<Expr> pinned = new ArrayList<>(arguments.length);
      for (Expr argument : pack(evaluator, method, arguments)) {
        // A don't-care keeps its pattern when it is multiplexed with another call's argument.
        pinned.add(evaluator.exprs().pin(argument));
      }
      effects.add(new Action.Call(called, List.copyOf(pinned), evaluator.site()));
      evaluator.returnTo(outer);
      Shape.Packed result = method.result();
      return result == null
          ? StructValue.UNIT
          : packer.unpackLazily(
              evaluator, result, evaluator.exprs().result(called, result.width()));
    }
  }
}
