package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gavel.driver.api.Compilation;
import dev.gavel.driver.api.Gavel;
import dev.gavel.driver.api.Message;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What docs/api.md promises to Java programs. */
class ApiTest {
  private Workspace work;

  @BeforeEach
  void copyExamples(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.copyFrom(Workspace.PROJECT.resolve("examples"));
  }

  private Compilation compile(String words) {
    return Gavel.compile(work.folder(), List.of(words.split(" ", -1)));
  }

  @Test
  void aCompileListsItsModulesEvenWhenTheyAreUpToDate() {
    Compilation first = compile("-verilog -u -vdir out GcdTest.bsv");

    assertThat(first.succeeded()).isTrue();
    assertThat(first.messages()).isEmpty();
    assertThat(first.modules().keySet()).containsExactly("mkGcd", "mkGcdTest");
    assertThat(first.modules().get("mkGcd"))
        .isEqualTo(work.folder().resolve("out/mkGcd.v"))
        .exists();
    assertThat(compile("-verilog -u -vdir out GcdTest.bsv")).isEqualTo(first);
  }

  @Test
  void aFaultIsAMessageWithItsPlace() throws IOException {
    work.write("Bad.bsv", "Bit#(4) four = 4;\nBool wrong = four;\n");

    Compilation result = compile("Bad.bsv");

    assertThat(result.succeeded()).isFalse();
    assertThat(result.modules()).isEmpty();
    assertThat(result.messages()).hasSize(1);
    Message message = result.messages().get(0);
    assertThat(message.severity()).isEqualTo(Message.Severity.ERROR);
    assertThat(message.code()).isEqualTo("T0020");
    assertThat(message.place())
        .contains(new Message.Place(work.folder().resolve("Bad.bsv"), 2, 14));
    assertThat(message.text())
        .isEqualTo(work.gavel("-q", "Bad.bsv").log())
        .contains(message.summary());
  }

  @Test
  void aFileThatCannotBeWrittenIsAMessageWithNoPlace() {
    Compilation result = compile("-verilog --filelist Gcd.bsv/list Gcd.bsv");

    assertThat(result.succeeded()).isFalse();
    assertThat(result.messages()).singleElement().matches(message -> message.place().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-verilgo Gcd.bsv", "-verilog", "-verilog -e mkGcd", "lint Gcd.v"})
  void aWrongCallIsAnException(String words) {
    assertThatIllegalArgumentException().isThrownBy(() -> compile(words));
  }

  @Test
  void anyOtherCommandCanBeRun() {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    assertThat(Gavel.run(work.folder(), List.of("-E", "Gcd.bsv"), out, err)).isZero();
    assertThat(Gavel.run(work.folder(), List.of("lint", "Absent.v"), out, err)).isEqualTo(1);
    assertThat(out.toString()).contains("module mkGcd");
    assertThat(err.toString()).contains("Absent.v");
  }
}
