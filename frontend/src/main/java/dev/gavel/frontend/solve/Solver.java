package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Core;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.List;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
/** Solves provisos from the provisos in scope, the instances and arithmetic. */
public final class Solver {
  private final InstanceIndex instances;
  private final Unifier unifier;

  public Solver(InstanceIndex instances, Unifier unifier) {
    this.instances = instances;
    this.unifier = unifier;
  }

  public Unifier unifier() {
    return unifier;
  }

  public Packages packages() {
    return instances.packages();
  }

  /** Simplifies the provisos of a declared type. Its free variables are left alone. */
  public ReducedScheme reduce(Scheme declared, Givens outer) {
    throw new InternalCompilerError("the solver cannot reduce schemes yet");
  }

  /**
   * Returns {@code outer} with further provisos, and their superclasses, assumed.
   *
   * @param dictionaries one for each proviso that is not numeric
   */
  public Givens assume(Givens outer, List<Predicate> provisos, List<Core> dictionaries) {
    throw new InternalCompilerError("the solver cannot assume provisos yet");
  }

  /**
   * Solves what it can, and with it every inference variable that the provisos force. Returns what
   * is left, in order: the innermost provisos that are stuck or {@linkplain Wanted#isRefuted
   * refuted}. Pass those in again when more is known.
   */
  public List<Wanted> solve(List<Wanted> wanteds) {
    throw new InternalCompilerError("the solver cannot solve provisos yet");
  }

  /**
   * Returns what {@link #solve} would leave if {@code meta} were {@code candidate}, and changes
   * nothing. This is the test for a default type.
   */
  public List<Wanted> trial(Type.Meta meta, Type candidate, List<Wanted> wanteds) {
    throw new InternalCompilerError("the solver cannot solve provisos yet");
  }

  /**
   * Returns the dictionary of a class proviso, with its types zonked. Call it last, when nothing
   * that the proviso was reduced to is left unsolved.
   */
  public Core dictionary(Wanted wanted) {
    throw new InternalCompilerError("the solver cannot build dictionaries yet");
  }
}
