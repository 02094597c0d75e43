package dev.gavel.frontend.solve;

import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one step on a class proviso: uses a given, an enclosing proviso or an instance. */
final class ClassSolver {
  private static final int MAX_DEPTH = 1000;

  private final InstanceIndex index;
  private final Unifier unifier;
  private final Matcher.Numbers numbers;
  private final int outerDepth;

  ClassSolver(InstanceIndex index, Unifier unifier, Matcher.Numbers numbers, int outerDepth) {
    this.index = index;
    this.unifier = unifier;
    this.numbers = numbers;
    this.outerDepth = outerDepth;
  }

  /** Returns the provisos that {@code wanted} comes down to, or null if it is stuck or refuted. */
  @Nullable List<Wanted> reduce(Wanted wanted, Predicate goal) {

    // A search can also run away by doubling its types at each step.
    if (outerDepth + wanted.depth() > MAX_DEPTH
        || (wanted.depth() + outerDepth > 0 && Types.isHuge(Types.tuple(goal.arguments())))) {
      throw DeclarationFault.RESOLUTION_TOO_DEEP.error(wanted.span(), goal.className().name());
    }
    InstanceIndex.ClassEntry entry = index.entry(goal.className());
    Matcher matcher = new Matcher(numbers, wanted.givens());
    boolean isPossible = false;
    for (Givens.Given given : wanted.givens().classes()) {
      if (given.predicate().className().equals(goal.className())) {
        Match match = compare(entry, given.predicate(), goal, matcher);
        if (match == Match.YES) {
          return commit(
              wanted, given.predicate().arguments(), new Wanted.Evidence.Known(given.dictionary()));
        }
        isPossible |= match == Match.NOT_YET;
      }
    }
    wanted.setFingerprint(inputs(entry, goal).hashCode());
    for (Wanted outer = wanted.parent(); outer != null; outer = outer.parent()) {
      Predicate enclosing = outer.written();
      if (outer.fingerprint() == wanted.fingerprint()
          && enclosing.className().equals(goal.className())
          && compare(entry, enclosing, goal, matcher) == Match.YES) {
        if (goal.className().equals(Predicate.BITS)) {
          // A type that contains itself has no finite width.
          wanted.setRefuted(true);
          return null;
        }
        List<Wanted> parts =
            commit(wanted, enclosing.arguments(), new Wanted.Evidence.Enclosing(outer));
        if (parts != null) {
          return parts;
        }
      }
    }
    InstanceIndex.Answer answer = groundAnswer(entry, wanted, goal);
    List<Wanted> parts =
        answer == null
            ? null
            : commit(wanted, answer.arguments(), new Wanted.Evidence.Known(answer.dictionary()));
    if (parts != null
        || (answer != null && isUndefined(answer.arguments().get(goal.arguments().size() - 1)))) {
      return parts;
    }
    for (List<Integer> mode : entry.modes()) {
      Selection selection = Selection.of(entry, goal, mode, matcher, false);
      if (selection.instance() != null) {
        parts = useInstance(wanted, selection);
        // What the best instance determines may not fit, where a more general one's does.
        return parts != null
            ? parts
            : useInstance(wanted, Selection.of(entry, goal, mode, matcher, true));
      }
      isPossible |= selection.isPossible();
    }
    Type subject = goal.className().equals(GenericShape.CLASS) ? goal.arguments().get(0) : null;
    if (subject != null && subject.headName() != null && !isPossible) {
      Type representation = new GenericShape(subject, index.packages()).representation();
      return commit(wanted, List.of(subject, representation), new Wanted.Evidence.Structural());
    }
    // A proviso on a bare variable can be met by adding it, even if the class has no instances.
    wanted.setRefuted(!isPossible && !hasOnlyVariableInputs(entry, goal));

    return null;
  }

  private static List<Type> inputs(InstanceIndex.ClassEntry entry, Predicate goal) {
    List<Type> inputs = new ArrayList<>();
    for (int position : entry.modes().get(0)) {
      inputs.add(goal.arguments().get(position));
    }
    return inputs;
  }

  private static boolean hasOnlyVariableInputs(InstanceIndex.ClassEntry entry, Predicate goal) {
    for (Type input : inputs(entry, goal)) {
      Type head = input.head();
      if (!(head instanceof Type.Var || head instanceof Type.Meta)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the best match on the inputs of any mode. */
  private static Match compare(
      InstanceIndex.ClassEntry entry, Predicate known, Predicate goal, Matcher matcher) {
    Match best = Match.NO;
    for (List<Integer> mode : entry.modes()) {
      Match match = matcher.compare(known, goal, mode);
      if (match == Match.YES) {
        return match;
      }
      best = best == Match.NOT_YET || match == Match.NO ? best : match;
    }
    return best;
  }

  /** Makes the proviso's arguments equal to those of its evidence. */
  private @Nullable List<Wanted> commit(
      Wanted wanted, List<Type> arguments, Wanted.Evidence evidence) {
    int mark = unifier.mark();
    List<Predicate> equations = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (!unifier.unify(wanted.written().arguments().get(i), arguments.get(i), equations)
          || isUndefined(arguments.get(i))) {
        unifier.rollback(mark);
        wanted.setRefuted(true);
        return null;
      }
    }
    wanted.setEvidence(evidence);
    wanted.setRefuted(false);
    List<Wanted> parts = new ArrayList<>();
    for (Predicate equation : equations) {
      parts.add(wanted.child(equation));
    }
    return parts;
  }

  /** Whether a number is, or depends on, something like {@code TSub#(1, 2)}. */
  private static boolean isUndefined(Type type) {
    return type.kind() == Kind.Base.NUMERIC && TypeFunction.hasUndefinedPart(Types.zonk(type));
  }

  private @Nullable List<Wanted> useInstance(Wanted wanted, Selection selection) {
    InstanceDecl instance = selection.instance();
    if (instance == null) {
      return null;
    }

    for (Wanted outer = wanted.parent();
        selection.isIncoherent() && outer != null;
        outer = outer.parent()) {
      if (index.entry(outer.written().className()).declaration().coherence()
          == Declaration.Coherence.COHERENT) {
        throw DeclarationFault.INCOHERENT_MATCH.error(wanted.span(), outer, wanted);
      }
    }
    List<Type> types = new ArrayList<>();
    for (Type.Var variable : instance.variables()) {
      Type type = selection.bindings().get(variable);
      types.add(
          type != null ? type : unifier.fresh(variable.kind(), variable.name(), Integer.MAX_VALUE));
    }
    Map<Type.Var, Type> bindings = Types.bind(instance.variables(), types);
    List<Wanted> provisos = new ArrayList<>();
    for (Predicate proviso : instance.provisos()) {
      provisos.add(wanted.child(proviso.substitute(bindings)));
    }
    List<Type> head = Types.substitute(instance.head().arguments(), bindings);
    List<Wanted> parts =
        commit(wanted, head, new Wanted.Evidence.Instance(instance, types, provisos));
    if (parts != null) {
      parts.addAll(0, provisos);
    }
    return parts;
  }

  /** Solves a proviso with ground inputs once for the whole package. */
  private InstanceIndex.@Nullable Answer groundAnswer(
      InstanceIndex.ClassEntry entry, Wanted wanted, Predicate goal) {
    List<Integer> mode = entry.modes().get(0);
    List<Type> inputs = inputs(entry, goal);
    if (!Types.isGround(Types.tuple(inputs))) {
      return null;
    }
    Predicate key = new Predicate(goal.className(), inputs);
    Optional<InstanceIndex.Answer> known = index.answers().get(key);
    if (known != null) {
      return known.orElse(null);
    }
    // The solver below finds this entry, and so goes on to the instances.
    index.answers().put(key, Optional.empty());
    Solver solver = new Solver(index, new Unifier(), outerDepth + wanted.depth());
    List<Type> arguments = solver.unifier().freshFor(entry.declaration().parameters());
    for (int i = 0; i < mode.size(); i++) {
      arguments.set(mode.get(i), inputs.get(i));
    }
    Wanted alone =
        new Wanted(new Predicate(goal.className(), arguments), Givens.NONE, wanted.span());
    if (!solver.solve(List.of(alone)).isEmpty() || !Dictionaries.isFullyKnown(alone)) {
      return null;
    }
    InstanceIndex.Answer answer =
        new InstanceIndex.Answer(alone.predicate().arguments(), solver.dictionary(alone));
    index.answers().put(key, Optional.of(answer));
    return answer;
  }

  /** Makes stuck provisos that agree on one side of a dependency agree on the other. */
  void reconcile(List<Wanted> stuck) {
    Map<List<Object>, Predicate> firsts = new HashMap<>();
    for (Wanted wanted : stuck) {
      if (wanted.written().isNumeric()) {
        continue;
      }
      List<TypeDecl.Dependency> dependencies =
          index.entry(wanted.written().className()).declaration().dependencies();
      for (int i = 0; i < dependencies.size(); i++) {
        Predicate goal = wanted.predicate();
        List<Object> key = new ArrayList<>(List.of(goal.className(), i));
        for (int position : dependencies.get(i).from()) {
          key.add(goal.arguments().get(position));
        }
        Predicate first = firsts.putIfAbsent(key, goal);
        for (int position : first == null ? List.<Integer>of() : dependencies.get(i).to()) {
          // A disagreement shows itself when either proviso is solved.
          unifier.unify(
              Objects.requireNonNull(first).arguments().get(position),
              goal.arguments().get(position),
              new ArrayList<>());
        }
      }
    }
  }
}
