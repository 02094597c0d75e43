package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Diagnostics in colour and as JSON. */
class ConsoleTest {
  private static final String FAULTY =
      """
      function Integer half(Integer n) = n == 3 ? error("a \\"quoted\\" \\033[2J word") : div(n, 2);
      (* synthesize *)
      module mkBad();
         rule one; $display(half(3)); endrule
         rule two; $display(div(1, 0)); endrule
      endmodule
      """;

  private Workspace work;

  @BeforeEach
  void writeDesign(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("Bad.bsv", FAULTY);
  }

  private String log(Map<String, String> environment, String flag) {
    return work.gavel(environment, List.of("-q", "-verilog", flag, "Bad.bsv")).log();
  }

  @ParameterizedTest
  @CsvSource({
    "auto,   GAVEL_TERMINAL=1 TERM=xterm,            true",
    "auto,   GAVEL_TERMINAL=1 TERM=xterm NO_COLOR=1, false",
    "auto,   GAVEL_TERMINAL=1 TERM=dumb,             false",
    "auto,   TERM=xterm,                             false",
    "always, NO_COLOR=1,                             true",
    "never,  GAVEL_TERMINAL=1 TERM=xterm,            false"
  })
  void colourIsForTerminalsUnlessAskedFor(String when, String variables, boolean isColored) {
    Map<String, String> environment = new HashMap<>();
    for (String variable : variables.split(" ", -1)) {
      environment.put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }

    assertThat(log(environment, "--color=" + when).contains("\033[1;31merror["))
        .isEqualTo(isColored);
  }

  @Test
  void colourAddsNothingButItsCodesAndADesignAddsNone() {
    String plain = log(Map.of(), "--color=never");

    assertThat(log(Map.of(), "--color=always").replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(plain);
    assertThat(plain).doesNotContain("\033");
  }

  @Test
  void jsonHasOneObjectOnEachLine() {
    List<JsonObject> objects =
        log(Map.of(), "--diagnostics=json")
            .lines()
            .map(line -> JsonParser.parseString(line).getAsJsonObject())
            .toList();

    assertThat(objects)
        .map(object -> object.remove("text").getAsString())
        .satisfies(
            texts ->
                assertThat(String.join("", texts)).isEqualTo(log(Map.of(), "--diagnostics=text")));
    assertThat(objects).hasSize(2);
    assertThat(objects.get(0))
        .isEqualTo(
            JsonParser.parseString(
                """
                {"severity": "error", "code": "S0015", "message": "a \\"quoted\\" \\u001b[2J word",
                 "file": "Bad.bsv", "line": 1, "column": 45, "length": 34,
                 "notes": [{"message": "in `half`, called here",
                            "file": "Bad.bsv", "line": 4, "column": 23, "length": 7},
                           {"message": "while elaborating rule `one`"}]}
                """));
  }

  @Test
  void otherCommandsWriteJsonToo() {
    String log = work.gavel("lint", "--diagnostics=json", "Absent.v").log();

    assertThat(JsonParser.parseString(log).getAsJsonObject().get("message").getAsString())
        .contains("Absent.v");
  }
}
