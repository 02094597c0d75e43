package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Unifier;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The provisos that a definition wants, and the steps that wait for a type to become known.
 *
 * <p>Each is stamped with the time when it arose. A statement retries only its own, so those that
 * stay open until defaulting cost nothing in between, however long the module is.
 */
final class Constraints {

  private record Waiting(
      Type awaited, Runnable step, Runnable fallback, Givens givens, int level, int stamp) {}

  /** The state before a statement, to go back to if it is faulty. */
  record Checkpoint(int time, int statementStart, Givens givens, int level, int solved) {}

  private final Solver solver;
  private final Holes holes;
  private final Agenda<Wanted> open = new Agenda<>();
  private final Agenda<Waiting> waiting = new Agenda<>();
  private final IdentityHashMap<Wanted, Integer> stamps = new IdentityHashMap<>();
  private final ProvisoErrors errors;
  private final List<Type> moduleMonads = new ArrayList<>();
  private Givens givens = Givens.NONE;
  private int clock;
  private int statementStart;
  private int changesSeen;

  Constraints(Solver solver, Holes holes, ProvisoErrors errors) {
    this.errors = errors;
    this.solver = solver;
    this.holes = holes;
  }

  Givens givens() {
    return givens;
  }

  /** Assumes the provisos of the definition {@code owner}, until {@link #restore}. */
  void assume(List<Predicate> provisos, List<Core> dictionaries, Identifier owner) {
    givens = solver.assume(givens, provisos, dictionaries);
    errors.setOwner(givens, owner);
  }

  void restore(Givens outer) {
    givens = outer;
  }

  /** Requires a proviso, and returns its dictionary; void for a numeric one. */
  Core want(Predicate predicate, Span span) {
    return want(new Wanted(predicate, givens, span), predicate);
  }

  /** Requires a proviso whose failure has an explanation of its own. */
  void want(Predicate predicate, Span span, Supplier<CompileError> failure) {
    Wanted wanted = new Wanted(predicate, givens, span);
    errors.setExplanation(wanted, failure);
    want(wanted, predicate);
  }

  private Core want(Wanted wanted, Predicate predicate) {
    if (predicate.className().equals(PreludeCalls.MODULE_CLASS)) {
      moduleMonads.add(predicate.arguments().get(0));
    }
    stamps.put(wanted, clock);
    open.add(wanted, clock++, List.of());
    return predicate.isNumeric()
        ? Core.unit(PreludeTypes.VOID)
        : holes.later(() -> solver.dictionary(wanted));
  }

  /**
   * Runs {@code step} as soon as the head of {@code type} is known, or {@code fallback} if it never
   * is. Neither may look at the environment, which will have changed.
   */
  void whenKnown(Type type, Runnable step, Runnable fallback) {
    if (isKnown(type)) {
      step.run();
    } else {
      await(new Waiting(type, step, fallback, givens, solver.unifier().level(), clock++), 0);
    }
  }

  private void await(Waiting entry, int time) {
    waiting.add(entry, Math.max(time, entry.stamp()), List.of((Type.Meta) entry.awaited().head()));
  }

  static boolean isKnown(Type type) {
    return !(type.head() instanceof Type.Meta);
  }

  /** Whether {@code monad} is that of modules, or must turn out to be. */
  boolean isModuleMonad(Type monad) {
    Type known = monad.resolve();
    return known.equals(PreludeTypes.MODULE)
        || (known instanceof Type.Var variable && variable.name().equals(Library.MODULE_MONAD))
        || (known instanceof Type.Meta
            && moduleMonads.stream().anyMatch(other -> other.resolve().equals(known)));
  }

  Checkpoint checkpoint() {
    return new Checkpoint(
        clock, statementStart, givens, solver.unifier().level(), solver.unifier().mark());
  }

  /** Forgets all that was wanted and learnt since {@code before}. */
  void rollBack(Checkpoint before) {
    open.takeSince(before.time());
    waiting.takeSince(before.time());
    solver.unifier().rollback(before.solved());
    changesSeen = Math.min(changesSeen, before.solved());
    statementStart = before.statementStart();
    givens = before.givens();
    moveTo(before.level());
  }

  int now() {
    return clock;
  }

  /** Starts a statement, and returns what to give {@link #endStatement}. */
  int beginStatement() {
    int outer = statementStart;
    statementStart = clock;
    return outer;
  }

  void endStatement(int outer) {
    solveSince(statementStart);
    statementStart = outer;
  }

  /** Solves as much as it takes to learn the head of {@code type}; returns whether it did. */
  boolean learn(Type type) {
    if (!isKnown(type)) {
      solveSince(statementStart);
    }
    while (!isKnown(type) && wakeOlder()) {
      solveSince(statementStart);
    }
    return isKnown(type);
  }

  /** Brings into this statement whatever a variable solved since the last call may have freed. */
  private boolean wakeOlder() {
    boolean woken = false;
    for (Type.Meta solved : solver.unifier().solvedSince(changesSeen)) {
      woken |= open.wake(solved, clock);
      woken |= waiting.wake(solved, clock);
    }
    changesSeen = solver.unifier().mark();
    clock++;
    return woken;
  }

  /** Solves what it can of all that arose at {@code time} or later. */
  void solveSince(int time) {
    do {
      List<Wanted> wanteds = takeSince(time);
      if (!wanteds.isEmpty()) {
        reopen(solver.solve(wanteds), time);
      }
    } while (resumeSince(time));
  }

  /** Removes and returns the open provisos that arose at {@code time} or later. */
  List<Wanted> takeSince(int time) {
    return open.takeSince(time);
  }

  /** Puts back provisos that came of those from {@link #takeSince}. */
  void reopen(List<Wanted> wanteds, int time) {
    for (Wanted wanted : wanteds) {
      int stamp = Math.max(time, stamps.getOrDefault(wanted.root(), time));
      open.add(wanted, stamp, wanted.predicate().metas());
    }
  }

  private boolean resumeSince(int time) {
    List<Waiting> ready = new ArrayList<>();
    for (Waiting entry : waiting.takeSince(time)) {
      if (isKnown(entry.awaited())) {
        ready.add(entry);
      } else {
        await(entry, time);
      }
    }
    for (Waiting entry : ready) {
      run(entry);
    }
    return !ready.isEmpty();
  }

  /** Stops waiting for the types in {@code metas}, which are about to be quantified. */
  void giveUpOn(Set<Type.Meta> metas, int time) {
    List<Waiting> abandoned = new ArrayList<>();
    for (Waiting entry : waiting.takeSince(time)) {
      if (entry.awaited().head() instanceof Type.Meta meta && !metas.contains(meta)) {
        await(entry, time);
      } else {
        abandoned.add(entry);
      }
    }
    for (Waiting entry : abandoned) {
      run(entry);
    }
  }

  /** Runs a step with the provisos and the level of the place where it arose. */
  private void run(Waiting entry) {
    Givens outerGivens = givens;
    int outerLevel = solver.unifier().level();
    givens = entry.givens();
    moveTo(entry.level());
    (isKnown(entry.awaited()) ? entry.step() : entry.fallback()).run();
    moveTo(outerLevel);
    givens = outerGivens;
  }

  private void moveTo(int level) {
    Unifier unifier = solver.unifier();
    while (unifier.level() < level) {
      unifier.enterLevel();
    }
    while (unifier.level() > level) {
      unifier.leaveLevel();
    }
  }

  /**
   * Solves everything, choosing default types where nothing else decides, and returns the errors.
   *
   * @param isDamaged whether statements were left out, so that an undecided type is no error
   */
  List<CompileError> finish(boolean isDamaged) {
    while (true) {
      solveSince(0);
      List<Wanted> left = takeSince(0);
      if (isDamaged || left.stream().anyMatch(Wanted::isRefuted)) {
        return errors.certain(left);
      }
      reopen(left, 0);
      if (solver.unifier().applyHints() || new Defaulting(solver, left).apply()) {
        continue;
      }
      List<Waiting> abandoned = waiting.takeSince(0);
      if (abandoned.isEmpty()) {
        return errors.leftOver(left);
      }
      for (Waiting entry : abandoned) {
        run(entry);
      }
    }
  }
}
