package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.InterfaceValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A method, clock, reset or inout that the module being elaborated provides.
 *
 * @param value selected lazily, so that it has the implicit conditions of the groups around it
 * @param definition evaluates those groups, to find the innermost that the user wrote out
 */
record Member(Shape.Leaf leaf, Thunk value, Supplier<Definition> definition) {
  /** Where a member is defined, and in which inlined module. */
  record Definition(Span span, Trail trail) {}

  /** Takes an interface apart, in the order of its declaration. */
  static List<Member> allOf(Evaluator evaluator, Shape shape, Thunk provided, Span module) {
    List<Member> members = new ArrayList<>();
    add(evaluator, shape, provided, () -> new Definition(module, Trail.TOP), members);
    return members;
  }

  private static void add(
      Evaluator evaluator, Shape shape, Thunk value, Supplier<Definition> own, List<Member> into) {
    if (!(shape instanceof Shape.Group group)) {
      into.add(new Member((Shape.Leaf) shape, value, own));
      return;
    }

    for (int i = 0; i < group.members().size(); i++) {
      int index = i;
      Thunk inner =
          new Deferred() {
            @Override
            protected Value compute(Evaluator unused) {
              return evaluator.force(
                  group.isVector()
                      ? evaluator.element(value, index)
                      : evaluator.field(value, index));
            }
          };
      Supplier<Definition> definition =
          () ->
              evaluator.capture(() -> evaluator.force(value)).value()
                          instanceof InterfaceValue written
                      && written.placeOf(index).isKnown()
                  ? new Definition(written.placeOf(index), written.trail())
                  : own.get();
      add(evaluator, group.members().get(i), inner, definition, into);
    }
  }

  /** Gives {@code work} the place of the definition, which is blamed for its faults. */
  boolean attempt(Evaluator evaluator, Consumer<Span> work) {
    String path = "`" + leaf.place().path() + "`";
    String description = leaf instanceof Shape.Method ? "method " + path : path;
    List<Definition> found = new ArrayList<>();
    if (!evaluator
        .faults()
        .attempt(description, Span.NONE, Trail.TOP, () -> found.add(definition.get()))) {
      return false;
    }
    Definition at = found.get(0);
    return evaluator
        .faults()
        .attempt(description, at.span(), at.trail(), () -> work.accept(at.span()));
  }
}
