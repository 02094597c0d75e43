package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engines of {@code gavel refines} agree with each other on random pairs of modules. */
class RefinementEnginesTest {
  private static final int PAIRS = Integer.getInteger("gavel.pairs", 12);
  private static final int FIRST_SEED = Integer.getInteger("gavel.seed", 0);
  private static final int DEPTH = 3;

  private final Map<String, Integer> tally = new TreeMap<>();

  /** {@code depth} is the length up to which there is no counterexample. */
  private record Answer(String verdict, int depth, String summary) {
    boolean is(String other) {
      return verdict.equals(other);
    }
  }

  @Test
  void agree(@TempDir Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    for (int seed = FIRST_SEED; seed < FIRST_SEED + PAIRS; seed++) {
      String source = RandomPair.source(seed);
      work.write("Pair.bsv", source);
      compare(work, "seed " + seed + "\n" + source);
    }
    System.out.println(tally);
    assertThat(tally).containsKeys("explicit PROVED", "explicit REFUTED", "induction PROVED");
  }

  private void compare(Workspace work, String design) {
    Answer explicit = ask(work, "explicit", "mkLeft mkRight");
    assertThat(explicit.verdict).as(explicit + design).isIn("PROVED", "REFUTED", "NO-SIMULATION");

    assertThat(ask(work, "settled", "mkSettled mkLeft").verdict).as(design).isEqualTo("PROVED");

    Answer bounded = ask(work, "bounded", "mkLeft mkRight --depth " + DEPTH);
    assertThat(bounded.summary).as(design).doesNotContain("replayed");
    int safe = explicit.is("REFUTED") ? explicit.depth : Integer.MAX_VALUE;
    assertThat(bounded.depth).as(bounded + design).isLessThanOrEqualTo(safe);
    if (bounded.is("REFUTED")) {
      assertThat(bounded.depth).as(design).isEqualTo(safe);
    }

    Answer induction = ask(work, "induction", "mkLeft mkRight --relation mkEqual --depth 1");
    assertThat(induction.summary).as(design).doesNotContain("replayed");
    if (!induction.is("UNKNOWN")) {
      assertThat(induction.verdict).as(design).isEqualTo(explicit.verdict);
    }

    if (explicit.is("PROVED")) {
      // With the child replaced the two are one design, so this asks only what substitution
      // assumes.
      Answer substituted =
          ask(work, "substituted", "mkOverLeft mkOverRight --substitute mkLeft=mkRight");
      Answer whole = ask(work, "whole", "mkOverLeft mkOverRight");
      assertThat(substituted.verdict).as(design).isEqualTo(whole.verdict);
    }
  }

  private Answer ask(Workspace work, String engine, String words) {
    String log =
        work.gavel(List.of(("refines -j 1 Pair.bsv --timeout 20 --json " + words).split(" ")))
            .log();
    int start = log.indexOf("{\n  \"verdict\"");
    assertThat(start).as(log).isNotNegative();
    JsonObject json = JsonParser.parseString(log.substring(start)).getAsJsonObject();
    String verdict = json.get("verdict").getAsString();
    tally.merge(engine + " " + verdict, 1, Integer::sum);
    return new Answer(verdict, json.get("depth").getAsInt(), json.get("summary").getAsString());
  }
}
