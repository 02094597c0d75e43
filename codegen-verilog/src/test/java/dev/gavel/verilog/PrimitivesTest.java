package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.templates.Primitives;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hand-written Verilog modules, against models and in the linters. */
class PrimitivesTest {
  @TempDir private Path folder;
  private Tools tools;

  @BeforeEach
  void writePrimitives() throws Exception {
    tools = new Tools(folder);
    tools.writePrimitives();
  }

  @Test
  void allLintSilently() throws Exception {
    // ClockGen alone has delays: it is an oscillator.
    Stream<String> files =
        Primitives.names().stream()
            .filter(name -> !name.equals("ClockGen") && !name.equals("RegN"))
            .filter(name -> !name.startsWith("BRAM2"))
            .map(name -> name + ".v");
    assertThat(
            tools.lint(
                "RegN", Stream.concat(Stream.of("-Wno-MULTITOP"), files).toArray(String[]::new)))
        .isEmpty();
    // Two clocks do drive a dual-port memory. Verilator says so unless a design ties them together.
    assertThat(
            tools.lint(
                "BRAM2",
                "-Wno-MULTITOP",
                "-Wno-MULTIDRIVEN",
                "BRAM2BE.v",
                "BRAM2Load.v",
                "BRAM2BELoad.v"))
        .isEmpty();
    assertThat(tools.lint("ClockGen", "--timing")).isEmpty();
    assertThat(tools.lint("SizedFIFO", "-Gp1width=9", "-Gp2depth=6", "-DBSV_RESET_FIFO_ARRAY"))
        .isEmpty();
    assertThat(tools.elaborate("SizedFIFO")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIFO1       | #(8)       | 1 |
          FIFO10      |            | 1 |
          FIFOL1      | #(8)       | 1 |
          FIFOL10     |            | 1 |
          FIFO2       | #(8)       | 2 |
          FIFO2       | #(8)       | 2 | -DBSV_RESET_FIFO_HEAD -DBSV_ASYNC_RESET
          FIFO20      |            | 2 |
          FIFOL2      | #(8)       | 2 |
          FIFOL20     |            | 2 |
          SizedFIFO   | #(8, 2)    | 2 |
          SizedFIFO   | #(8, 3)    | 3 |
          SizedFIFO   | #(8, 6)    | 6 | -DBSV_RESET_FIFO_ARRAY
          SizedFIFOL  | #(8, 2)    | 2 |
          SizedFIFOL  | #(8, 4)    | 4 |
          SizedFIFO0  | #(4)       | 4 |
          SizedFIFOL0 | #(3)       | 3 |
          """)
  void fifosAreQueues(String name, String parameters, int depth, String macros) throws Exception {
    boolean hasData = !name.endsWith("0");
    StringBuilder steps = new StringBuilder();
    List<String> expected = new ArrayList<>();
    Deque<Integer> model = new ArrayDeque<>();
    Random random = new Random(depth);
    for (int cycle = 0; cycle < 250; cycle++) {
      boolean deq = !model.isEmpty() && random.nextInt(5) < 2;
      boolean room = model.size() < depth || (deq && name.contains("L"));
      boolean enq = room && random.nextBoolean();
      boolean clear = random.nextInt(40) == 0;
      steps.append(
          "step(%d, %d, %d, %d);\n".formatted(enq ? 1 : 0, deq ? 1 : 0, clear ? 1 : 0, cycle));
      int first = hasData && !model.isEmpty() ? model.getFirst() : 0;
      expected.add("%d %d %d".formatted(room ? 1 : 0, model.isEmpty() ? 0 : 1, first));
      if (deq) {
        model.removeFirst();
      }
      if (enq) {
        model.addLast(cycle);
      }
      if (clear) {
        model.clear();
      }
    }
    String instance = name + " " + (parameters == null ? "" : parameters);
    String[] flags = macros == null ? new String[0] : macros.split(" ", -1);

    assertThat(tools.simulate(fifoBench(instance, hasData, steps.toString()), flags))
        .isEqualTo(expected);
  }

  @Test
  void misuseOfAFifoIsReported() throws Exception {
    String steps = "step(0, 1, 0, 0); step(1, 0, 0, 0); step(1, 0, 0, 0);";

    assertThat(tools.simulate(fifoBench("FIFO10", false, steps)))
        .filteredOn(line -> line.startsWith("Warning"))
        .containsExactly(
            "Warning: FIFO10: bench.f.error_checks -- Dequeuing from empty fifo",
            "Warning: FIFO10: bench.f.error_checks -- Enqueuing to a full fifo");
  }

  @Test
  void aSizedFifoHoldsAtLeastTwoElements() throws Exception {
    String steps = "step(1, 0, 0, 7); step(1, 0, 0, 8); step(0, 0, 0, 0);";

    assertThat(tools.simulate(fifoBench("SizedFIFO #(8, 0)", true, steps)))
        .containsExactly(
            "Warning SizedFIFO: bench.f.parameter_assertions -- depth parameter increased from 0 to 2",
            "1 0 0",
            "1 1 7",
            "0 1 7");
  }

  @Test
  void registerFilesHoldTheirRangeOfWords() throws Exception {
    Files.writeString(folder.resolve("words.hex"), "11 22 33\n");
    String bench =
        """
        module bench;
          reg CLK = 0;
          wire [7:0] written, untouched, outside, loaded;
          RegFile #(40, 8, 40'd2, 40'd4) plain(.CLK(CLK), .WE(1'b1), .ADDR_IN(40'd3), .D_IN(8'h55),
              .ADDR_1(40'd3), .D_OUT_1(written), .ADDR_2(40'd4), .D_OUT_2(untouched),
              .ADDR_5(40'h100000003), .D_OUT_5(outside));
          RegFileLoad #("words.hex", 3, 8, 3'd2, 3'd4) filled(.ADDR_3(3'd3), .D_OUT_3(loaded));
          initial begin
            #1 CLK = 1;
            #1 $display("%h %h %h %h", written, untouched, outside, loaded);
          end
        endmodule
        """;

    assertThat(tools.simulate(bench)).containsExactly("55 aa xx 22");
  }

  private static String fifoBench(String instance, boolean hasData, String steps) {
    return """
        module bench;
          reg CLK = 0, RST = 0, ENQ = 0, DEQ = 0, CLR = 0;
          reg [7:0] D_IN;
          tri0 [7:0] D_OUT;
          wire FULL_N, EMPTY_N;
          %s f(.CLK(CLK), .RST(RST), .ENQ(ENQ), .DEQ(DEQ), .CLR(CLR), %s
               .FULL_N(FULL_N), .EMPTY_N(EMPTY_N));
          task step(input enq, input deq, input clear, input [7:0] data);
            begin
              {CLK, RST, ENQ, DEQ, CLR, D_IN} = {2'b01, enq, deq, clear, data};
              #1 $display("%%b %%b %%0d", FULL_N, EMPTY_N, EMPTY_N ? D_OUT : 8'd0);
              CLK = 1;
              #1;
            end
          endtask
          initial begin
            #1 CLK = 1;
            #1 %s
          end
        endmodule
        """
        .formatted(instance, hasData ? ".D_IN(D_IN), .D_OUT(D_OUT)," : "", steps);
  }
}
