package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.eval.Limits;
import dev.gavel.ir.source.InputLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What can be checked of the manual as a whole. */
class DocsTest {
  private static final Workspace DOCS = new Workspace(Workspace.PROJECT.resolve("docs"));
  private static final Path README = Workspace.PROJECT.resolve("README.md");
  private static final Pattern LINK =
      Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]+))?\\)");

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(DOCS.files(".md"));
    pages.add(README);
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      for (Matcher link = LINK.matcher(prose); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }

    assertThat(broken).isEmpty();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void theTableOfLimitsGivesTheDefaults() throws IOException {
    List<String> rows = DOCS.read("limits.md").lines().toList();
    Map<String, Number> defaults =
        Map.of(
            "--max-nesting", InputLimits.DEFAULT.nesting(),
            "--max-macro-depth", InputLimits.DEFAULT.macroDepth(),
            "--max-include-depth", InputLimits.DEFAULT.includeDepth(),
            "--max-expansion", InputLimits.DEFAULT.expansion(),
            "--max-width", Limits.DEFAULT.width(),
            "-steps", Limits.DEFAULT.steps(),
            "--max-recursion", Limits.DEFAULT.recursion(),
            "--max-memory", Limits.DEFAULT.megabytes());

    assertThat(defaults)
        .allSatisfy(
            (flag, limit) ->
                assertThat(rows)
                    .filteredOn(row -> row.contains("| `" + flag + "`"))
                    .singleElement()
                    .asString()
                    .contains(String.format(Locale.ROOT, "| %,d ", limit.longValue())));
  }
}
