package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.ArrayValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;

/**
 * Finds the clocks and resets of a value for {@code clockOf} and {@code resetOf}, by trying it out.
 */
public final class WireProbe {
  private final Evaluator evaluator;
  private final GroundSolver solver;
  private final Children children;

  private WireProbe(Evaluator evaluator, GroundSolver solver, Children children) {
    this.evaluator = evaluator;
    this.solver = solver;
    this.children = children;
  }

  public static Wires of(
      Evaluator evaluator, GroundSolver solver, Children children, Type type, Thunk value) {
    WireProbe probe = new WireProbe(evaluator, solver, children);
    Evaluator.Captured<Wires> found = evaluator.capture(() -> probe.probe(type, value));
    return found.value().and(children.wires().of(evaluator.resolve(found.readiness(), false)));
  }

  private Wires probe(Type type, Thunk value) {
    if (BoundaryNames.CLOCK.equals(type.headName())) {
      return Wires.of(ClockValue.force(evaluator, value).clock(), null, here());
    } else if (BoundaryNames.RESET.equals(type.headName())) {
      Expr wire = ResetValue.force(evaluator, value).wire();
      return Wires.of(children.domains().clockOf(wire), wire, here());
    } else if (BoundaryNames.INOUT.equals(type.headName())) {
      InoutValue inout = InoutValue.force(evaluator, value);
      return Wires.of(inout.clock, inout.reset, here());
    } else if (Types.isFunction(type)) {
      return probe(type.arguments().get(1), evaluator.apply(value, Undefined.VALUE));
    } else if (type.is(PreludeTypes.ACTION_VALUE)) {
      Effects effects = new Effects("probe");
      Thunk result = evaluator.run(value, effects);
      return children.wires().of(effects.toAction()).and(probe(type.arguments().get(0), result));
    }
    Shape.Packed packed = children.packer().packed(type, evaluator.site());
    if (packed != null) {
      return children.wires().of(children.packer().pack(evaluator, packed, value));
    }
    return probeParts(type, value);
  }

  private Wires.Owner here() {
    return new Wires.Owner("this value", evaluator.site());
  }

  private Wires probeParts(Type type, Thunk value) {
    Wires wires = Wires.NONE;
    if (BoundaryNames.isVector(type) || type.is(PreludeTypes.ARRAY)) {
      Type element = type.arguments().get(type.arguments().size() - 1);
      int length = evaluator.force(value) instanceof ArrayValue array ? array.length() : 0;
      for (int i = 0; i < length; i++) {
        wires = wires.and(probe(element, evaluator.element(value, i)));
      }
    } else if (evaluator.packages().declarationOf(type) instanceof TypeDecl.Struct struct) {
      for (FieldDecl field : struct.fields()) {
        Scheme scheme = struct.schemeOf(field, type);
        if (scheme.isMonomorphic()) {
          Type member = solver.normalize(scheme.type());
          wires = wires.and(probe(member, evaluator.field(value, field.index())));
        }
      }
    } else if (evaluator.packages().declarationOf(type) instanceof TypeDecl.Union) {
      throw ElaborationFault.UNSUPPORTED.error(
          evaluator.site(), "the clock or reset of a value of type `" + type + "`");
    }
    return wires;
  }
}
