package dev.gavel.verify.arithmetic;

/** Whether a condition can be true. */
public sealed interface Answer {
  /** It is false for all values of its variables. */
  record Never() implements Answer {}

  /** It is true in {@code model}, as exact evaluation has confirmed. */
  record Example(Model model) implements Answer {}

  /** The solver met its limit. */
  record Unknown() implements Answer {}
}
