package dev.gavel.verify.simulate;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A call of a system task or function, with the values of its arguments. For {@code $swrite} and
 * {@code $sformat}, these leave out the first, which receives the result.
 *
 * @param caller the instance that makes it
 * @param resultWidth 0 for a task
 */
public record SystemCall(
    ModuleInstance caller, String name, List<Argument> arguments, int resultWidth, Span span) {

  /**
   * One argument.
   *
   * @param text set if it is a string literal
   * @param real set if it is a real literal
   */
  public record Argument(Bits bits, boolean signed, @Nullable String text, @Nullable Double real) {}

  /** Performs the calls of a simulation. */
  public interface Host {
    /** Returns {@link SystemCall#resultWidth} bits. */
    Bits perform(SystemCall call);

    /** The words, by index, that {@code $readmemh} or {@code $readmemb} finds for a memory. */
    Map<BigInteger, BigInteger> load(String file, boolean isBinary, Signal memory, Span span);
  }
}
