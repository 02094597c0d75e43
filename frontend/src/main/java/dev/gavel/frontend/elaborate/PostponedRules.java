package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.Faults;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides when rules join the module. Those inside a {@code moduleFix} join at its end, the last
 * first. bsc does so, and that decides the urgency and order of rules that nothing else orders.
 */
final class PostponedRules {
  private final Faults faults;
  private final IntSupplier rulesSoFar;

  /** Inside a {@code moduleFix}, what is to be done at its end, in that order; otherwise null. */
  private @Nullable Deque<Runnable> additions;

  /** While that is being done, the names that are to be looked up afterwards; otherwise null. */
  private @Nullable List<Runnable> lookups;

  PostponedRules(Faults faults, IntSupplier rulesSoFar) {
    this.faults = faults;
    this.rulesSoFar = rulesSoFar;
  }

  /** Runs the body of a {@code moduleFix}. */
  Thunk fix(Supplier<Thunk> body) {
    if (additions != null) {
      return body.get();
    }
    Deque<Runnable> lastFirst = new ArrayDeque<>();
    additions = lastFirst;
    Thunk result = body.get();
    additions = null;
    List<Runnable> names = new ArrayList<>();
    lookups = names;
    lastFirst.forEach(Runnable::run);
    lookups = null;
    names.forEach(Runnable::run);
    return result;
  }

  void add(Runnable addition) {
    if (additions == null) {
      addition.run();
    } else {
      additions.push(inThisInstance(addition));
    }
  }

  /** An attribute inside a {@code moduleFix} may name any of its rules, earlier or later. */
  void lookUp(Runnable lookup) {
    if (lookups == null) {
      lookup.run();
    } else {
      lookups.add(inThisInstance(lookup));
    }
  }

  /** Runs {@code body}. Once all its rules are in, {@code then} gets the position of the first. */
  Thunk afterRulesOf(Supplier<Thunk> body, IntConsumer then) {
    int[] first = {rulesSoFar.getAsInt()};
    Runnable afterwards = () -> then.accept(first[0]);
    if (additions == null) {
      Thunk result = body.get();
      afterwards.run();
      return result;
    }
    add(afterwards);
    Thunk result = body.get();
    add(() -> first[0] = rulesSoFar.getAsInt());
    return result;
  }

  /** Returns work that, whenever it is done, has its faults blamed on the current instance. */
  private Runnable inThisInstance(Runnable work) {
    Trail instance = faults.instance();
    return () -> {
      Trail outer = faults.instance();
      faults.moveInto(instance);
      work.run();
      faults.moveInto(outer);
    };
  }
}
