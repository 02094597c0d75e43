package dev.gavel.verilog.width;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Site;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that depend on the widths and signs at which Verilog evaluates. */
class EvaluatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          6;  a * b;               16
          16; {a ** b};            1
          16; a ** b;              ac61
          32; minus5 + 1;          fffffffc
          32; minus5 + 1'b1;       fc
          8;  4'hC;                c
          8;  4'shC;               fc
          12; 12'so74;             3c
          16; 12'sh805;            f805
          12; -12'sh5;             ffb
          2;  -2'sd15;             1
          8;  6'h15 & 4'hF;        5
          8;  6'h15 & (&4'hF);     1
          8;  '1;                  ff
          8;  5'(a + a) + b[3:1];  23
          """)
  void assignedValue(int width, String expression, String hex, @TempDir Path folder)
      throws Exception {
    Files.writeString(
        folder.resolve("m.v"),
        """
        module m;
          localparam a = 4'hF, b = 6'hA, minus5 = -8'sd5;
          wire [%d:0] result = %s;
        endmodule
        """
            .formatted(width - 1, expression));
    SearchPath search = new SearchPath(folder, List.of(), List.of());
    Design design = new Design(search, new Diagnostics());
    design.add(new VerilogFile(Path.of("m.v"), search));
    List<Site> sites = design.unit("m", Map.of(), Span.NONE).sites();
    BigInteger value = new Evaluator().valueOf(sites.get(sites.size() - 1).typed());

    assertThat(BitVectors.truncate(value, width).toString(16)).isEqualTo(hex);
  }
}
