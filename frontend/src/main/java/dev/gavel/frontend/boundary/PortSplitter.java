package dev.gavel.frontend.boundary;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds how a method's argument or result is spread over ports, from its {@code SplitPorts}. */
final class PortSplitter {
  private static final Type.Var PORTS = new Type.Var("ports", 0, Kind.Base.VALUE);

  private record Slice(int offset, int width) {}

  private final Evaluator evaluator;
  private final GroundSolver solver;

  PortSplitter(Evaluator evaluator, GroundSolver solver) {
    this.evaluator = evaluator;
    this.solver = solver;
  }

  /** Returns null for a type that takes the one port {@code base}, as most do, or has no bits. */
  Shape.@Nullable Packed split(Type type, String base, Span span) {
    GroundSolver.Solution instance =
        solver.solve(List.of(PORTS), List.of(Predicate.of(BoundaryNames.SPLIT_PORTS, type, PORTS)));
    if (instance == null || instance.types().get(0).equals(applied(BoundaryNames.PORT, type))) {
      return null;
    }
    Type ports = instance.types().get(0);
    Type whole = applied(BoundaryNames.SPLIT, type);
    GroundSolver.BitsInstance bits = solver.bits(whole);
    if (bits == null) {
      return null;
    }
    List<Slice> slices = new ArrayList<>();
    addSlices(ports, 0, slices);

    Core function =
        Core.applyTypes(new Core.Global(BoundaryNames.PORT_NAMES, span), List.of(type, ports));
    List<Core> arguments =
        List.of(
            instance.dictionaries().get(0),
            new Core.StringLiteral(base),
            new Core.Undefined(type, span));
    List<String> names =
        evaluator
            .string(evaluator.closed(new Core.Apply(function, arguments, span)))
            .lines()
            .toList();
    if (names.size() != slices.size()) {
      throw DeclarationFault.PORT_NAME_COUNT.error(span, base, slices.size(), names.size());
    }
    List<Port.Part> parts = new ArrayList<>();
    for (int i = 0; i < slices.size(); i++) {
      if (slices.get(i).width() > 0) {
        parts.add(new Port.Part(names.get(i), slices.get(i).offset(), slices.get(i).width()));
      }
    }
    return new Shape.Packed(whole, bits.width(), List.copyOf(parts));
  }

  private Type applied(QualifiedName name, Type argument) {
    return Types.apply(evaluator.packages().type(name).constructor(), argument);
  }

  /** Adds the ports in the order of their names, each where {@code pack} puts it. */
  private void addSlices(Type ports, int offset, List<Slice> slices) {
    List<Type> arguments = ports.arguments();
    if (ports.is(PreludeTypes.PAIR)) {
      addSlices(arguments.get(0), offset + width(arguments.get(1)), slices);
      addSlices(arguments.get(1), offset, slices);
    } else if (BoundaryNames.isVector(ports) && arguments.get(0) instanceof Type.Num length) {
      for (int i = 0; i < length.value().intValue(); i++) {
        addSlices(arguments.get(1), offset + i * width(arguments.get(1)), slices);
      }
    } else if (!ports.is(PreludeTypes.VOID)) {
      slices.add(new Slice(offset, width(ports)));
    }
  }

  private int width(Type type) {
    return Objects.requireNonNull(solver.bits(type)).width();
  }
}
