package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A SystemC program drives the GCD example. */
class SystemCTest {
  private static final String PROGRAM =
      """
      #include "mkGcd_systemc.h"

      int sc_main(int, char**) {
        sc_clock clock("clock", 10, SC_NS);
        sc_signal<bool> reset, start, take, idle, done;
        sc_signal<sc_bv<32>> a, b, result;
        mkGcd gcd("gcd");
        gcd.CLK(clock); gcd.RST_N(reset);
        gcd.start_a(a); gcd.start_b(b); gcd.EN_start(start); gcd.RDY_start(idle);
        gcd.result(result); gcd.EN_result(take); gcd.RDY_result(done);
        sc_start(15, SC_NS);
        reset = true; start = true; a = 84; b = 60;
        sc_start(10, SC_NS);
        start = false;
        sc_start(200, SC_NS);
        std::cout << "done " << done << " result " << result.read().to_uint() << std::endl;
        return 0;
      }
      """;

  @Test
  void modelComputesInAProgram(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    work.copyFrom(Workspace.PROJECT.resolve("examples"));
    work.write("main.cpp", PROGRAM);
    work.gavel("-sim", "Gcd.bsv").succeeded();
    work.gavel("-systemc", "-e", "mkGcd").succeeded();
    String link =
        "c++ main.cpp mkGcd_systemc.o mkGcd.o model_mkGcd.o -lsystemc -pthread -o program";
    work.run(List.of(link.split(" "))).succeeded();

    assertThat(work.run(List.of("./program")).succeeded().log()).contains("done 1 result 12");
  }
}
