package dev.gavel.scheduler.firing;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.ArbiterPolicy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The logic of one arbiter. Its state is whose turn it is and, if any member has several shares,
 * how many of them that member has spent. The winner is the first eligible member from the turn
 * onward, wrapping round.
 */
final class ArbiterCircuit {
  private final Exprs exprs;
  private final ArbiterPolicy policy;
  private final List<Activity> members;
  private final Expr turn;
  private final Expr spent;
  private final List<Expr> wins = new ArrayList<>();

  ArbiterCircuit(
      Exprs exprs,
      Signals signals,
      ArbiterPolicy policy,
      List<Activity> members,
      List<Expr> eligible) {
    this.exprs = exprs;
    this.policy = policy;
    this.members = members;
    int mostShares = 1;
    for (Activity member : members) {
      mostShares = Math.max(mostShares, member.shares());
    }
    String prefix = members.get(0).name() + "_arbiter";
    this.turn = exprs.net(signals.reserve(prefix + "_turn"), bitsFor(members.size()));
    this.spent = exprs.net(signals.reserve(prefix + "_spent"), bitsFor(mostShares));

    List<Expr> onward = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      Expr isBehind = exprs.binary(Op.LESS, position(i), turn);
      onward.add(exprs.and(eligible.get(i), exprs.not(isBehind)));
    }
    Expr wraps = exprs.not(exprs.anyOf(onward));
    Expr taken = exprs.bool(false);
    for (int i = 0; i < members.size(); i++) {
      Expr bids = exprs.or(onward.get(i), exprs.and(wraps, eligible.get(i)));
      Activity member = members.get(i);
      Expr win = exprs.and(bids, exprs.not(taken));
      wins.add(signals.define("WINS_" + member.signalName(), win, Netlist.Role.OTHER, member));
      taken = exprs.or(taken, bids);
    }
  }

  /** Whether the member at {@code position} is this cycle's winner. */
  Expr wins(int position) {
    return wins.get(position);
  }

  /** {@code anyFires} says whether any member fires, as the winner or beside it. */
  List<Netlist.Register> registers(Expr clock, @Nullable Expr reset, Expr anyFires) {
    Expr noneSpent = exprs.zero(spent.width());
    boolean restarts = policy == ArbiterPolicy.PRIORITY;
    Expr nextTurn = restarts ? exprs.mux(anyFires, turn, position(0)) : turn;
    Expr nextSpent = restarts ? exprs.mux(anyFires, spent, noneSpent) : spent;
    for (int i = members.size() - 1; i >= 0; i--) {
      Expr before = exprs.mux(exprs.equal(turn, position(i)), spent, noneSpent);
      Expr lastShare = exprs.constant(spent.width(), members.get(i).shares() - 1L);
      Expr keepsTurn = exprs.binary(Op.LESS, before, lastShare);
      Expr oneMore = exprs.binary(Op.ADD, before, exprs.constant(spent.width(), 1));
      Expr turnAfter = exprs.mux(keepsTurn, position(i), position((i + 1) % members.size()));
      nextTurn = exprs.mux(wins(i), turnAfter, nextTurn);
      nextSpent = exprs.mux(wins(i), exprs.mux(keepsTurn, oneMore, noneSpent), nextSpent);
    }
    List<Netlist.Register> registers = new ArrayList<>();
    registers.add(register(turn, nextTurn, clock, reset));
    if (spent.width() > 0) {
      registers.add(register(spent, nextSpent, clock, reset));
    }
    return registers;
  }

  private Netlist.Register register(Expr state, Expr next, Expr clock, @Nullable Expr reset) {
    Netlist.Reset toZero =
        reset == null ? null : new Netlist.Reset(reset, exprs.zero(state.width()), false);
    return new Netlist.Register(
        state.name(), clock, toZero, exprs.bool(true), next, members.get(0).span(), List.of());
  }

  private Expr position(int index) {
    return exprs.constant(turn.width(), index);
  }

  private static int bitsFor(int values) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(values - 1);
  }
}
