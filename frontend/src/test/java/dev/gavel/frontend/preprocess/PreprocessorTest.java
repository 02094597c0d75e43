package dev.gavel.frontend.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Directives, and the positions that survive them. */
class PreprocessorTest {
  @TempDir Path folder;

  private Preprocessor.Result run(String source) throws IOException {
    Files.writeString(folder.resolve("A.bsv"), source);
    return Preprocessor.run(
        Path.of("A.bsv"),
        new ReaderOptions(folder, List.of(Path.of("inc")), Map.of("N", "4"), null),
        new Diagnostics());
  }

  private String expand(String source) throws IOException {
    return run(source).text().text().replaceAll("\\s+", " ").strip();
  }

  private String placeOf(String word, String source) throws IOException {
    ExpandedText text = run(source).text();
    return text.span(text.text().indexOf(word), word.length()).toString();
  }

  @Test
  void dropsCommentsButNotFromStrings() throws IOException {
    assertThat(expand("a/* x\n*/b // `c\n\"// `N \\\" /*\"")).isEqualTo("a b \"// `N \\\" /*\"");
  }

  @Test
  void expandsCommandLineAndRedefinedMacros() throws IOException {
    assertThat(expand("`N\n`define N 5 // five\n`N")).isEqualTo("4 5");
  }

  @Test
  void splitsArgumentsOnlyAtOuterCommas() throws IOException {
    assertThat(expand("`define swap(a, b) b a\n`swap(f(1, 2), {\",\", 3})"))
        .isEqualTo("{\",\", 3} f(1, 2)");
  }

  @Test
  void expandsAMacroInItsOwnArgument() throws IOException {
    assertThat(expand("`define twice(x) x x\n`twice(`twice(`N))")).isEqualTo("4 4 4 4");
  }

  @Test
  void pastesAndQuotes() throws IOException {
    assertThat(expand("`define m(x) x``_reg `\"x is `\\`\"`\" \"x\"\n`m(pc)"))
        .isEqualTo("pc_reg \"pc is \\\"\" \"x\"");
  }

  @Test
  void continuesADefinitionPastALineComment() throws IOException {
    assertThat(expand("`define m a // first \\\n b\n[`m]")).isEqualTo("[a b]");
  }

  @Test
  void takesOneBranchOfNestedConditionals() throws IOException {
    String source =
        "`ifdef X a `ifdef N b `else c `endif `elsif N d `ifndef N e `else f `endif `else g `endif";
    assertThat(expand(source)).isEqualTo("d f");
  }

  @Test
  void ignoresDirectivesInASkippedBranch() throws IOException {
    assertThat(expand("`ifdef X\n`undef N\n`missing\n`endif\n`N")).isEqualTo("4");
  }

  @Test
  void includesAlongThePathAndKeepsPositions() throws IOException {
    Files.createDirectory(folder.resolve("inc"));
    Files.writeString(folder.resolve("inc/b.bsvi"), "\n  inner");
    String source = "`define FILE \"b.bsvi\"\n`include `FILE\n /* c */ after";
    assertThat(placeOf("inner", source)).isEqualTo("inc/b.bsvi:2:3");
    assertThat(placeOf("after", source)).isEqualTo("A.bsv:3:10");
  }

  @Test
  void placesAnExpansionAtItsUse() throws IOException {
    String source = "`define m one \\\n two\n  `m rest";
    assertThat(placeOf("two", source)).isEqualTo("A.bsv:3:3");
    assertThat(placeOf("rest", source)).isEqualTo("A.bsv:3:6");
  }

  @Test
  void renumbersLines() throws IOException {
    assertThat(placeOf("here", "`line 40 \"Gen.src\" 0\nhere")).isEqualTo("Gen.src:40:1");
  }

  @Test
  void obeysTheLineMarkersOfCpp() throws IOException {
    assertThat(placeOf("here", "# 7 \"Top.bsv\" 2\nhere")).isEqualTo("Top.bsv:7:1");
  }

  @Test
  void pastesTheNameOfAMacroBeforeLookingItUp() throws IOException {
    assertThat(expand("`define A1 one\n`define pick(n) `A``n\n`pick(1)")).isEqualTo("one");
  }

  @Test
  void notesTheMacrosThatTheCommandLineCouldSet() throws IOException {
    assertThat(run("`define OWN 1\n`OWN `N `ifdef DEBUG `endif").macrosConsulted())
        .containsExactly("DEBUG", "N");
  }

  @Test
  void takesParametersAfterASpaceOnlyIfTheyAreNames() throws IOException {
    assertThat(expand("`define add (a, b) a + b\n`define W (8)\n`add(1, `W)")).isEqualTo("1 + (8)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /* open | UNTERMINATED_COMMENT
      `nothing | UNDEFINED_MACRO
      `resetall `N | UNDEFINED_MACRO
      `define m(a) a~`m(1, 2) | MACRO_ARGUMENT_COUNT
      `define m `m~`m | ENDLESS_EXPANSION
      `include "A.bsv" | ENDLESS_EXPANSION
      `include "none" | INCLUDE_NOT_FOUND
      `include none | BAD_INCLUDE
      `else | UNMATCHED_DIRECTIVE
      `ifdef (N) | MISSING_MACRO_NAME
      `define 9lives | BAD_MACRO_NAME
      `line ten | BAD_LINE_DIRECTIVE
      """)
  void rejects(String source, SyntaxFault fault) {
    assertThatThrownBy(() -> run(source.replace('~', '\n'))).hasMessageStartingWith(fault.code());
  }

  @Test
  void placesAnArgumentWhereItIsWritten() throws IOException {
    assertThat(placeOf("second", "`define m(a, b) a + b\n`m(first,\n   second)"))
        .isEqualTo("A.bsv:3:4");
  }

  @Test
  void aDirectiveInACommentIsAComment() throws IOException {
    String source =
        "// `define N 5\n/* `ifdef X\n`include \"none\" */ `ifdef X // `endif\n a `endif `N";
    assertThat(expand(source)).isEqualTo("4");
  }
}
