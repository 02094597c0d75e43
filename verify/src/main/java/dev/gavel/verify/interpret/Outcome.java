package dev.gavel.verify.interpret;

import dev.gavel.verify.flat.Step;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What became of one step at its turn. */
public sealed interface Outcome {
  Step step();

  /**
   * It fired.
   *
   * @param result that of a method that has one
   * @param output the tasks that wrote to the standard output, in order
   * @param ending the task that ended the simulation, if one did
   */
  record Firing(
      Step step, @Nullable BigInteger result, List<Printed> output, Step.@Nullable Task ending)
      implements Outcome {
    /** All that it wrote to the standard output. */
    public String text() {
      StringBuilder text = new StringBuilder();
      output.forEach(printed -> text.append(printed.text()));
      return text.toString();
    }
  }

  /** It broke the promise of a scheduling attribute, or came last before the check that saw so. */
  record Alarm(Step step, String text) implements Outcome {}

  /** What one task wrote. */
  record Printed(Step.Task task, String text) {}

  /** It did not fire; {@code reason} is a clause that names the term or the calls to blame. */
  record Obstacle(Step step, Cause cause, String reason) implements Outcome {
    @Override
    public String toString() {
      return cause + ": " + reason;
    }
  }

  /** The kinds of obstacle. */
  enum Cause {
    GUARD("guard"),
    IMPLICIT_CONDITION("implicit condition"),
    CONFLICT("conflict");

    private final String words;

    Cause(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }
}
