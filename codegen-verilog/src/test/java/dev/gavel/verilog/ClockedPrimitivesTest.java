package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.templates.Primitives;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The primitives that make clocks and resets, cross between them, or are block RAMs. */
class ClockedPrimitivesTest {
  /** {@code fast} rises at 10, 20... and {@code slow} at 7, 30...; the reset ends at time 20. */
  private static final String BENCH =
      """
      module bench;
        wire fast, slow, reset;
        ClockGen #(.initDelay(10)) make_fast(fast);
        ClockGen #(.initDelay(7), .v1Width(11), .v2Width(12)) make_slow(slow);
        InitialReset #(2) make_reset(.CLK(fast), .OUT_RST(reset));
        %s
        initial #%d $finish(0);
      endmodule
      """;

  @TempDir private Path folder;
  private Tools tools;

  @BeforeEach
  void writePrimitives() throws Exception {
    tools = new Tools(folder);
    tools.writePrimitives();
  }

  @ParameterizedTest
  @ValueSource(strings = {"SyncFIFO1 #(8)", "SyncFIFO #(8, 4, 2)", "SyncFIFOLevel #(8, 2, 1)"})
  void fifosCarryEveryElementAcrossInOrder(String instance) throws Exception {
    String body =
        """
        reg [7:0] next = 0;
        wire [7:0] first;
        wire room, any;
        wire send = room && next < 20;
        %s f(.sCLK(fast), .sRST(reset), .dCLK(slow), .sENQ(send), .sD_IN(next), .sFULL_N(room),
             .dDEQ(any), .dEMPTY_N(any), .dD_OUT(first) %s);
        always @(posedge fast) next <= next + send;
        always @(posedge slow) if (any) $display("%%0d", first);
        """
            .formatted(instance, instance.contains("Level") ? ", .sCLR(1'b0), .dCLR(1'b0)" : "");

    assertThat(run(body, 3000))
        .isEqualTo(IntStream.range(0, 20).mapToObj(String::valueOf).toList());
  }

  @Test
  void aWordArrivesOnTheThirdEdgeOfTheOtherClock() throws Exception {
    String body =
        """
        wire ready;
        wire [7:0] word;
        SyncRegister #(8, 8'd1) r(.sCLK(fast), .sRST(reset), .dCLK(slow), .sEN(ready),
                                  .sD_IN(8'd9), .sRDY(ready), .dD_OUT(word));
        always @(posedge ready) $display("ready %0d", $time);
        always @(posedge word[3]) if (reset) $display("arrived %0d", $time);
        """;

    assertThat(run(body, 125)).containsExactly("ready 40", "arrived 99", "ready 110");
  }

  @Test
  void aDividedClockRisesBeforeTheOldClocksRegistersChange() throws Exception {
    String body =
        """
        reg [7:0] count = 0;
        wire divided, next;
        ClockDiv #(2, 0, 2, 0) d(.CLK_IN(fast), .RST(reset), .PREEDGE(next), .CLK_OUT(divided));
        always @(posedge fast) count <= count + 1;
        always @(posedge divided) if (reset) $display("%0d %0d %b", $time, count, next);
        """;

    assertThat(run(body, 95)).containsExactly("50 4 1", "80 7 1");
  }

  @Test
  void aSynchronizedResetEndsOnItsOwnClock() throws Exception {
    String body =
        """
        wire crossed;
        SyncResetA #(1) r(.CLK(slow), .IN_RST(reset), .OUT_RST(crossed));
        always @(posedge crossed) if ($time > 0) $display("%0d", $time);
        """;

    assertThat(run(body, 100)).containsExactly("53");
  }

  @Test
  void aBlockRamWritesChunksAndReadsTheNewWord() throws Exception {
    String body =
        """
        wire [7:0] a, b;
        BRAM2BE #(.PIPELINED(1), .ADDR_WIDTH(2), .DATA_WIDTH(8), .CHUNKSIZE(4), .WE_WIDTH(2),
                  .MEMSIZE(3))
            ram(.CLKA(fast), .ENA(1'b1), .WEA(2'b10), .ADDRA(2'd2), .DIA(8'h57), .DOA(a),
                .CLKB(fast), .ENB(1'b1), .WEB(2'b00), .ADDRB(2'd2), .DIB(8'h00), .DOB(b));
        always @(negedge fast) if ($time > 0) $display("%h %h", a, b);
        """;

    assertThat(run(body, 38)).containsExactly("aa aa", "5a aa", "5a 5a");
  }

  @Test
  void aPrimitiveBringsThoseThatItInstantiates() throws Exception {
    assertThat(Primitives.neededBy(List.of("mkUser", "SyncFIFOLevel0")))
        .containsExactly("SyncFIFOLevel", "SyncFIFOLevel0", "SyncHandshake");
    for (String outer : Primitives.names()) {
      String source = Tools.PRIMITIVES.get(outer);
      assertThat(Primitives.neededBy(List.of(outer)))
          .containsAll(
              Primitives.names().stream().filter(n -> source.contains("\n  " + n + " ")).toList());
    }
  }

  private List<String> run(String body, int duration) throws Exception {
    return tools.simulate(BENCH.formatted(body, duration));
  }
}
