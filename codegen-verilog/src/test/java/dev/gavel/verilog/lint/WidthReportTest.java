package dev.gavel.verilog.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The widths that are printed for each form of expression, from its text. */
class WidthReportTest {
  private static final String MODULE =
      """
      module m;
        reg [7:0] var8; reg [15:0] var16, c; reg [31:0] var32; reg [63:0] result;
        reg cond; reg [3:0] a; reg [5:0] b; reg signed [7:0] s;
        function [31:0] f(input [7:0] x); endfunction
        initial begin %s; end
      endmodule
      """;

  @TestFactory
  Stream<DynamicTest> vectors() throws Exception {
    return Files.readAllLines(Path.of(WidthReportTest.class.getResource("Vectors.txt").toURI()))
        .stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("; (?!endcase)", -1)))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts.get(0),
                    () ->
                        assertThat(report(parts.get(0).replace("alone", "$display")))
                            .containsSubsequence(parts.subList(1, parts.size()))));
  }

  @Test
  void theReportOfAChainGrowsNoFasterThanTheChain() {
    int single = report("c = a" + " + a".repeat(200)).length();
    int doubled = report("c = a" + " + a".repeat(400)).length();
    assertThat(doubled).isLessThan(single * 22 / 10);
  }

  private static String report(String statement) {
    SearchPath search = new SearchPath(Path.of(""), List.of(), List.of());
    Diagnostics findings = new Diagnostics();
    Design design = new Design(search, findings);
    design.add(new VerilogFile("m.v", MODULE.formatted(statement), search));
    Unit unit = design.unit("m", Map.of(), Span.NONE);
    assertThat(findings.all()).isEmpty();
    return unit.sites().stream()
        .map(site -> WidthReport.of(site, unit))
        .collect(Collectors.joining());
  }
}
