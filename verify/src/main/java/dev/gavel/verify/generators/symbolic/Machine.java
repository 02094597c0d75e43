package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one symbolic elaboration: the context, the trace so far, and the parts at work. */
final class Machine {
  /** Ends an elaboration that has used up its steps. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /**
   * A result with the trace of its computation.
   *
   * @param <T> the type of the result
   */
  record Traced<T>(T value, Trace trace) {}

  final Packages packages;
  final Settings settings;
  final Terms terms;

  /** Whether the library itself is being checked. If not, its unchecked indices are trusted. */
  final boolean checksLibrary;

  final Facts facts;
  final Sizes sizes;
  final Interpreter interpreter;
  final Views views = new Views(this);
  final Unknowns unknowns = new Unknowns(this);
  final Merger merger = new Merger(this);
  final Uses uses = new Uses(this);
  final Sequences sequences = new Sequences(this);
  final Words words = new Words(this);

  /** The source's names for the variables of loops. */
  final Map<Term, String> names = new HashMap<>();

  /** The places where the user's code calls {@code error} itself. */
  final Set<Span> errorCalls = new HashSet<>();

  private Context context;
  private List<Trace> sink = new ArrayList<>();
  private int traces;
  private long steps;

  Machine(Packages packages, Subject subject, Settings settings, Terms terms) {
    this.packages = packages;
    this.settings = settings;
    this.terms = terms;
    this.checksLibrary =
        Objects.requireNonNull(packages.find(subject.owner().packageName())).isLibrary();
    this.facts = new Facts(terms, !settings.countsCosts());
    this.sizes = new Sizes(packages, terms, facts);
    this.context = new Context(terms.truth(true), Scope.ONCE, subject.span(), subject.span(), null);
    this.interpreter = new Interpreter(this, subject, context);
  }

  Context context() {
    return context;
  }

  /** Counts a call or an evaluation. Terms can grow much faster, so they are limited too. */
  void step() {
    spend(1);
  }

  void spend(int work) {
    steps += work;
    if (steps > settings.maxSteps() || terms.nextId() > settings.maxSteps()) {
      throw new Exhausted();
    }
  }

  /** Whether to follow one more round exactly. Once steps run short, rounds are summarized. */
  boolean mayUnroll(long rounds) {
    return rounds < settings.maxUnrolling() && (rounds < 2 || steps < settings.maxSteps() / 4);
  }

  // Values

  Thunk defer(Supplier<Value> computation) {
    return Thunk.deferred(context, computation);
  }

  Value force(Thunk thunk) {
    Value value = thunk.value;
    if (value == null) {
      Supplier<Value> computation = thunk.computation;
      if (computation == null || thunk.context == null) {
        require(
            Requirement.TERMINATION,
            terms.truth(false),
            "the evaluation of a value that needs itself");
        return unknowns.forgotten(Staging.ANYTHING);
      }
      step();
      thunk.computation = null;
      List<Trace> outer = sink;
      sink = new ArrayList<>(0);
      value = within(thunk.context, computation);
      thunk.value = value;
      thunk.trace = sink.size() > 1 ? group(terms.truth(true), sink) : only(sink);
      sink = outer;
    }
    if (thunk.trace != null) {
      include(thunk.trace);
    }
    return value;
  }

  private static @Nullable Trace only(List<Trace> parts) {
    return parts.isEmpty() ? null : parts.get(0);
  }

  Value apply(Thunk function, Thunk... arguments) {
    return interpreter.apply(force(function), List.of(arguments));
  }

  /** Makes something to run later, which blames the present place. */
  Value.Computation computation(Value.Product product, Supplier<Thunk> body) {
    Context made = context;
    // An action or rule that is an element of a vector is counted with the whole vector.
    boolean isCounted = product == Value.Product.MODULE || !made.scope().equals(Scope.UNCOUNTED);
    return new Value.Computation(
        product,
        () -> {
          Context now = context.at(made.own(), made.site());
          return within(isCounted ? now : now.in(Scope.UNCOUNTED), body);
        });
  }

  /** Runs an action, a module or rules, and returns the result. */
  Thunk run(Value computation) {
    Value value = views.assigned(computation);
    if (value instanceof Value.Computation known) {
      return known.body().get();
    }
    return value instanceof Opaque opaque ? Thunk.of(unknowns.run(opaque)) : Thunk.UNDEFINED;
  }

  // Conditions

  /** Evaluates each arm that the real elaborator may, and merges the results. */
  Value choose(Truth condition, Supplier<Value> first, Supplier<Value> second) {
    Truth open = decide(condition);
    if (open.canFail().isFalse()) {
      return first.get();
    }
    if (open.canHold().isFalse()) {
      return second.get();
    }
    return merger.choose(new Selector(open, context, facts), first, second);
  }

  /** Settles a condition that the path already holds or denies. */
  Truth decide(Truth condition) {
    if (condition.canHold().isFalse() || condition.canFail().isFalse()) {
      return condition;
    }
    List<Term> known = context.path().conjuncts();
    if (known.contains(condition.canHold().not())) {
      return Truth.of(terms.truth(false));
    }
    return known.contains(condition.canFail().not()) ? Truth.of(terms.truth(true)) : condition;
  }

  /** Evaluates what the real elaborator evaluates only if the condition can hold. */
  <T> T given(Truth condition, Supplier<T> computation) {
    Term guard = condition.canHold();
    spend(1 + context.path().conjuncts().size() / 2);
    Origin origin = condition.isStatic() ? null : condition.origin();
    Traced<T> result = traced(context.assuming(guard, origin), computation);
    include(guard, result.trace());
    return result.value();
  }

  <T> T given(Term condition, Supplier<T> computation) {
    return given(new Truth(condition, terms.truth(true), null), computation);
  }

  <T> T within(Context inner, Supplier<T> computation) {
    Context outer = context;
    context = inner;
    T result = computation.get();
    context = outer;
    return result;
  }

  /** Evaluates what stands for each of {@code count} rounds, given the round's number. */
  <T> T forEach(Term count, Function<Term, T> round) {
    Term index = terms.variable("index");
    Context outside = context;
    return given(
        index.atLeast(0).and(index.lessThan(count)),
        () -> {
          Scope scope =
              new Scope.Rounds(outside, context.path(), index, terms.number(0), 1, count, Map.of());
          return within(context.in(scope), () -> round.apply(index));
        });
  }

  // The trace

  /** Evaluates apart from the current trace, which gets nothing unless the caller includes it. */
  <T> Traced<T> traced(Context inner, Supplier<T> computation) {
    List<Trace> outer = sink;
    sink = new ArrayList<>(0);
    T value = within(inner, computation);
    Trace trace = sink.size() == 1 ? sink.get(0) : group(terms.truth(true), sink);
    sink = outer;
    return new Traced<>(value, trace);
  }

  void include(Trace trace) {
    if (!trace.isEmpty() && (sink.isEmpty() || !sink.get(sink.size() - 1).equals(trace))) {
      sink.add(trace);
    }
  }

  void include(Term guard, Trace trace) {
    include(guard.isTrue() || trace.isEmpty() ? trace : group(guard, List.of(trace)));
  }

  private Trace group(Term guard, List<Trace> parts) {
    return new Trace(traces++, guard, parts, null);
  }

  void emit(Event event) {
    sink.add(new Trace(traces++, terms.truth(true), List.of(), event));
  }

  void require(Requirement requirement, Term goal, String subject) {
    require(requirement, goal, subject, Span.NONE, null);
  }

  void require(
      Requirement requirement, Term goal, String subject, Span position, @Nullable Origin origin) {
    if (!goal.isTrue() && !settings.countsCosts()) {
      emit(new Event.Obligation(context, requirement, goal, subject, position, origin));
    }
  }

  void count(Event.Resource resource, String name, @Nullable Term width) {
    if (settings.countsCosts()) {
      emit(new Event.Cost(context, resource, name, width));
    }
  }
}
