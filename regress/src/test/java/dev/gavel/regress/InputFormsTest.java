package dev.gavel.regress;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a source was saved, and wherever it lies, it gives the Verilog of the clean file. */
class InputFormsTest {
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private static final Map<String, String> SOURCES =
      Map.of(
          "Step.bsvi",
          """
          // \u00a9 the authors
          `define STEP(register) \\
                  register <= \\
                  register + fromInteger(Inner::increment)
          """,
          "Inner.bs",
          """
          package Inner where
          increment :: Integer
          increment =
                  let a = 1000
                      b = 234
                  in  a + b
          -- the last line \u2013 a comment
          """,
          "Top.bsv",
          """
          import Inner :: *; import StmtFSM :: *;
          `include "Step.bsvi"
          /* `define STEP(register) noAction */
          (* synthesize *)
          module mkTop(Empty);
                  Reg#(Int#(16)) \u00e9tat <- mkReg(0);
                  rule increaseIt;
                          `STEP(\u00e9tat);
                          $display("%0d \u00b0C, 5 \u20ac", \u00e9tat);
                  endrule
                  mkAutoFSM(seq $display("one"); $display("two"); endseq);
          endmodule
          // `include "Missing.bsvi"
          """);

  private record Form(String name, Function<String, byte[]> save) {
    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path scratch;

  static List<Form> forms() {
    return List.of(
        new Form("byte-order mark", text -> ("\ufeff" + text).getBytes(UTF_8)),
        new Form("UTF-16LE", text -> ("\ufeff" + text).getBytes(UTF_16LE)),
        new Form("UTF-16BE", text -> ("\ufeff" + text).getBytes(UTF_16BE)),
        new Form("UTF-16 without a mark", text -> text.getBytes(UTF_16LE)),
        new Form("Windows-1252", text -> text.getBytes(LEGACY)),
        new Form("CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        new Form("CR", text -> text.replace('\n', '\r').getBytes(UTF_8)),
        new Form("tabs", text -> text.replace(" ".repeat(8), "\t").getBytes(UTF_8)),
        new Form("no last newline", text -> text.stripTrailing().getBytes(UTF_8)),
        new Form(
            "all at once",
            text -> ("\ufeff" + text.strip().replace("\n", "\r\n")).getBytes(UTF_16LE)));
  }

  private Workspace saved(String folder, Function<String, byte[]> save) throws IOException {
    Workspace work = new Workspace(Files.createDirectories(scratch.resolve(folder)));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      Files.write(work.folder().resolve(source.getKey()), save.apply(source.getValue()));
    }
    return work;
  }

  private String cleanVerilog() throws IOException {
    Workspace work = saved("clean", text -> text.getBytes(UTF_8));
    assertThat(work.gavel("-q", "-verilog", "-u", "Top.bsv").succeeded().log()).isEmpty();
    return work.read("mkTop.v");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSameVerilog(Form form) throws IOException {
    Workspace work = saved("form", form.save());
    work.gavel("-verilog", "-u", "Top.bsv").succeeded();
    assertThat(work.read("mkTop.v")).contains("1234").isEqualTo(cleanVerilog());
  }

  @ParameterizedTest
  @MethodSource("forms")
  void placesAnErrorOnTheSameLine(Form form) throws IOException {
    Workspace work = saved("form", text -> form.save().apply(text.replace("mkReg", "mkRge")));
    assertThat(work.gavel("-u", "Top.bsv").log())
        .containsPattern("Top.bsv:6:\\d+: error\\[T0004].*\\n.*\u00e9tat <- mkRge\\(0\\);\\n");
  }

  @Test
  void warnsOfAGuessedCodePageOnlyWhereItMatters() throws IOException {
    String log = saved("legacy", text -> text.getBytes(LEGACY)).gavel("-u", "Top.bsv").log();
    assertThat(Pattern.compile("(?m)^(\\S+:\\d+):\\d+: warning\\[P0224]").matcher(log).results())
        .extracting(warning -> warning.group(1))
        .containsOnly("Top.bsv:6", "Top.bsv:8", "Top.bsv:9");
  }

  @Test
  void refusesASymbolInAGuessedCodePage() throws IOException {
    Workspace work = saved("legacy", text -> text.replace("a + b", "a \u00b7 b").getBytes(LEGACY));
    assertThat(work.gavel("-u", "Top.bsv").log()).contains("Inner.bs:6:15: error[P0224]");
  }

  /** The shell spells the folder, which this JVM might be unable to in its own locale. */
  @Test
  void readsUnderAnAccentedPathInALocaleWithOtherLettersAndDigits()
      throws IOException, InterruptedException {
    Workspace work = saved("elsewhere", text -> text.getBytes(UTF_8));
    String script =
        """
        d=$(printf 'd\\303\\251j\\303\\240 vu'); mkdir "$d"; mv *.bs* "$d"
        LC_ALL=C.UTF-8 "$@" -p "$d:+" "$d/Top.bsv" && mv "$d/mkTop.v" .; s=$?; rm -r "$d"; exit $s
        """;
    List<String> compiler = Workspace.compilerProcess(List.of("-verilog", "-u"));
    compiler.addAll(
        1,
        List.of(
            "-Duser.language=tr",
            "-Duser.language.format=ar",
            "-Duser.country.format=EG",
            "-Dfile.encoding=US-ASCII"));
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(compiler);
    work.run(command).succeeded();
    assertThat(work.read("mkTop.v")).isEqualTo(cleanVerilog());
  }
}
