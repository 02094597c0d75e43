package dev.gavel.verify.refine.machine;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What can be seen of one step.
 *
 * @param method empty for a rule, as one rule cannot be told from another
 * @param ending why no step follows, such as {@code $finish}; empty if the run goes on
 */
public record Label(
    String method,
    List<BigInteger> arguments,
    @Nullable BigInteger result,
    String text,
    String ending) {

  /** A rule that prints nothing. */
  public static final Label SILENT = new Label("", List.of(), null, "", "");

  /** Starts the label of a step, to which its prints are then added. */
  public static Label of(Move move, List<BigInteger> arguments, @Nullable BigInteger result) {
    return new Label(move.isRule() ? "" : move.name(), arguments, result, "", "");
  }

  /** Adds a print that happens; {@code value} is asked for the number of a field. */
  public Label with(Print print, Function<Print.Field, BigInteger> value) {
    if (print instanceof Print.Ending end) {
      return ends() ? this : new Label(method, arguments, result, text, end.why());
    }
    String more =
        print instanceof Print.Field field
            ? field.text(value.apply(field))
            : ((Print.Text) print).text();
    return new Label(method, arguments, result, text + more, ending);
  }

  public boolean isRule() {
    return method.isEmpty();
  }

  public boolean isSilent() {
    return equals(SILENT);
  }

  public boolean ends() {
    return !ending.isEmpty();
  }

  /** Whether both answer one question: the same call, or what a rule can show. */
  public boolean isAlternativeTo(Label other) {
    return method.equals(other.method) && arguments.equals(other.arguments) && !isSilent();
  }
}
