package dev.gavel.frontend.boundary;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An interface type taken apart into the methods, clocks and resets that Verilog can carry. */
sealed interface Shape {
  /** An interface or a tuple, or with {@code isVector} a vector of interfaces. */
  record Group(Type type, boolean isVector, List<Shape> members) implements Shape {}

  /** A member that has ports of its own. */
  sealed interface Leaf extends Shape {
    Place place();
  }

  /**
   * A method.
   *
   * @param result null for an Action method
   * @param isIdempotent false if its declaration is marked {@code not_idempotent}
   */
  record Method(
      Place place,
      MethodSignature.Kind kind,
      List<Packed> arguments,
      @Nullable Packed result,
      MethodPorts ports,
      boolean isIdempotent)
      implements Leaf {}

  /** A clock that the module provides. */
  record Clock(Place place) implements Leaf {}

  /** A reset that the module provides. */
  record Reset(Place place) implements Leaf {}

  /** An inout that the module provides. */
  record Inout(Place place, int width) implements Leaf {
    /** Its port in a synthesized module. */
    Port port() {
      return new Port(place.portStem(), width);
    }
  }

  /**
   * Where a member stands in the whole interface.
   *
   * @param path the names and indices that lead to it, joined by dots
   * @param name the same, joined by underscores
   * @param portStem the same as {@code prefix} attributes rename it
   */
  record Place(String path, String name, String portStem, Span span) {}

  /** A type in {@code Bits}, and the ports it is split over, if it is. */
  record Packed(Type type, int width, List<Port.Part> parts) {

    Port on(String port) {
      // The whole of a split port is never emitted, and its name must be unlike any that is.
      return new Port(parts.isEmpty() ? port : port + "$whole", width, parts);
    }
  }

  /** The ports that a synthesized module gives a method; a null port is left out. */
  record MethodPorts(
      List<String> arguments, String result, @Nullable String enable, @Nullable String ready) {}

  /** Returns the leaves in the order of their declaration. */
  default List<Leaf> leaves() {
    List<Leaf> leaves = new ArrayList<>();
    addLeaves(this, leaves);
    return leaves;
  }

  /** The names of the methods that are marked {@code not_idempotent}. */
  default Set<String> notIdempotent() {
    Set<String> names = new LinkedHashSet<>();
    for (Leaf leaf : leaves()) {
      if (leaf instanceof Method method && !method.isIdempotent()) {
        names.add(method.place().name());
      }
    }
    return names;
  }

  private static void addLeaves(Shape shape, List<Leaf> leaves) {
    if (shape instanceof Group group) {
      for (Shape member : group.members()) {
        addLeaves(member, leaves);
      }
    } else {
      leaves.add((Leaf) shape);
    }
  }
}
