package dev.gavel.verilog.width;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Unit;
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
          1;  2'b10 ==? 2'b1x;     1
          1;  2'b1x ==? 2'b10;     x
          1;  2'b01 !=? 2'b1?;     1
          1;  b inside {1, [9:11]}; 1
          1;  b inside {6'b1?1?1?}; 0
          8;  signed'(a);          ff
          8;  byte'(b + 250);      4
          8;  (2 + 1)'(a);         7
          8;  -8'sd8 >>> 1;        fc
          8;  -8'sd8 >>> 1 | 8'd0; 7c
          8;  $clog2(b);           4
          8;  $rtoi($ceil(b / 4.0)); 3
          8;  halved(b);           5
          8;  reversed(8'b1101);   b0
          8;  factorial(5);        78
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
          function integer halved(input integer n);
            begin halved = 0; while (n > 1) begin n = n - 2; halved = halved + 1; end end
          endfunction
          function [7:0] reversed(input [7:0] bits);
            for (int i = 0; i < 8; i++) reversed[7 - i] = bits[i];
          endfunction
          function automatic integer factorial(input integer n);
            case (n) 0: return 1; default: return n * factorial(n - 1); endcase
          endfunction
          wire [%d:0] result = %s;
        endmodule
        """
            .formatted(width - 1, expression));
    SearchPath search = new SearchPath(folder, List.of(), List.of());
    Design design = new Design(search, new Diagnostics());
    design.add(new VerilogFile(Path.of("m.v"), search));
    Unit unit = design.unit("m", Map.of(), Span.NONE);
    Code.Assign assign = (Code.Assign) unit.activities().get(0).code().get(0);
    BigInteger value = new Evaluator().valueOf(assign.value());
    assertThat(value == null ? "x" : BitVectors.truncate(value, width).toString(16)).isEqualTo(hex);
  }
}
