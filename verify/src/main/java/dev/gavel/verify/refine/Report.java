package dev.gavel.verify.refine;

import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a check, with every value already in the syntax of its type.
 *
 * @param depth no counterexample has this many steps or fewer
 * @param summary one clause that goes after the verdict
 * @param notes whole sentences
 */
public record Report(
    Claim claim,
    Verdict verdict,
    int depth,
    String summary,
    @Nullable Evidence evidence,
    List<String> notes) {

  Report withDepth(int searched) {
    return new Report(claim, verdict, searched, summary, evidence, notes);
  }

  Report withNotes(List<String> sentences) {
    return new Report(claim, verdict, depth, summary, evidence, List.copyOf(sentences));
  }

  /**
   * Steps of the implementation, of which the specification cannot follow the last.
   *
   * @param isFromReset whether this is a real run, rather than one step from a related state
   * @param implState before the first step; of a real run, only what has no reset and is not zero
   * @param specState one that the specification can be in before the last step
   * @param specAnswers what it can do in place of that step, or why it cannot take it
   */
  public record Evidence(
      boolean isFromReset,
      List<Holding> implState,
      List<Row> steps,
      List<Holding> specState,
      List<String> specAnswers) {}

  /**
   * One step.
   *
   * @param ending why no step can follow it; empty if one can
   */
  public record Row(
      String name,
      boolean isRule,
      Span span,
      List<Holding> arguments,
      @Nullable String result,
      String printed,
      String ending,
      List<Holding> changes) {}

  /** A name and its value. */
  public record Holding(String name, String value) {
    @Override
    public String toString() {
      return name + " = " + value;
    }
  }
}
