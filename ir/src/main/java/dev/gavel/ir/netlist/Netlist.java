package dev.gavel.ir.netlist;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ForeignFunction;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module with no rules left. Its expressions hold no CALL, RESULT, READY or OUTPUT. A NET names a
 * net, a register or a cell's output; those names and the ports' are distinct, but not yet legal
 * Verilog. Nothing here has width 0, and no net depends on itself.
 *
 * <p>A net may depend on a TASK_RESULT; it then holds its value only after that task has run.
 *
 * @param comments the text of the module's doc attributes
 */
public record Netlist(
    String name,
    Span span,
    Exprs exprs,
    List<Parameter> parameters,
    List<Port> inputs,
    List<Output> outputs,
    List<Net> nets,
    List<Register> registers,
    List<Cell> cells,
    List<TaskBlock> taskBlocks,
    List<InoutNet> inouts,
    List<ForeignFunction> foreignFunctions,
    List<String> comments) {

  /** This module with other contents, for a pass that keeps its outputs and its tasks. */
  public Netlist with(List<Net> newNets, List<Register> newRegisters, List<Cell> newCells) {
    return new Netlist(
        name,
        span,
        exprs,
        parameters,
        inputs,
        outputs,
        newNets,
        newRegisters,
        newCells,
        taskBlocks,
        inouts,
        foreignFunctions,
        comments);
  }

  /** An output port, as wide as its value. */
  public record Output(String name, Expr value) {}

  /**
   * A named combinational signal, which the back end may inline or drop.
   *
   * @param span the rule, method or instance that it belongs to
   */
  public record Net(String name, Expr value, Role role, Span span, List<String> comments) {
    private static final String RULE_FIRES = "WILL_FIRE_RL_";

    /** The rule whose firing this is, or null. */
    public @Nullable String rule() {
      return role == Role.WILL_FIRE && name.startsWith(RULE_FIRES)
          ? name.substring(RULE_FIRES.length())
          : null;
    }
  }

  /** What a net is for. */
  public enum Role {
    /** {@code CAN_FIRE_} of a rule or method; kept by {@code -keep-fires}. */
    CAN_FIRE,
    /** {@code WILL_FIRE_} of a rule or method; kept by {@code -keep-fires}. */
    WILL_FIRE,
    /** A port of an instance, inlined or not, such as {@code r$D_IN}. */
    PORT,
    OTHER
  }

  /** A flip-flop that takes {@code next} on a rising clock edge while enabled and not in reset. */
  public record Register(
      String name,
      Expr clock,
      @Nullable Reset reset,
      Expr enable,
      Expr next,
      Span span,
      List<String> comments) {

    public int width() {
      return next.width();
    }
  }

  /** Loads {@code value} while {@code signal} is at the active level, which is low by default. */
  public record Reset(Expr signal, Expr value, boolean asynchronous) {}

  /**
   * An instance of a Verilog module.
   *
   * @param idleResets the reset ports to tie to the inactive level
   */
  public record Cell(
      String name,
      String module,
      List<Connection> parameters,
      List<Connection> inputs,
      List<String> idleResets,
      List<CellOutput> outputs,
      Span span,
      List<String> comments) {}

  /** The value given to a cell's parameter or input port. */
  public record Connection(String name, Expr value) {}

  /**
   * A cell's output port, and the name of the NET that it drives.
   *
   * @param dependsOn the cell's input ports that reach it combinationally
   */
  public record CellOutput(String port, String net, int width, List<String> dependsOn) {}

  /**
   * The system tasks of one clock domain, which run in this order on the falling edge of its clock.
   *
   * @param otherClocks gated relatives of {@code clock}, whose falling edges run the block too
   */
  public record TaskBlock(Expr clock, List<Expr> otherClocks, List<GuardedTask> tasks) {}

  /** A task that runs when its condition holds and none of the resets is active. */
  public record GuardedTask(Expr condition, List<Expr> resets, SystemTask task) {}
}
