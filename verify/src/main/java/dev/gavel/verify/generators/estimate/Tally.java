package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Context;
import dev.gavel.verify.generators.symbolic.Event;
import dev.gavel.verify.generators.symbolic.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Adds up amounts over the conditions, loops and recursions that they occur in. */
final class Tally {
  /** Something that costs {@code amount} each time it occurs. */
  record Item(Context context, Term amount) {}

  private record Place(Term path, Scope scope) {}

  private final Terms terms;
  private final Simplifier simplifier;
  private final Set<Term> inputs;
  private final List<Event.Call> calls;
  private final Set<String> definitions = new LinkedHashSet<>();
  private final Map<String, String> names = new HashMap<>();

  /** Variables that stand for a sum or a call, each with the variables that it depends on. */
  private final Map<Term, Set<Term>> standIns = new HashMap<>();

  private final Map<String, Term> standInsByText = new HashMap<>();

  Tally(Simplifier simplifier, Set<Term> inputs, List<Event.Call> calls) {
    this.terms = simplifier.premises().terms();
    this.simplifier = simplifier;
    this.inputs = inputs;
    this.calls = calls;
  }

  List<String> definitions() {
    return List.copyOf(definitions);
  }

  boolean isStandIn(Term variable) {
    return standIns.containsKey(variable);
  }

  /** Unless {@code isExact}, a condition that the sizes do not decide is taken to hold. */
  Term total(List<Item> items, boolean isExact) {
    // A first reckoning finds which recursions cost alike, so that they can share a name.
    Map<Scope, Term> drafts = totals(items, isExact, Scope.Level::function);
    Function<Scope.Level, String> naming =
        level -> names.computeIfAbsent(fingerprint(level, drafts), key -> "R" + (names.size() + 1));
    Map<Scope, Term> totals = totals(items, isExact, naming);
    totals.forEach(
        (scope, total) -> {
          if (scope instanceof Scope.Level level) {
            definitions.add(applied(naming.apply(level), level.parameters()) + " = " + total);
          }
        });
    return totals.getOrDefault(Scope.ONCE, terms.number(0));
  }

  /** Spells out a recurrence, and those that it mentions. */
  private String fingerprint(Scope.Level level, Map<Scope, Term> drafts) {
    List<Scope.Level> involved = new ArrayList<>(List.of(level));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < involved.size(); i++) {
      Scope.Level each = involved.get(i);
      text.append(applied(each.function(), each.parameters())).append(drafts.get(each));
      for (Event.Call call : calls) {
        if (outermost(call.context().scope()).equals(each) && !involved.contains(call.level())) {
          involved.add(call.level());
        }
      }
    }
    return text.toString();
  }

  /** Returns the total of the whole, and that of one level of each recursion that adds to it. */
  private Map<Scope, Term> totals(
      List<Item> items, boolean isExact, Function<Scope.Level, String> naming) {
    List<Item> all = new ArrayList<>(items);
    Set<Scope> counted = new HashSet<>(List.of(Scope.ONCE));
    for (int i = 0; i < all.size(); i++) {
      if (outermost(all.get(i).context().scope()) instanceof Scope.Level level
          && isCalled(level, new HashSet<>())
          && counted.add(level)) {
        for (Event.Call call : calls) {
          if (call.level().equals(level)) {
            String text = applied(naming.apply(level), call.arguments());
            all.add(new Item(call.context(), standIn(text, call.arguments())));
          }
        }
      }
    }
    Map<Place, Term> amounts = new LinkedHashMap<>();
    all.forEach(
        item ->
            amounts.merge(
                new Place(item.context().path(), item.context().scope()),
                item.amount(),
                Term::plus));
    Map<Scope, Term> totals = new LinkedHashMap<>();
    amounts.forEach(
        (place, amount) -> {
          Scope root = outermost(place.scope());
          if (counted.contains(root)) {
            totals.merge(root, lift(amount, place.path(), place.scope(), isExact), Term::plus);
          } else if (root.equals(Scope.Plain.UNCERTAIN)) {
            totals.merge(
                Scope.ONCE,
                amount.times(standIn("(copies of a module that is passed on)", List.of())),
                Term::plus);
          }
        });
    totals.replaceAll(
        (scope, total) ->
            (scope instanceof Scope.Level level ? simplifier.given(level.path()) : simplifier)
                .simplify(total));
    return totals;
  }

  /** Whether a call that counts leads to a recursion. */
  private boolean isCalled(Scope.Level level, Set<Scope> seen) {
    return seen.add(level)
        && calls.stream()
            .filter(call -> call.level().equals(level))
            .map(call -> outermost(call.context().scope()))
            .anyMatch(
                root ->
                    root instanceof Scope.Level outer
                        ? isCalled(outer, seen)
                        : !root.equals(Scope.UNCOUNTED));
  }

  private static String applied(String function, List<Term> arguments) {
    return arguments.stream()
        .map(Term::toString)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static Scope outermost(Scope scope) {
    return scope instanceof Scope.Rounds rounds ? outermost(rounds.outside().scope()) : scope;
  }

  /** Returns what an amount comes to in the outermost scope. */
  private Term lift(Term amount, Term path, Scope scope, boolean isExact) {
    Term start =
        scope instanceof Scope.Rounds r
            ? r.path()
            : scope instanceof Scope.Level l ? l.path() : terms.truth(true);
    Set<Term> visible = visibleIn(scope);
    List<Term> guards =
        path.conjuncts().stream()
            .filter(part -> !start.conjuncts().contains(part))
            .filter(part -> isExact || visible.containsAll(part.variables()))
            .toList();
    Term inside = simplifier.given(path).simplify(amount);
    Term guarded = terms.all(guards).choose(inside, terms.number(0));
    if (!(scope instanceof Scope.Rounds rounds)) {
      return guarded;
    }
    Term sum = sum(simplifier.given(start).simplify(guarded), rounds);
    return lift(sum, rounds.outside().path(), rounds.outside().scope(), isExact);
  }

  private Set<Term> visibleIn(Scope scope) {
    if (scope instanceof Scope.Rounds rounds) {
      Set<Term> visible = visibleIn(rounds.outside().scope());
      visible.add(rounds.variable());
      return visible;
    }
    Set<Term> visible = new HashSet<>(inputs);
    visible.addAll(scope instanceof Scope.Level level ? level.parameters() : List.of());
    return visible;
  }

  private Term sum(Term amount, Scope.Rounds rounds) {
    Term variable = rounds.variable();
    Term count = simplifier.given(rounds.outside().path()).simplify(rounds.count());
    Term round = terms.variable("round");
    Term term =
        terms.substitute(
            amount, Map.of(variable, rounds.first().plus(round.times(rounds.stride()))));
    // A number that the loop changes in no regular way hides how the amount depends on the round.
    Set<Term> visible = visibleIn(rounds);
    boolean isHidden =
        amount.variables().stream()
            .anyMatch(
                v ->
                    isStandIn(v)
                        ? standIns.getOrDefault(v, Set.of()).stream()
                            .anyMatch(s -> s.equals(variable) || !visible.contains(s))
                        : !visible.contains(v));
    Term closed = isHidden ? null : new Summation(round).sum(term, count);
    if (closed != null) {
      return closed;
    }
    Term last = rounds.first().plus(count.plus(-1).times(rounds.stride()));
    String text = "sum(" + variable + " = " + rounds.first() + " .. " + last + ": " + amount + ")";
    return standIn(text, List.of(amount, rounds.first(), count));
  }

  private Term standIn(String text, List<Term> parts) {
    Term variable = standInsByText.computeIfAbsent(text, terms::variable);
    Set<Term> sources = standIns.computeIfAbsent(variable, unused -> new LinkedHashSet<>());
    for (Term part : parts) {
      for (Term source : part.variables()) {
        sources.add(source);
        sources.addAll(List.copyOf(standIns.getOrDefault(source, Set.of())));
      }
    }
    return variable;
  }
}
