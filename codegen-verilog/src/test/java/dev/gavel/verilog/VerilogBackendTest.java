package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Netlist.Role;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.VerilogOptions.Unspecified;
import dev.gavel.verilog.foreign.ForeignStyle;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shape of generated modules, and their behaviour in the tools. */
class VerilogBackendTest {
  /** Two cycles after reset, with tasks at times 5 and 15. */
  private static final String BENCH =
      """
      module bench;
        reg CLK;
        reg RST_N = `ifdef BSV_POSITIVE_RESET 1 `else 0 `endif;
        mkTest dut(.CLK(CLK), .RST_N(RST_N), .a(8'd3), .b(8'd4));
        initial begin
          #1 CLK = 1; #1 RST_N = !RST_N; #3 CLK = 0; #5 CLK = 1; #5 CLK = 0;
        end
      endmodule
      """;

  private final NetlistBuilder module = new NetlistBuilder();
  private final Exprs exprs = module.exprs;
  private final Expr a = module.input("a", 8);
  private final Expr b = module.input("b", 8);
  private final Expr always = exprs.bool(true);

  private Expr plus(Expr left, Expr right) {
    return exprs.binary(Op.ADD, left, right);
  }

  private Tools toolsFor(Path folder) throws Exception {
    Tools tools = new Tools(folder);
    tools.write("mkTest", module.emit());
    return tools;
  }

  @Test
  void counterRunsInEveryTool(@TempDir Path folder) throws Exception {
    Expr count = exprs.net("count", 8);
    Expr fire = module.net("WILL_FIRE_RL_step", Role.WILL_FIRE, exprs.binary(Op.LESS, a, b));
    module.register("count", new Netlist.Reset(module.reset, b, false), fire, plus(count, a));
    module.register("unset", null, exprs.bool(false), a);
    module.task("$display", null, exprs.string("%0d %h"), count, exprs.net("unset", 8));
    module.output("total", count);
    Tools tools = toolsFor(folder);

    assertThat(tools.simulate(BENCH)).containsExactly("4 aa", "7 aa");
    assertThat(tools.simulate(BENCH, "-DBSV_POSITIVE_RESET", "-DBSV_ASSIGNMENT_DELAY=#1"))
        .containsExactly("4 aa", "7 aa");
    assertThat(tools.simulate(BENCH, "-DBSV_NO_INITIAL_BLOCKS")).containsExactly("4 xx", "7 xx");
    assertThat(tools.lint("mkTest")).isEmpty();
    assertThat(tools.elaborate("mkTest")).isEmpty();
  }

  @Test
  void asynchronousResetIsAnEventAndMayGuardTasks(@TempDir Path folder) throws Exception {
    module.register("r", new Netlist.Reset(module.reset, exprs.zero(8), true), always, a);
    module.task("$display", null, b);

    assertThat(module.emit()).contains("always @(posedge CLK or `BSV_RESET_EDGE RST_N) begin");
    assertThat(toolsFor(folder).lint("mkTest")).isEmpty();
  }

  @Test
  void laterTasksSeeLogicOnAnEarlierResult(@TempDir Path folder) throws Exception {
    Expr time = exprs.taskResult("now", 64);
    Expr later = module.net("WILL_FIRE_RL_r", Role.WILL_FIRE, exprs.hasValue(time, 15));
    Expr sum = plus(exprs.resize(time, 8), a);
    module.task("$time", time);
    module.task("$display", null, exprs.string("%0d %0d %0d"), sum, plus(sum, sum), later);
    module.register("last", null, always, sum);
    module.task("$display", null, exprs.string("%0d"), exprs.net("last", 8));
    Tools tools = toolsFor(folder);

    assertThat(tools.simulate(BENCH)).containsExactly("8 16 0", "x", "18 36 1", "8");
    assertThat(tools.lint("mkTest")).isEmpty();
  }

  @Test
  void laterTasksSeeAResultThatPassesThroughASubmodule(@TempDir Path folder) throws Exception {
    Expr time = exprs.taskResult("now", 64);
    module.cells.add(
        new Netlist.Cell(
            "child",
            "twice",
            List.of(),
            List.of(new Netlist.Connection("x", time)),
            List.of(),
            List.of(new Netlist.CellOutput("y", "child$y", 64, List.of("x"))),
            Span.NONE,
            List.of()));
    module.task("$time", time);
    module.task("$display", null, exprs.string("%0d"), exprs.net("child$y", 64));
    Tools tools = toolsFor(folder);
    tools.write(
        "twice", "module twice(input [63:0] x, output [63:0] y); assign y = x + x; endmodule\n");

    assertThat(tools.simulate(BENCH)).containsExactly("10", "30");
    assertThat(tools.lint("mkTest")).isEmpty();
  }

  @Test
  void textStaysText(@TempDir Path folder) throws Exception {
    String text = "\"); `a \\ é «b» */";
    module.comments.add("one\nendmodule");
    module.task("$display", null, exprs.string(text));

    assertThat(toolsFor(folder).simulate(BENCH)).containsExactly(text, text);
    assertThat(module.emit()).contains("// one\n// endmodule\nmodule mkTest");
  }

  @Test
  void aTimeThatIsOnlyPrintedInDecimalNeedsNoVariable(@TempDir Path folder) throws Exception {
    Expr time = exprs.taskResult("now", 32);
    module.task("$stime", time);
    module.task(
        "$display",
        null,
        exprs.string("%d %0d"),
        time,
        exprs.binary(Op.DIVIDE, time, exprs.constant(32, 10)));
    Tools tools = toolsFor(folder);

    assertThat(module.emit()).doesNotContain("now", "BLKSEQ");
    assertThat(tools.simulate(BENCH)).containsExactly("         5 0", "        15 1");
    assertThat(tools.lint("mkTest")).isEmpty();
  }

  @Test
  void armsThatRepeatAreJoined() {
    Expr low = exprs.extract(a, 0, 0);
    Expr high = exprs.extract(a, 7, 7);
    module.output("x", exprs.mux(low, a, exprs.mux(high, a, b)));
    module.output("y", exprs.mux(low, exprs.mux(high, b, a), a));

    assertThat(module.emit()).contains("x = a[0] || a[7] ? a : b;", "y = a[0] && a[7] ? b : a;");
  }

  @Test
  void aFiringThatNothingReadsGetsNoWire() {
    module.net("WILL_FIRE_RL_idle", Role.WILL_FIRE, exprs.equal(a, b));

    assertThat(module.emit()).contains("// Rule idle").doesNotContain("WILL_FIRE");
  }

  @Test
  void stringsOfUnequalLengthArePadded() {
    Expr choice = exprs.mux(exprs.equal(a, b), exprs.string("yes"), exprs.string("no"));
    module.task("$display", null, exprs.string("%s"), choice);

    assertThat(module.emit()).contains("a == b ? \"yes\" : {8'd0, \"no\"}");
  }

  @Test
  void parametersOfSubmodulesStayConstant(@TempDir Path folder) throws Exception {
    module.parameters.add(new Parameter("p", Sort.BITS, 8));
    Expr sum = plus(exprs.parameter("p", Sort.BITS, 8), exprs.constant(8, 6));
    module.cells.add(
        new Netlist.Cell(
            "r",
            "RevertReg",
            List.of(
                new Netlist.Connection("width", exprs.constant(32, 4)),
                new Netlist.Connection("init", exprs.extract(sum, 4, 1))),
            List.of(),
            List.of(),
            List.of(new Netlist.CellOutput("Q_OUT", "r$Q_OUT", 4, List.of())),
            Span.NONE,
            List.of()));
    module.task("$display", null, exprs.string("%0d"), exprs.net("r$Q_OUT", 4));
    Tools tools = toolsFor(folder);
    EmittedModule emitted = module.emit(VerilogOptions.DEFAULT);
    assertThat(emitted.primitives()).containsOnlyKeys("RevertReg");
    tools.write("RevertReg", emitted.primitives().get("RevertReg"));

    assertThat(tools.simulate(BENCH)).containsExactly("3", "3");
  }

  @Test
  void constantsFoldAcrossNetsAndDeadLogicGoes() {
    Expr zero = module.net("w$wget", Role.PORT, exprs.zero(8));
    module.net("dead", Role.OTHER, plus(a, b));
    module.output("y", plus(a, zero));

    assertThat(module.emit()).contains("assign y = a;").doesNotContain("dead", "wget");
  }

  @Test
  void testsThatANeighbourDecidesGo() {
    Expr earlierArms = exprs.not(exprs.or(exprs.hasValue(a, 0), exprs.hasValue(a, 1)));
    module.output("x", exprs.and(earlierArms, exprs.hasValue(a, 2)));
    Expr valid = exprs.extract(b, 7, 7);
    Expr ready = exprs.or(exprs.extract(b, 0, 0), exprs.and(valid, exprs.extract(b, 1, 1)));
    module.output("y", exprs.and(valid, ready));

    assertThat(module.emit()).contains("x = a == 8'd2;", "y = b[7] && (b[0] || b[1]);");
  }

  @Test
  void onlyUnreadSignalsAreWaived() {
    module.output("y", exprs.concat(exprs.extract(a, 3, 0), exprs.extract(a, 7, 4)));
    module.output("z", exprs.extract(b, 6, 0));

    assertThat(module.emit())
        .contains("lint_off UNUSED\n  input wire [7:0] b,\n  // verilator lint_on")
        .doesNotContain("lint_off UNUSED\n  input wire [7:0] a,");
  }

  @Test
  void sharedTermsTakeTheSourceNameOrDescribeThemselves() {
    Expr sum = plus(a, b);
    Expr product = exprs.binary(Op.MULTIPLY, a, b);
    exprs.suggestName(sum, "logic");
    module.output("x", exprs.concat(List.of(sum, product, sum, product)));

    assertThat(module.emit()).contains("logic_ = a + b;", "a_times_b = a * b;");
  }

  @Test
  void anotherTermRenamesNothing() {
    for (int i = 1; i <= 2; i++) {
      Expr sum = plus(a, exprs.constant(8, i));
      exprs.suggestName(sum, "sum");
      module.output("x" + i, plus(sum, sum));
    }
    List<String> wires = module.emit().lines().filter(line -> line.contains("] sum_")).toList();
    Expr other = plus(b, b);
    exprs.suggestName(other, "sum");
    module.output("z", plus(other, other));

    assertThat(wires).hasSize(2);
    assertThat(module.emit().lines()).containsAll(wires);
  }

  @Test
  void comparisonsOfOneSelectorBecomeACase() {
    Expr twoOrThree = exprs.or(exprs.hasValue(a, 2), exprs.hasValue(a, 3));
    Expr rest = exprs.mux(twoOrThree, exprs.constant(8, 9), exprs.zero(8));
    module.output("y", exprs.mux(exprs.hasValue(a, 1), b, rest));

    assertThat(module.emit())
        .contains(
            """
              always @* begin
                case (a)
                  8'd1: y$value = b;
                  8'd2, 8'd3: y$value = 8'd9;
                  default: y$value = 8'd0;
                endcase
              end
            """);
  }

  @Test
  void deepLogicAndWideConstantsAreCutUp(@TempDir Path folder) throws Exception {
    Expr chain = a;
    for (int i = 0; i < 300; i++) {
      chain = exprs.binary(i % 2 == 0 ? Op.SUBTRACT : Op.XOR, b, chain);
    }
    module.output("y", chain);
    module.output("wide", exprs.constant(70_000, -1));

    assertThat(module.emit()).doesNotContain(")".repeat(40));
    assertThat(toolsFor(folder).simulate(BENCH)).isEmpty();
  }

  @Test
  void flagsKeepFiresRemoveDollarsAndChooseUnspecifiedValues() {
    Expr canFire = module.net("CAN_FIRE_RL_r", Role.CAN_FIRE, always);
    module.net("WILL_FIRE_RL_r", Role.WILL_FIRE, canFire);
    module.register("r", null, always, plus(a, b));
    module.output("y", exprs.dontCare(8));

    assertThat(module.emit()).contains("r$D_IN", "y = 8'd170;").doesNotContain("_FIRE_");
    assertThat(
            module
                .emit(
                    new VerilogOptions(
                        true, true, false, Unspecified.UNKNOWN, false, ForeignStyle.VPI, false))
                .text())
        .contains("CAN_FIRE_RL_r = 1'b1", "WILL_FIRE_RL_r = 1'b1", "r_D_IN", "y = 8'bx;");
    assertThat(
            module
                .emit(
                    new VerilogOptions(
                        false, false, true, Unspecified.ONES, false, ForeignStyle.VPI, false))
                .text())
        .contains("y = 8'd255;")
        .doesNotContain("D_IN");
  }

  @Test
  void internalNamesGiveWayToPortsAndKeywords() {
    module.register("A", null, always, a);
    module.register("wire", null, always, a);

    assertThat(module.emit()).contains("reg [7:0] A_1;", "reg [7:0] wire_;");
  }

  @Test
  void aPortMayBeAKeywordOfSystemVerilog(@TempDir Path folder) throws Exception {
    module.output("logic", a);
    Tools tools = toolsFor(folder);

    assertThat(tools.simulate(BENCH)).isEmpty();
    assertThat(tools.lint("mkTest")).isEmpty();
    assertThat(tools.elaborate("mkTest")).isEmpty();
  }

  @Test
  void inoutPortsOnOneNetAreAliases(@TempDir Path folder) throws Exception {
    module.inouts.add(new InoutNet(4, List.of("left", "right"), List.of()));
    String bench =
        """
        module bench;
          wire [3:0] x = 4'd9;
          wire [3:0] y;
          mkTest dut(.left(x), .right(y));
          initial #1 $display("%0d", y);
        endmodule
        """;

    assertThat(toolsFor(folder).simulate(bench)).containsExactly("9");
  }

  @Test
  void aPortThatVerilogCannotSpellIsAnError() {
    module.output("x-y", a);

    assertThatThrownBy(module::emit).isInstanceOf(CompileError.class).hasMessageContaining("x-y");
  }
}
