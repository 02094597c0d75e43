package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers elaboration's questions about types that are fully known. */
public final class GroundSolver {
  /**
   * How a list of provisos holds.
   *
   * @param types what the provisos make of each variable that was asked about, in order
   * @param dictionaries one closed expression for each proviso that is not numeric
   */
  public record Solution(List<Type> types, List<Core> dictionaries) {}

  /** The {@code Bits} dictionary of a type, and its width. */
  public record BitsInstance(Core dictionary, int width) {}

  private final InstanceIndex instances;
  private final Map<Type, Optional<BitsInstance>> bitsByType = new HashMap<>();

  public GroundSolver(Packages packages) {
    instances = new InstanceIndex(packages);
  }

  /** Returns null if the provisos do not hold, or do not determine every variable. */
  public @Nullable Solution solve(List<Type.Var> variables, List<Predicate> provisos) {
    Solver solver = new Solver(instances, new Unifier());
    List<Type> metas = solver.unifier().freshFor(variables);
    Map<Type.Var, Type> bindings = Types.bind(variables, metas);
    List<Wanted> wanteds = new ArrayList<>();
    for (Predicate proviso : provisos) {
      wanteds.add(new Wanted(proviso.substitute(bindings), Givens.NONE, Span.NONE));
    }
    if (!solver.solve(wanteds).isEmpty()) {
      return null;
    }
    List<Type> types = new ArrayList<>();
    for (Type meta : metas) {
      if (Types.hasMetas(meta)) {
        return null;
      }
      types.add(normalize(meta));
    }
    List<Core> dictionaries = new ArrayList<>();
    for (Wanted wanted : wanteds) {
      if (!wanted.predicate().isNumeric()) {
        dictionaries.add(solver.dictionary(wanted));
      }
    }
    return new Solution(types, dictionaries);
  }

  /** Returns null if {@code type} is not in {@code Bits}. */
  public @Nullable BitsInstance bits(Type type) {
    Optional<BitsInstance> known = bitsByType.get(type);
    if (known == null) {
      Type.Var width = new Type.Var("$width", 0, Kind.Base.NUMERIC);
      Solution solution = solve(List.of(width), List.of(Predicate.of(Predicate.BITS, type, width)));
      known =
          solution != null
                  && solution.types().get(0) instanceof Type.Num number
                  && number.value().bitLength() < Integer.SIZE
              ? Optional.of(
                  new BitsInstance(solution.dictionaries().get(0), number.value().intValue()))
              : Optional.empty();
      bitsByType.put(type, known);
    }
    return known.orElse(null);
  }

  /** Evaluates every type function, {@code SizeOf} included. One that has no value stays. */
  public Type normalize(Type type) {
    Type resolved = type.resolve();
    if (!(resolved instanceof Type.App app)) {
      return resolved;
    }
    Type function = normalize(app.function());
    Type argument = normalize(app.argument());
    if (function instanceof Type.Con con
        && TypeFunction.named(con.name()) == TypeFunction.SIZE_OF) {
      BitsInstance instance = Types.isGround(argument) ? bits(argument) : null;
      if (instance != null) {
        return Types.number(instance.width());
      }
    }
    if (Types.isAssociated(app) && Types.isGround(app)) {
      Solver solver = new Solver(instances, new Unifier());
      Projection projection = Projection.of(new Type.App(function, argument), solver);
      if (solver
          .solve(List.of(new Wanted(projection.proviso(), Givens.NONE, Span.NONE)))
          .isEmpty()) {
        return normalize(projection.result());
      }
    }
    return Types.rebuilt(app, function, argument);
  }
}
