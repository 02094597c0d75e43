package dev.gavel.verify.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** The order of events, unknown bits in state, and what the simulator refuses. */
class SimulationTest {
  @Test
  void blocksOfOneEdgeReadOneSnapshotAndTheLastWriteWins() {
    Rig rig =
        new Rig(
            """
            module top(input wire clk);
              reg [1:0] a, b;
              initial begin a = 2'd1; b = 2'd2; end
              always @(posedge clk) begin a <= 2'd0; a <= b; end
              always @(posedge clk) begin b <= a; $display("old", a); end
            endmodule
            """);

    rig.tick();

    assertThat(rig.get("a") + rig.get("b")).isEqualTo("1001");
    assertThat(rig.calls).containsExactly("[]$display[old, 2'h1]");
  }

  @Test
  void logicSettlesAcrossInstancesInAnyOrderOfText() {
    Rig rig =
        new Rig(
            """
            module top(input wire [3:0] in);
              wire [3:0] middle, out;
              add #(.by(4'd2)) second(.x(middle), .y(out));
              add first(.x(~in), .y({middle[1:0], middle[3:2]}));
            endmodule
            module add #(parameter [3:0] by = 4'd1) (input wire [3:0] x, output reg [3:0] y);
              always @* y = x + by;
            endmodule
            """);

    assertThat(rig.get("out")).isEqualTo("xxxx");
    assertThat(rig.set("in", "1111").get("out")).isEqualTo("0110");
  }

  @Test
  void derivedClocksAndAsynchronousResetsTakeFurtherRounds() {
    Rig rig =
        new Rig(
            """
            module top(input wire clk, input wire rst);
              reg half;
              reg [1:0] count;
              always @(posedge clk or negedge rst) if (!rst) half <= 1'b0; else half <= !half;
              always @(posedge half or negedge rst) if (!rst) count <= 2'd0; else count <= count + 2'd1;
            endmodule
            """);

    assertThat(rig.get("count")).isEqualTo("xx");
    assertThat(rig.set("rst", "0").get("count")).isEqualTo("00");
    assertThat(rig.set("rst", "1").tick().tick().tick().get("count")).isEqualTo("10");
  }

  @Test
  void aBadAddressReadsAsUnknownAndWritesNothing() {
    Rig rig =
        new Rig(
            """
            module top(input wire clk, input wire [2:0] at);
              reg [2:0] words[2:4];
              wire [2:0] word = words[at];
              initial $readmemh("file", words);
              always @(posedge clk) words[at][1 +: 2] <= 2'b01;
            endmodule
            """);

    assertThat(rig.set("at", "011").get("word")).isEqualTo("101");
    assertThat(rig.set("at", "01x").tick().get("word")).isEqualTo("xxx");
    assertThat(rig.set("at", "111").tick().get("word")).isEqualTo("xxx");
    assertThat(rig.set("at", "011").get("word")).isEqualTo("101");
    assertThat(rig.tick().get("word")).isEqualTo("011");
    assertThat(rig.set("at", "100").tick().get("word")).isEqualTo("01x");
  }

  @Test
  void anUnknownEnableIsNoted() {
    Rig rig =
        new Rig(
            """
            module top(input wire clk, input wire enable);
              reg r;
              always @(posedge clk)
                if (enable) r <= 1'b1;
            endmodule
            """);

    assertThat(rig.tick().simulation.takeUnknownCondition().line()).isEqualTo(4);
    assertThat(rig.set("enable", "0").tick().simulation.takeUnknownCondition()).isNull();
  }

  @Test
  void aTaskResultIsSeenAtOnceButWiresWaitForTheBlock() {
    Rig rig =
        new Rig(
            """
            module top(input wire clk);
              reg [31:0] drawn;
              wire [1:0] low = drawn[1:0];
              always @(posedge clk) begin drawn = $random; $write(drawn[1:0], low); end
            endmodule
            """);

    assertThat(rig.tick().get("low")).isEqualTo("01");
    assertThat(rig.calls).containsExactly("[]$random[]", "[]$write[2'h1, 2'bxx]");
  }

  @Test
  void whatNeverSettlesIsAnError() {
    Rig loop = new Rig("module top(input wire go); wire a = go & ~a; endmodule");
    Rig ring =
        new Rig(
            """
            module top(input wire go);
              reg r = 1'b0;
              always @(posedge go or posedge r or negedge r) if (go) r <= !r;
            endmodule
            """);

    assertThatThrownBy(() -> loop.set("go", "0").set("go", "1"))
        .hasMessageContaining("never settles");
    assertThatThrownBy(() -> ring.set("go", "1")).hasMessageContaining("never settles");
  }

  @Test
  void whatNeedsMoreThanCyclesIsRefused() {
    assertThatThrownBy(() -> new Rig("module top; reg c; initial #5 c = 1'b0; endmodule"))
        .hasMessageContaining("X0954", "delay");
    assertThatThrownBy(() -> new Rig("module top(inout wire pad); endmodule"))
        .hasMessageContaining("inout");
    assertThatThrownBy(() -> new Rig("module top; reg [7:0] m[0:99999999]; endmodule"))
        .hasMessageContaining("words");
    assertThatThrownBy(() -> new Rig("module top; absent child(); endmodule"))
        .hasMessageContaining("absent");
  }
}
