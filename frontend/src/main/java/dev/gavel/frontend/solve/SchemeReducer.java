package dev.gavel.frontend.solve;

import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Simplifies a declared type by solving its provisos as far as they go with its variables unknown,
 * and quantifying what is left. See {@link ReducedScheme}.
 */
final class SchemeReducer {
  private final Solver solver;
  private final Unifier unifier;
  private final Givens outer;
  private final boolean isTopLevel;

  SchemeReducer(Solver solver, Givens outer, boolean isTopLevel) {
    this.solver = solver;
    this.unifier = solver.unifier();
    this.outer = outer;
    this.isTopLevel = isTopLevel;
  }

  ReducedScheme reduce(Scheme declared) {
    ReducedScheme unchanged = new ReducedScheme(declared, Map.of());
    if (hasMetas(declared)) {
      return unchanged;
    }
    int mark = unifier.mark();
    try {
      List<Type> metas = unifier.freshFor(declared.variables());
      Scheme open = declared.instantiate(metas);
      List<Predicate> provisos = new ArrayList<>();
      for (Predicate proviso : open.provisos()) {
        provisos.add(Projection.eliminate(proviso, solver, provisos));
      }
      Type type = Projection.eliminate(open.type(), solver, provisos);
      List<Wanted> wanteds = new ArrayList<>();
      for (Predicate proviso : provisos) {
        wanteds.add(new Wanted(proviso, outer, Span.NONE));
      }
      if (wanteds.isEmpty()) {
        return unchanged;
      }
      List<Wanted> residue = solver.solve(wanteds);
      for (Wanted wanted : residue) {
        if (wanted.isRefuted()) {
          // Each use will report it, in the terms in which it was written.
          return unchanged;
        }
      }
      return quantify(declared.variables(), metas, residue, type);
    } catch (CompileError endless) {
      // The search may well end once the variables are known.
      return unchanged;
    } finally {
      unifier.rollback(mark);
    }
  }

  private static boolean hasMetas(Scheme scheme) {
    for (Predicate proviso : scheme.provisos()) {
      if (!proviso.metas().isEmpty()) {
        return true;
      }
    }
    return Types.hasMetas(scheme.type());
  }

  private ReducedScheme quantify(
      List<Type.Var> declared, List<Type> metas, List<Wanted> residue, Type type) {
    Set<Type.Var> kept = new LinkedHashSet<>();
    for (int i = 0; i < declared.size(); i++) {
      if (metas.get(i).resolve() instanceof Type.Meta meta) {
        unifier.force(meta, declared.get(i));
        kept.add(declared.get(i));
      }
    }
    Set<Type.Meta> introduced = new LinkedHashSet<>();
    Types.addMetas(type, introduced);
    for (Type meta : metas) {
      Types.addMetas(meta, introduced);
    }
    for (Wanted wanted : residue) {
      introduced.addAll(wanted.written().metas());
    }
    for (Type.Meta meta : introduced) {
      String name = meta.toString();
      Type.Var variable =
          isTopLevel
              ? new Type.Var(name, 0, meta.kind())
              : unifier.freshVariable(name, meta.kind());
      unifier.force(meta, variable);
      kept.add(variable);
    }
    Set<Predicate> provisos = new LinkedHashSet<>();
    for (Wanted wanted : residue) {
      provisos.add(wanted.predicate());
    }
    Map<Type.Var, Type> determined = new LinkedHashMap<>();
    for (int i = 0; i < declared.size(); i++) {
      if (!kept.contains(declared.get(i))) {
        determined.put(declared.get(i), Types.zonk(metas.get(i)));
      }
    }
    Scheme all =
        Scheme.quantify(new ArrayList<>(provisos), Types.substitute(type, Map.of()), List.of());
    Set<Type.Var> ordered = new LinkedHashSet<>(all.variables());
    ordered.retainAll(kept);
    ordered.addAll(kept);
    return new ReducedScheme(
        new Scheme(new ArrayList<>(ordered), all.provisos(), all.type()), determined);
  }
}
