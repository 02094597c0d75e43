package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a definition without a signature as polymorphic as its body allows. */
final class Generaliser {
  private final Inference inference;
  private final Type type;
  private final int start;

  /** {@code start} is the time, by {@link Constraints#now}, at which the definition began. */
  Generaliser(Inference inference, Type type, int start) {
    this.inference = inference;
    this.type = type;
    this.start = start;
  }

  /**
   * Makes a quantified variable of each that nothing outside the definition mentions, and a proviso
   * of each unsolved constraint on them. Call it before leaving the definition's level.
   */
  DefinitionChecker.Inferred quantify(Core body) {
    Constraints constraints = inference.constraints;
    constraints.solveSince(start);
    constraints.giveUpOn(ownMetas(), start);
    constraints.solveSince(start);
    Set<Type.Meta> metas = ownMetas();
    List<Wanted> left = constraints.takeSince(start);
    List<Wanted> kept = new ArrayList<>();
    for (int before = -1; kept.size() > before; ) {
      before = kept.size();
      for (Iterator<Wanted> each = left.iterator(); each.hasNext(); ) {
        Wanted wanted = each.next();
        if (!wanted.isRefuted() && !Collections.disjoint(wanted.predicate().metas(), metas)) {
          each.remove();
          kept.add(wanted);
          metas.addAll(own(wanted.predicate().metas()));
        }
      }
    }
    constraints.reopen(left, start);
    List<Type.Var> variables = new ArrayList<>();
    for (Type.Meta meta : metas) {
      Type.Var variable = inference.unifier.freshVariable("t__" + variables.size(), meta.kind());
      inference.unify(meta, variable, Span.NONE);
      variables.add(variable);
    }
    List<Predicate> provisos = new ArrayList<>();
    List<Variable> dictionaries = new ArrayList<>();
    Map<Predicate, Variable> supplied = new HashMap<>();
    for (Wanted wanted : kept) {
      Predicate proviso = wanted.predicate();
      Variable dictionary = supplied.get(proviso);
      if (dictionary == null) {
        dictionary = inference.newVariable("$" + proviso.className().name());
        supplied.put(proviso, dictionary);
        provisos.add(proviso);
        if (!proviso.isNumeric()) {
          dictionaries.add(dictionary);
        }
      }
      wanted.supply(new Core.Local(dictionary));
    }
    return new DefinitionChecker.Inferred(
        new Scheme(variables, provisos, type),
        Core.typeLambda(variables, Core.lambda(dictionaries, body)));
  }

  private Set<Type.Meta> ownMetas() {
    Set<Type.Meta> metas = new LinkedHashSet<>();
    Types.addMetas(type, metas);
    return own(metas);
  }

  private Set<Type.Meta> own(Set<Type.Meta> metas) {
    metas.removeIf(meta -> meta.level() < inference.unifier.level());
    return metas;
  }
}
