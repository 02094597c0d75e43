package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Works out all that follows from assuming some provisos. */
final class Assumptions {
  private final Solver solver;
  private final Givens outer;
  private final List<Givens.Given> classes = new ArrayList<>();
  private final List<Predicate> facts;

  private Assumptions(Solver solver, Givens outer) {
    this.solver = solver;
    this.outer = outer;
    this.facts = new ArrayList<>(outer.facts());
  }

  static Givens extend(
      Solver solver, Givens outer, List<Predicate> provisos, List<Core> dictionaries) {
    Assumptions assumptions = new Assumptions(solver, outer);
    Iterator<Core> nextDictionary = dictionaries.iterator();
    for (Predicate proviso : provisos) {
      if (proviso.isNumeric()) {
        assumptions.facts.add(proviso.zonk());
      } else {
        assumptions.classes.add(new Givens.Given(proviso.zonk(), nextDictionary.next()));
      }
    }
    // The list grows as superclasses are found.
    for (int i = 0; i < assumptions.classes.size(); i++) {
      assumptions.addConsequences(i);
    }
    assumptions.classes.addAll(outer.classes());
    return new Givens(assumptions.classes, assumptions.facts);
  }

  private void addConsequences(int position) {
    Givens.Given given = classes.get(position);
    Predicate proviso = given.predicate();
    TypeDecl.TypeClass declaration = solver.packages().typeClass(proviso.className());
    Map<Type.Var, Type> bindings = Types.bind(declaration.parameters(), proviso.arguments());
    int field = declaration.methods().size();
    for (Predicate superclass : declaration.superclasses()) {
      if (superclass.isNumeric()) {
        facts.add(superclass.substitute(bindings));
      } else {
        Core dictionary =
            new Core.Select(given.dictionary(), field++, superclass.className().name(), Span.NONE);
        classes.add(new Givens.Given(superclass.substitute(bindings), dictionary));
      }
    }
    List<Givens.Given> others = new ArrayList<>(classes.subList(0, position));
    others.addAll(outer.classes());
    for (TypeDecl.Dependency dependency : declaration.dependencies()) {
      for (Givens.Given other : others) {
        if (other.predicate().className().equals(proviso.className())) {
          addAgreement(dependency, proviso, other.predicate());
        }
      }
      addAgreementWithInstances(dependency, proviso);
    }
  }

  /** Two provisos that agree on one side of a dependency agree on the numbers of the other. */
  private void addAgreement(TypeDecl.Dependency dependency, Predicate first, Predicate second) {
    for (int position : dependency.from()) {
      if (!first.arguments().get(position).equals(second.arguments().get(position))) {
        return;
      }
    }
    for (int position : dependency.to()) {
      Type left = first.arguments().get(position);
      Type right = second.arguments().get(position);
      if (left.kind() == Kind.Base.NUMERIC && !left.equals(right) && !Types.hasMetas(right)) {
        facts.add(NumericClass.EQUAL.of(left, right));
      }
    }
  }

  private void addAgreementWithInstances(TypeDecl.Dependency dependency, Predicate proviso) {
    if (proviso.arguments().get(dependency.from().get(0)).headName() == null) {
      return;
    }
    Unifier unifier = solver.unifier();
    int mark = unifier.mark();
    List<Type> arguments = new ArrayList<>(proviso.arguments());
    for (int position : dependency.to()) {
      arguments.set(position, unifier.fresh(arguments.get(position).kind(), "", Integer.MAX_VALUE));
    }
    Wanted wanted = new Wanted(new Predicate(proviso.className(), arguments), outer, Span.NONE);
    Predicate found = solver.solve(List.of(wanted)).isEmpty() ? wanted.predicate() : proviso;
    unifier.rollback(mark);
    addAgreement(dependency, proviso, found);
  }
}
