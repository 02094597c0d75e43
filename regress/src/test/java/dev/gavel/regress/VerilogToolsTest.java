package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.regress.Workspace.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code widths} and {@code lint}, and the check of imports. */
class VerilogToolsTest {
  private Workspace work;

  @BeforeEach
  void writeVerilog(@TempDir Path folder) throws Exception {
    work = new Workspace(folder);
    work.write(
        "Sum.v",
        """
        module Sum(input [7:0] a, input signed [3:0] s, output [`BITS-1:0] y, output reg [5:0] z);
          assign y = a + s;
          always_comb z += 3'(a) inside {s, 9'd1};
        endmodule
        """);
  }

  @Test
  void widthsPrintsTheTreeOfOneLine() {
    assertThat(work.gavel("widths", "-D", "BITS=12", "Sum.v:2").succeeded().log())
        .isEqualTo(
            """
            Sum.v:2:10: assigned to 12 bits
              a + s : 8 -> 12  unsigned; the widest operand; the context reaches the operands
                a : 8 -> 12  unsigned; as declared
                s : 4 -> 12  signed -> unsigned; as declared
            """);
    assertThat(work.gavel("widths", "-DBITS=12", "Sum.v:3").succeeded().log())
        .contains("z : 6 -> 6", "9'd1} : 1 -> 6", "3'(a) : 3 -> 9", "a : 8 -> 8", "s : 4 -> 9");
  }

  @Test
  void theCompilerComparesAnImportWithItsVerilog() throws Exception {
    work.write(
        "Lamp.v", "module Lamp #(parameter W = 1) (input on, dim, output [W-1:0] glow); endmodule");
    work.write(
        "Room.bsv",
        """
        import "BVI" Lamp = module vLamp(ReadOnly#(Bit#(8)));
           default_clock (); default_reset ();
           parameter W = 4; parameter COLOUR = 1;
           port on = True; port off = False;
           method glow _read();
           schedule _read CF _read;
        endmodule
        (* synthesize *)
        module mkRoom(ReadOnly#(Bit#(8))); let lamp <- vLamp; return lamp; endmodule
        """);

    assertThat(work.gavel("-verilog", "Room.bsv").succeeded().log())
        .contains("Room.bsv:9:", "warning[X0707]", "no parameter `COLOUR`", "no port `off`")
        .contains("`glow` has 4 bits, not 8", "input `dim` is left floating");
  }

  @Test
  void lintFailsOnAFindingUnlessItIsWaived() {
    Outcome cut = work.gavel("lint", "-DBITS=4", "--waive", "MIX", "Sum.v");

    assertThat(cut.status()).isEqualTo(1);
    assertThat(cut.log()).startsWith("Sum.v:2:10: warning[ASGN]: a value of 8 bits is cut to 4");
    work.gavel("lint", "-DBITS=4", "--waive=ASGN,MIX,LOOP", "Sum.v").succeeded();
    assertThat(work.gavel("lint", "--waive", "TYPO", "Sum.v").status()).isEqualTo(2);
    assertThat(work.gavel("lint", "Missing.v").status()).isEqualTo(1);
    assertThat(work.gavel("widths").status()).isEqualTo(2);
  }
}
