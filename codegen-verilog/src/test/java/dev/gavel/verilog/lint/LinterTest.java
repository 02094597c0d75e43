package dev.gavel.verilog.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.templates.Primitives;
import dev.gavel.verilog.source.SearchPath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each data file must give exactly the findings that its {@code // finds: ID...} comments name. */
class LinterTest {
  private static final Pattern MARK = Pattern.compile("// finds: (.*)");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Expressions.v",
        "Processes.v",
        "Structure.v",
        "Start.v",
        "Loops.v",
        "Sound.v",
        "Older.v"
      })
  void findsWhatIsMarked(String name) throws Exception {
    Path file = Path.of(LinterTest.class.getResource(name).toURI());
    List<String> lines = Files.readAllLines(file);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      for (String id : mark.find() ? mark.group(1).split(" ", -1) : new String[0]) {
        expected.add(i + 1 + " " + id);
      }
    }

    assertThat(lint(List.of(file)))
        .map(finding -> finding.span().line() + " " + finding.code())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void primitivesAreClean() throws Exception {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> primitive : Primitives.sources(Primitives.names()).entrySet()) {
      files.add(Files.writeString(folder.resolve(primitive.getKey() + ".v"), primitive.getValue()));
    }

    assertThat(lint(files)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          module m; wire x = ; endmodule             | unexpected `;`
          module m;                                  | unexpected end of file
          module m; tran g(a, b); endmodule          | `tran` is outside
          module m; wire x = a.b; endmodule          | a hierarchical name
          module m; wire x = 2'b12; endmodule        | is not a number
          module m; m inner(); endmodule             | contains itself
          module m; wire [1<<30:0] x; endmodule      | a vector this wide
          module m; typedef int t; endmodule         | `typedef` is outside
          module m; my::t x; endmodule               | `::` is outside
          function f; endfunction                    | without a module around it
          package p; endpackage                      | `package` is outside
          module m; specify a => b; endspecify endmodule | `specify` is outside
          module m; initial assert (1); endmodule    | `assert` is outside
          module m; initial force x = 1; endmodule   | `force` is outside
          module m; initial break; endmodule         | `break` is outside
          module m; /* endmodule                     | never closed
          module m; for (genvar i = 0; i < 1; i = i) ; endmodule | has not ended
          `ifdef A                                   | has no `endif
          `missing                                   | is not defined
          `include "m.v"                             | --max-include-depth
          """)
  void badInputIsNamed(String text, String message) throws Exception {
    assertThat(lint(List.of(write(text))))
        .anySatisfy(finding -> assertThat(finding.message()).contains(message));
  }

  private Path write(String text) throws Exception {
    return Files.writeString(folder.resolve("m.v"), text);
  }

  private List<Diagnostic> lint(List<Path> files) {
    return new Linter(files, new SearchPath(folder, List.of(), List.of()), Set.of()).run();
  }
}
