package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On random patterns, a {@code case} is warned of exactly when some value matches none. */
class CaseCoverageTest {
  private static final int CASES = 150;
  private static final List<String> MAYBES =
      List.of("tagged Invalid", "tagged Valid False", "tagged Valid True");

  /** A pattern for a pair of three bits and a {@code Maybe#(Bool)}. */
  private record Row(String digits, String maybe) {
    static Row random(Random random) {
      StringBuilder digits = new StringBuilder();
      random.ints(3, 0, 4).forEach(digit -> digits.append("01??".charAt(digit)));
      int choice = random.nextInt(7);
      return new Row(
          digits.toString(),
          choice < 3 ? MAYBES.get(choice) : choice == 3 ? "tagged Valid .*" : ".*");
    }

    boolean matches(int number, String value) {
      String bits = Integer.toBinaryString(8 + number).substring(1);
      return bits.matches(digits.replace('?', '.')) && value.matches(maybe);
    }
  }

  @Test
  void agreesWithTryingEveryValue(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<List<Row>> cases = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < CASES; i++) {
      List<Row> rows =
          IntStream.range(0, 1 + random.nextInt(14))
              .mapToObj(unused -> Row.random(random))
              .toList();
      cases.add(rows);
      source.append(
          "function Bool f" + i + "(Tuple2#(Bit#(3), Maybe#(Bool)) x) = case (x) matches ");
      rows.forEach(row -> source.append("{3'b" + row.digits() + ", " + row.maybe() + "}: True; "));
      source.append("endcase;\n");
    }
    Workspace work = new Workspace(folder);
    work.write("A.bsv", source.toString());
    String log = work.gavel("A.bsv").succeeded().log();

    int complete = 0;
    for (int i = 0; i < CASES; i++) {
      List<Row> rows = cases.get(i);
      Matcher warning =
          Pattern.compile("A.bsv:" + (i + 1) + ":\\d+: warning.* misses `\\{(\\d), (.*)}`")
              .matcher(log);
      boolean isWarned = warning.find();
      complete += isWarned ? 0 : 1;
      for (int number = 0; number < 8; number++) {
        for (String maybe : MAYBES) {
          int bits = number;
          boolean isMatched = rows.stream().anyMatch(row -> row.matches(bits, maybe));
          if (!isWarned) {
            assertThat(isMatched).as("%s matches %d, %s", rows, number, maybe).isTrue();
          } else if (Integer.parseInt(warning.group(1)) == number
              && maybe.matches(warning.group(2))) {
            assertThat(isMatched).as("%s matches %s", rows, warning.group()).isFalse();
          }
        }
      }
    }
    assertThat(complete).isBetween(10, CASES - 10);
  }
}
