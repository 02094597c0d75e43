package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns values into the bits on a port and back, with their types' {@code Bits} instances. */
final class Packer {
  private final GroundSolver solver;
  private final Limits limits;
  private final Map<Type, Thunk> dictionaries = new HashMap<>();

  Packer(GroundSolver solver, Limits limits) {
    this.solver = solver;
    this.limits = limits;
  }

  /** Returns null if {@code type} is not in Bits, and blames {@code place} if it is too wide. */
  Shape.@Nullable Packed packed(Type type, Span place) {
    GroundSolver.BitsInstance bits = solver.bits(type);
    BigInteger width = bits == null ? hugeWidth(type) : BigInteger.valueOf(bits.width());
    return width == null
        ? null
        : new Shape.Packed(type, limits.width(width, "bits", place), List.of());
  }

  /** The solver's own answer stops at the widths that an int can hold. */
  private @Nullable BigInteger hugeWidth(Type type) {
    Type.Var width = new Type.Var("width", 0, Kind.Base.NUMERIC);
    GroundSolver.Solution solution =
        solver.solve(List.of(width), List.of(Predicate.of(Predicate.BITS, type, width)));
    return solution != null && solution.types().get(0) instanceof Type.Num number
        ? number.value()
        : null;
  }

  Expr pack(Evaluator evaluator, Shape.Packed packed, Thunk value) {
    Thunk bits =
        packed.type().is(PreludeTypes.BIT)
            ? value
            : evaluator.apply(method(evaluator, packed.type(), BoundaryNames.PACK), value);
    return evaluator.bits(bits, packed.width());
  }

  Value unpack(Evaluator evaluator, Shape.Packed packed, Expr bits) {
    Value value = new BitsValue(bits);
    return packed.type().is(PreludeTypes.BIT)
        ? value
        : evaluator.apply(method(evaluator, packed.type(), BoundaryNames.UNPACK), value);
  }

  Thunk unpackLazily(Evaluator evaluator, Shape.Packed packed, Expr bits) {
    return evaluator.defer(() -> unpack(evaluator, packed, bits));
  }

  private Thunk method(Evaluator evaluator, Type type, String name) {
    Thunk dictionary = dictionaries.get(type);
    if (dictionary == null) {
      dictionary = evaluator.closed(Objects.requireNonNull(solver.bits(type)).dictionary());
      dictionaries.put(type, dictionary);
    }
    FieldDecl method = evaluator.packages().typeClass(Predicate.BITS).method(name);
    return evaluator.field(dictionary, Objects.requireNonNull(method).index());
  }
}
