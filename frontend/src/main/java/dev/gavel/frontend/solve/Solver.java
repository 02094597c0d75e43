package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.numeric.Arithmetic;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Solves provisos from the provisos in scope, the instances and arithmetic. */
public final class Solver {
  private final InstanceIndex instances;
  private final Unifier unifier;

  private final NumericSolver numbers;
  private final ClassSolver classes;

  public Solver(InstanceIndex instances, Unifier unifier) {
    this(instances, unifier, 0);
  }

  /** Makes a solver for a proviso that is {@code depth} instances deep in another's search. */
  Solver(InstanceIndex instances, Unifier unifier, int depth) {
    this.instances = instances;
    this.unifier = unifier;
    this.numbers = new NumericSolver(this, unifier);
    this.classes = new ClassSolver(instances, unifier, numbers, depth);
  }

  public Unifier unifier() {
    return unifier;
  }

  public Packages packages() {
    return instances.packages();
  }

  /** Simplifies the provisos of a declared type. Its free variables are left alone. */
  public ReducedScheme reduce(Scheme declared, Givens outer) {
    return new SchemeReducer(this, outer, false).reduce(declared);
  }

  /** The same for a top-level declaration, whose variables outlive this solver's unifier. */
  public ReducedScheme reduceTopLevel(Scheme declared) {
    return new SchemeReducer(this, Givens.NONE, true).reduce(declared);
  }

  /**
   * Returns {@code outer} with further provisos, and their superclasses, assumed.
   *
   * @param dictionaries one for each proviso that is not numeric
   */
  public Givens assume(Givens outer, List<Predicate> provisos, List<Core> dictionaries) {
    return provisos.isEmpty() ? outer : Assumptions.extend(this, outer, provisos, dictionaries);
  }

  /**
   * Solves what it can, and with it every inference variable that the provisos force. Returns what
   * is left, in order: the innermost provisos that are stuck or {@linkplain Wanted#isRefuted
   * refuted}. Pass those in again when more is known.
   */
  public List<Wanted> solve(List<Wanted> wanteds) {
    List<Wanted> pending = wanteds;
    while (true) {
      int mark = unifier.mark();
      List<Wanted> stuck = new ArrayList<>();
      for (Wanted wanted : pending) {
        step(wanted, stuck);
      }
      if (unifier.mark() == mark && stuck.size() > 1) {
        classes.reconcile(stuck);
      }
      if (stuck.isEmpty() || (unifier.mark() == mark && !numbers.combine(stuck))) {
        return stuck;
      }
      pending = stuck;
    }
  }

  private static boolean hasAssociatedTypes(Predicate goal) {
    for (Type argument : goal.arguments()) {
      if (Types.hasAssociatedType(argument)) {
        return true;
      }
    }
    return false;
  }

  /** Instances are chosen by what an associated type stands for, never by its spelling. */
  private List<Wanted> restate(Wanted wanted, Predicate goal) {
    List<Predicate> provisos = new ArrayList<>();
    provisos.add(Projection.eliminate(goal, this, provisos));
    List<Wanted> parts = new ArrayList<>();
    for (Predicate proviso : provisos) {
      parts.add(wanted.child(proviso));
    }
    wanted.setEvidence(new Wanted.Evidence.Restated(parts.get(parts.size() - 1)));
    return parts;
  }

  /** A definition may assume any relation between its variables, and leave its users to fail. */
  private static boolean isAssumable(Predicate goal) {
    Set<Type.Var> variables = new HashSet<>();
    goal.addVariables(variables);
    return !variables.isEmpty() && NumericClass.named(goal.className()) != NumericClass.EQUAL;
  }

  private void step(Wanted wanted, List<Wanted> stuck) {
    if (wanted.evidence() != null) {
      return;
    }
    if (wanted.isStillBlocked()) {
      stuck.add(wanted);
      return;
    }
    Predicate goal = wanted.predicate();
    wanted.blockOn(goal.metas());
    if (goal.isNumeric()) {
      Arithmetic.Verdict verdict = numbers.decide(goal, wanted.givens());
      if (verdict == Arithmetic.Verdict.HOLDS) {
        wanted.setEvidence(new Wanted.Evidence.Proved());
      } else {
        wanted.setRefuted(verdict == Arithmetic.Verdict.FAILS && !isAssumable(goal));
        stuck.add(wanted);
      }
      return;
    }
    List<Wanted> parts =
        hasAssociatedTypes(goal) ? restate(wanted, goal) : classes.reduce(wanted, goal);
    if (parts == null) {
      stuck.add(wanted);
      return;
    }
    for (Wanted part : parts) {
      step(part, stuck);
    }
  }

  /**
   * Returns what {@link #solve} would leave if {@code meta} were {@code candidate}, and changes
   * nothing. This is the test for a default type.
   */
  public List<Wanted> trial(Type.Meta meta, Type candidate, List<Wanted> wanteds) {
    int mark = unifier.mark();
    List<Wanted> copies = new ArrayList<>();
    for (Wanted wanted : wanteds) {
      copies.add(wanted.copy());
    }
    try {
      if (!meta.kind().equals(candidate.kind()) || !unifier.bind(meta, candidate)) {
        return copies;
      }
      List<Wanted> left = new ArrayList<>();
      for (Wanted wanted : solve(copies)) {
        left.add(wanted.copy());
      }
      return left;
    } finally {
      unifier.rollback(mark);
    }
  }

  /**
   * Returns the dictionary of a class proviso, with its types zonked. Call it last, when nothing
   * that the proviso was reduced to is left unsolved.
   */
  public Core dictionary(Wanted wanted) {
    return Dictionaries.of(wanted, packages());
  }
}
