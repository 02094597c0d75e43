package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.core.Core;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.symbolic.Value.Int;
import dev.gavel.verify.generators.symbolic.Value.Product;
import dev.gavel.verify.generators.symbolic.Value.Truth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Summaries of the library's loops and folds. Short ones are followed round by round. */
final class Folds {
  private final Machine machine;
  private final Sequences sequences;

  Folds(Machine machine) {
    this.machine = machine;
    this.sequences = machine.sequences;
  }

  void addTo(Natives natives) {
    natives.add(
        "primLoop", call -> machine.force(loop(call, s -> applied(call.argument(2), s), false)));
    natives.add("primLoopM", call -> monadic(call, product -> loopOfSteps(call, product)));
    natives.add("primArrayFoldr primListFoldr", this::foldRight);
    natives.add("primArrayFoldl List::foldl", this::foldLeft);
    natives.add("primArrayFold", this::foldTree);
    natives.add("primArraySequence", call -> monadic(call, product -> runAll(call.sequence(0))));
    natives.add("List::foldlM", call -> monadic(call, product -> foldSteps(call)));
    natives.add("List::scanl", this::scan);
    natives.add("List::mapAccumL", this::accumulate);
  }

  private Thunk applied(Thunk function, Thunk... arguments) {
    return machine.defer(() -> machine.apply(function, arguments));
  }

  private Value monadic(NativeCall call, Function<Product, Thunk> body) {
    Product product = call.product();
    return product == null
        ? call.unsummarized()
        : machine.computation(product, () -> body.apply(product));
  }

  private Thunk loopOfSteps(NativeCall call, Product product) {
    return loop(
        call, s -> machine.run(machine.apply(call.argument(2), s)), product == Product.MODULE);
  }

  private Thunk loop(NativeCall call, UnaryOperator<Thunk> step, boolean buildsModules) {
    Function<Thunk, Truth> test =
        state -> machine.views.truth(machine.apply(call.argument(1), state));
    Thunk state = call.argument(0);
    for (int round = 0; machine.mayUnroll(round); round++) {
      Thunk current = state;
      Machine.Traced<Truth> goesOn = machine.traced(machine.context(), () -> test.apply(current));
      if (!goesOn.value().canHold().isFalse() && !goesOn.value().canFail().isFalse()) {
        break;
      }
      machine.include(goesOn.trace());
      if (goesOn.value().canHold().isFalse()) {
        return state;
      }
      state = step.apply(state);
    }
    Loop.Test bound = new Loop.Test(test, placeOf(call.force(1)), buildsModules);
    return Thunk.of(new Loop(machine, state, bound, (round, s) -> step.apply(s)).summarize());
  }

  /** Returns where a loop's test is written, if that is in the user's code. */
  private static Span placeOf(Value test) {
    if (!(test instanceof Callable.Closure closure)) {
      return Span.NONE;
    }
    Environment.Owner owner = closure.environment().owner;
    Core body = closure.body() instanceof Core.Let let ? let.body() : closure.body();
    return body instanceof Core.Apply call && owner.isVisible() ? call.span() : Span.NONE;
  }

  private Thunk repeat(Term count, Thunk start, BiFunction<Term, Thunk, Thunk> step) {
    if (!sequences.isShort(count)) {
      return Thunk.of(new Loop(machine, start, new Loop.Count(count), step).summarize());
    }
    Thunk state = start;
    for (int round = count.value().intValue(), done = 0; done < round; done++) {
      state = step.apply(machine.terms.number(done), state);
    }
    return state;
  }

  private Value foldRight(NativeCall call) {
    Sequence list = sequences.reverse(call.sequence(2));
    return machine.force(
        repeat(
            list.size(),
            call.argument(1),
            (i, rest) -> applied(call.argument(0), sequences.elementLazily(list, i), rest)));
  }

  private Value foldLeft(NativeCall call) {
    Sequence list = call.sequence(2);
    return machine.force(
        repeat(
            list.size(),
            call.argument(1),
            (i, sum) -> applied(call.argument(0), sum, sequences.elementLazily(list, i))));
  }

  private Thunk foldSteps(NativeCall call) {
    Sequence list = call.sequence(2);
    return repeat(
        list.size(),
        call.argument(1),
        (i, sum) ->
            machine.run(machine.apply(call.argument(0), sum, sequences.elementLazily(list, i))));
  }

  private Value foldTree(NativeCall call) {
    Sequence leaves = call.sequence(1);
    Thunk combine = call.argument(0);
    if (machine.checksLibrary) {
      machine.require(Requirement.TERMINATION, leaves.size().atLeast(1), "the fold");
    }
    if (sequences.isShort(leaves.size())) {
      List<Thunk> level = sequences.visit(leaves, leaf -> leaf);
      while (level.size() > 1) {
        List<Thunk> above = new ArrayList<>();
        for (int i = 0; i < level.size(); i += 2) {
          above.add(
              i + 1 < level.size()
                  ? applied(combine, level.get(i), level.get(i + 1))
                  : level.get(i));
        }
        level = above;
      }
      return level.isEmpty() ? Value.Undefined.FAILED : machine.force(level.get(0));
    }
    // Each step combines two nodes, of which all that is known is what all nodes have in common.
    Term zero = machine.terms.number(0);
    Thunk nodes =
        repeat(
            leaves.size().plus(-1).max(zero),
            Thunk.of(leaves),
            (i, state) -> {
              Sequence before = sequences.of(machine.force(state));
              Thunk node = applied(combine, before.at(zero), before.at(zero.plus(1)));
              return Thunk.of(sequences.view(before.length(), j -> machine.force(node)));
            });
    return sequences.element(sequences.of(machine.force(nodes)), zero);
  }

  private Thunk runAll(Sequence steps) {
    List<Thunk> results =
        sequences.visit(
            steps,
            step -> {
              Thunk result = machine.run(machine.force(step));
              if (machine.settings.countsCosts() && !sequences.isShort(steps.size())) {
                sequences.spend(machine.force(result));
              }
              return result;
            });
    if (steps.size().isNumber(results.size())) {
      return Thunk.of(sequences.listing(results));
    }
    // To have the result of one step, run that again; its effects are accounted for above.
    return Thunk.of(
        new Sequence(
            steps.length(),
            machine.context().in(Scope.UNCOUNTED),
            index ->
                machine.force(
                    machine
                        .traced(
                            machine.context(), () -> machine.run(sequences.element(steps, index)))
                        .value())));
  }

  private Value scan(NativeCall call) {
    Sequence list = call.sequence(2);
    Int length = list.length().with(list.length(), list.size().plus(1));
    Thunk sums =
        repeat(
            list.size(),
            Thunk.of(sequences.view(length, i -> call.force(1))),
            (i, state) -> {
              Sequence before = sequences.of(machine.force(state));
              Thunk sum = applied(call.argument(0), before.at(i), sequences.elementLazily(list, i));
              return Thunk.of(sequences.update(before, i.plus(1), sum));
            });
    return machine.force(sums);
  }

  private Value accumulate(NativeCall call) {
    Sequence list = call.sequence(2);
    Views views = machine.views;
    Thunk blank = Thunk.of(sequences.view(list.length(), i -> Value.Undefined.VALUE));
    Thunk outcome =
        repeat(
            list.size(),
            Thunk.of(new Value.Struct(List.of(call.argument(1), blank))),
            (i, state) -> {
              Thunk element = sequences.elementLazily(list, i);
              Thunk pair = applied(call.argument(0), views.fieldLazily(state, 0), element);
              Sequence before = sequences.of(machine.force(views.fieldLazily(state, 1)));
              Sequence after = sequences.update(before, i, views.fieldLazily(pair, 1));
              return Thunk.of(
                  new Value.Struct(List.of(views.fieldLazily(pair, 0), Thunk.of(after))));
            });
    return machine.force(outcome);
  }
}
