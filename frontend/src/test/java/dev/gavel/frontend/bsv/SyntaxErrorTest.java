package dev.gavel.frontend.bsv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.CompileError;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a syntax error says, and where. */
class SyntaxErrorTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '^',
      textBlock =
          """
      int x = ; => 9 => unexpected `;`; expected an expression
      int x = (1; => 11 => unexpected `;`; expected `)` or an operator
      int wire = 1; => 5 => unexpected keyword `wire`
      module mk(); rule r; endmodule => 22 => expected a statement or `endrule`
      module mk(); => 13 => unexpected end of file
      int x = 1 @ 2; => 11 => unexpected character `@`
      int = 1; String s = "open => 5 => unexpected `=`
      module mk(); endmodule: other => 25 => the label `other` does not match `mk`
      module mk(); property p; => 14 => does not support SystemVerilog assertions
      import "primitive" Bool b; => 8 => expected "BVI"
      """)
  void reports(String source, int column, String message) {
    assertThatThrownBy(() -> Sources.read(folder, source))
        .isInstanceOfSatisfying(
            CompileError.class,
            error -> {
              assertThat(error.diagnostic().message()).contains(message);
              assertThat(error.diagnostic().span().column()).isEqualTo(column);
            });
  }

  @Test
  void pointsBackAtAMissingSemicolon() {
    assertThatThrownBy(() -> Sources.read(folder, "int x = 1\nint y = 2;"))
        .isInstanceOfSatisfying(
            CompileError.class,
            error ->
                assertThat(error.diagnostic().notes())
                    .extracting(note -> note.span().line())
                    .containsExactly(1));
  }
}
