package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Term;
import java.util.List;

/**
 * What a generator builds. A formula holds where each of its variables is at least 1.
 *
 * @param variables the sizes and Integer arguments that were not given
 * @param gates two-input gates for all the operators
 * @param writes calls of the instances' action methods
 * @param definitions of the recurrences that the formulas mention
 * @param unknowns what each other name in the formulas stands for
 */
public record Estimate(
    List<Term> variables,
    Term stateBits,
    Term gates,
    List<Row> operators,
    List<Row> instances,
    Term rules,
    Term writes,
    List<String> definitions,
    List<String> unknowns) {
  /** So many of one thing. The width is empty if it has none, or none is known. */
  public record Row(String name, String width, Term count) {}
}
