package dev.gavel.frontend.solve;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;

/**
 * A type that an instance defines, {@code SizeOf#(t)} or an associated type, restated as a proviso.
 *
 * @param result the argument of {@code proviso} that the type stands for
 */
record Projection(Predicate proviso, Type result) {
  static boolean isProjection(Type type) {
    return Types.isAssociated(type) || TypeFunction.of(type) == TypeFunction.SIZE_OF;
  }

  /** Replaces each projection by a new inference variable, and adds the proviso that defines it. */
  static Type eliminate(Type type, Solver solver, List<Predicate> provisos) {
    if (type instanceof Type.Alias alias) {
      return new Type.Alias(
          alias.synonym(), alias.written(), eliminate(alias.expansion(), solver, provisos));
    }
    if (!(type instanceof Type.App app)) {
      return type;
    }
    Type inner =
        new Type.App(
            eliminate(app.function(), solver, provisos),
            eliminate(app.argument(), solver, provisos));
    if (!isProjection(type)) {
      return inner;
    }
    Projection projection = of(inner, solver);
    provisos.add(projection.proviso());
    return projection.result();
  }

  static Predicate eliminate(Predicate predicate, Solver solver, List<Predicate> provisos) {
    List<Type> arguments = new ArrayList<>();
    for (Type argument : predicate.arguments()) {
      arguments.add(eliminate(argument, solver, provisos));
    }
    return new Predicate(predicate.className(), arguments);
  }

  /** Fills the class's other parameters with new inference variables. */
  static Projection of(Type application, Solver solver) {
    List<Type> given = application.arguments();
    if (!(solver.packages().declarationOf(application) instanceof TypeDecl.Associated associated)) {
      Type width = solver.unifier().fresh(Kind.Base.NUMERIC, "size", Integer.MAX_VALUE);
      return new Projection(Predicate.of(Predicate.BITS, given.get(0), width), width);
    }
    List<Type> arguments = new ArrayList<>();
    Type result = application;
    for (Type.Var parameter : solver.packages().typeClass(associated.owner()).parameters()) {
      int position = associated.parameters().indexOf(parameter);
      arguments.add(
          position >= 0
              ? given.get(position)
              : solver.unifier().fresh(parameter.kind(), parameter.name(), Integer.MAX_VALUE));
      if (parameter.equals(associated.result())) {
        result = arguments.get(arguments.size() - 1);
      }
    }
    return new Projection(new Predicate(associated.owner(), arguments), result);
  }
}
