package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.scheduler.model.StagedKind;

/**
 * A register or counter that takes several steps in a cycle: an ephemeral history register. Each
 * stage reads the latest write of the stages before it, and the last write of all is stored.
 */
final class StagedRegister implements StagePorts.Behaviour<Expr> {
  private final StagedKind kind;
  private final Exprs exprs;

  private StagedRegister(StagedKind kind, Exprs exprs) {
    this.kind = kind;
    this.exprs = exprs;
  }

  static Netlist.Register lower(StagedInstance staged) {
    int width = Math.max(staged.widthOf("Q_OUT"), staged.widthOf("Q_OUT_0"));
    Expr stored = staged.stored("", width);
    Exprs exprs = staged.exprs();
    Expr next =
        StagePorts.unroll(staged, stored, new StagedRegister(staged.stages().kind(), exprs));
    return staged.flipFlop(
        stored, exprs.bool(true), next, staged.instance().parameters().get("init"));
  }

  @Override
  public void show(Expr value, StagePorts stage) {
    stage.drive("Q_OUT", value);
    Expr latest = value;
    for (int port = 0; port < InlineState.CONCURRENT_PORTS; port++) {
      stage.drive("Q_OUT_" + port, latest);
      latest = write(latest, stage, "EN_" + port, "D_IN_" + port);
    }
  }

  @Override
  public Expr advance(Expr value, StagePorts stage) {
    if (kind == StagedKind.COUNTER) {
      Expr zero = exprs.zero(value.width());
      Expr sum =
          exprs.binary(
              Op.ADD, write(value, stage, "SETC", "DATA_C"), write(zero, stage, "ADDA", "DATA_A"));
      sum = exprs.binary(Op.ADD, sum, write(zero, stage, "ADDB", "DATA_B"));
      return write(sum, stage, "SETF", "DATA_F");
    }
    Expr latest = write(value, stage, "EN", "D_IN");
    for (int port = 0; port < InlineState.CONCURRENT_PORTS; port++) {
      latest = write(latest, stage, "EN_" + port, "D_IN_" + port);
    }
    return latest;
  }

  private Expr write(Expr old, StagePorts stage, String enable, String data) {
    return exprs.mux(stage.input(enable, 1), stage.input(data, old.width()), old);
  }
}
