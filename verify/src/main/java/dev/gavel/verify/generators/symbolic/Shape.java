package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the values that a loop or recursion passes on have in common. An {@link Observer} widens it
 * until it covers every round, and a {@link Generalizer} makes a value that stands for them all.
 */
final class Shape {
  /** From the most exact to the least. */
  enum Form {
    /** Nothing but {@code ?} has been seen. */
    NOTHING,
    /** Always {@link #same}. */
    SAME,
    SIZE,
    INTEGER,
    BITS,
    TRUTH,
    /** The parts are its fields. */
    STRUCT,
    /** The parts are its length and its elements. */
    ARRAY,
    /** The one part is its result. */
    COMPUTATION,
    OTHER
  }

  /** One term of a scalar: its value, or whether it is a constant. */
  record Slot(Shape shape, boolean isConstancy) {
    boolean isNatural() {
      return shape.isLength || shape.form == Form.SIZE;
    }

    boolean isFlag() {
      return isConstancy || shape.form == Form.TRUTH;
    }
  }

  /** Whether it is one value in each round, rather than any element of an array. */
  final boolean isTracked;

  final int depth;
  final List<Shape> parts = new ArrayList<>();
  Form form = Form.NOTHING;
  Value same = Value.Undefined.VALUE;
  Staging staging = Staging.NOTHING;
  Value.Product product = Value.Product.ACTION;
  boolean isLength;
  @Nullable Term width;

  Shape(boolean isTracked, int depth) {
    this.isTracked = isTracked;
    this.depth = depth;
  }

  /** Returns the terms that differ from round to round. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    boolean isWord = form == Form.BITS || form == Form.TRUTH;
    if (isTracked && (form == Form.SIZE || form == Form.INTEGER || (isWord && mayBeConstant()))) {
      slots.add(new Slot(this, false));
      if (isWord && staging.hasSignals()) {
        slots.add(new Slot(this, true));
      }
    }
    parts.forEach(part -> slots.addAll(part.slots()));
    return slots;
  }

  boolean mayBeConstant() {
    return staging.hasConstants() || !staging.hasSignals();
  }
}
