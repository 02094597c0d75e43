package dev.gavel.verilog.foreign;

import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.ForeignFunction.CType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Ties a name that a simulator knows to a C function. A module lists its bindings in comments, from
 * which the linker learns what C to generate: the Verilog files are all that it needs.
 *
 * @param symbol a system task for VPI, or the C name in a DPI import
 */
public record ForeignBinding(ForeignStyle style, String symbol, ForeignFunction function) {
  private static final String MARK = "Calls C: ";
  private static final String NO_RESULT = "VOID";
  private static final String TYPE = "(STRING|CHAR|INT|LONG|WORDS)";
  private static final String FORMAT =
      "(VPI|DPI|FORWARDED_DPI) [\\w$]+ (VOID|CHAR|INT|LONG|WORDS) [\\w$]+( " + TYPE + ")*";

  /** The comment: the style and the symbol, then the result, name and arguments in C. */
  public String comment() {
    CType result = function.result();
    List<String> words =
        new ArrayList<>(
            List.of(
                style.name(), symbol, result == null ? NO_RESULT : result.name(), function.name()));
    function.arguments().forEach(argument -> words.add(argument.name()));
    return MARK + String.join(" ", words);
  }

  /** Reads a line of Verilog that holds only a {@link #comment}. */
  public static Optional<ForeignBinding> parse(String line) {
    String text = line.strip();
    String start = "// " + MARK;
    if (!text.startsWith(start) || !text.substring(start.length()).matches(FORMAT)) {
      return Optional.empty();
    }
    String[] words = text.substring(start.length()).split(" ", -1);
    ForeignFunction function =
        new ForeignFunction(
            words[3],
            Stream.of(words).skip(4).map(CType::valueOf).toList(),
            words[2].equals(NO_RESULT) ? null : CType.valueOf(words[2]));
    return Optional.of(new ForeignBinding(ForeignStyle.valueOf(words[0]), words[1], function));
  }
}
