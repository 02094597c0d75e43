package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.regress.Workspace.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A design that calls C in every way, through each interface, and fails at its end. */
class ForeignCallsTest {
  private static final String DESIGN =
      """
      import "BDPI" function Bool is_odd(Bit#(17) x);
      import "BDPI" function Bit#(40) seed();
      import "BDPI" function Bit#(72) repeat_byte(Bit#(8) x);
      import "BDPI" function Bit#(n) flip_word(Bit#(n) x, UInt#(32) words);
      import "BDPI" function Action announce(String text, Bit#(64) x);
      import "BDPI" function ActionValue#(Bit#(4)) next_ticket(Bit#(0) nothing);
      `ifdef LIBC
      import "BDPI" abs = function Int#(32) magnitude(Int#(32) x);
      `else
      function Int#(32) magnitude(Int#(32) x) = abs(x);
      `endif

      (* synthesize *)
      module mkCalls();
         Reg#(Bit#(8)) n <- mkReg(1);
         rule step;
            let ticket <- next_ticket(?);
            announce(n == 1 ? "first" : "next", {seed, 16'b0, n});
            Bit#(5) few = flip_word(extend(ticket), 1);
            Bit#(33) many = flip_word(extend(n), 2);
            $display("%0d %h %h %h %0d", is_odd(extend(n)), repeat_byte(n), few, many, magnitude(-3));
            n <= n + 1;
            if (n == 2) $fatal(0, "done");
         endrule
      endmodule
      """;
  private static final String FUNCTIONS =
      """
      #include <stdio.h>
      #include <string.h>
      unsigned char is_odd(unsigned x) { return x & 1; }
      unsigned long long seed(void) { return SEED; }
      void repeat_byte(unsigned *result, unsigned char x) { memset(result, x, 9); }
      void flip_word(unsigned *result, const unsigned *x, unsigned words) {
        while (words--) result[words] = ~x[words];
      }
      void announce(const char *text, unsigned long long x) { printf("%s %llx\\n", text, x); }
      unsigned char next_ticket(unsigned char nothing) { static int last; return ++last + nothing; }
      """;
  private static final List<String> PRINTED =
      List.of(
          "first fedcba9876000001",
          "1 010101010101010101 1e 1fffffffe 3",
          "next fedcba9876000002",
          "0 020202020202020202 1d 1fffffffd 3",
          "done");
  private static final String SEED = "-DSEED=0xfedcba9876";

  private Workspace work;

  @BeforeEach
  void writeDesign(@TempDir Path folder) throws Exception {
    work = new Workspace(folder);
    work.write("Calls.bsv", DESIGN);
    work.write("my functions.c", FUNCTIONS);
  }

  @Test
  void throughVpi() throws Exception {
    work.gavel("-verilog", "-D", "LIBC", "Calls.bsv").succeeded();
    link("-verilog", "iverilog").succeeded();

    assertThat(work.run(List.of("./sim"))).isEqualTo(failedAfterPrinting());
    assertThat(link("-verilog", "verilator").log()).contains("compile with -use-dpi");
    assertThat(work.gavel("-verilog", "-vsim", "iverilog", "-e", "mkCalls").log())
        .contains("error[X0703]", "is_odd");
  }

  @Test
  void throughDpi() throws Exception {
    work.gavel("-verilog", "-use-dpi", "Calls.bsv").succeeded();
    work.run(List.of("verilator", "--lint-only", "-Wall", "mkCalls.v")).succeeded();
    link("-verilog", "verilator").succeeded();

    assertThat(work.run(List.of("./sim"))).isEqualTo(failedAfterPrinting());
  }

  @Test
  void asBluesim() throws Exception {
    work.gavel("-sim", "-D", "LIBC", "Calls.bsv").succeeded();
    work.gavel("-sim", "-e", "mkCalls", "-o", "sim", "-Xc", SEED, "my functions.c").succeeded();

    assertThat(work.run(List.of("./sim"))).isEqualTo(failedAfterPrinting());
    assertThat(work.run(List.of("./sim", "-m", "2", "-V", "waves.vcd")).succeeded().log().lines())
        .isEqualTo(PRINTED.subList(0, 2));
    assertThat(work.read("waves.vcd")).contains("$var", "#10");
    assertThat(work.run(List.of("./sim", "-m", "many")).status()).isEqualTo(2);
  }

  private Outcome link(String backEnd, String simulator) {
    return work.gavel(
        backEnd, "-vsim", simulator, "-e", "mkCalls", "-o", "sim", "-Xc", SEED, "my functions.c");
  }

  private static Outcome failedAfterPrinting() {
    return new Outcome(1, String.join("\n", PRINTED) + "\n");
  }
}
