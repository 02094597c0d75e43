package dev.gavel.scheduler.firing;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.scheduler.logic.Prover;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds, on demand, the signals that say which activities fire and which methods are ready. A rule
 * fires if it can, no more urgent rival fires, and no rival has won its arbiter.
 */
public final class FiringLogic {
  private final Design design;
  private final Schedule schedule;
  private final List<Arbiter> arbiters;
  private final Signals signals;
  private final Exprs exprs;
  private final Map<Integer, Seat> seats = new HashMap<>();
  private final Map<Integer, ArbiterCircuit> circuits = new HashMap<>();
  private final Map<Integer, Expr> canFire = new HashMap<>();
  private final Map<Integer, Expr> willFire = new HashMap<>();

  /** A rule's place at an arbiter. */
  private record Seat(int arbiter, int position) {}

  public FiringLogic(Design design, Schedule schedule, List<Arbiter> arbiters, Signals signals) {
    this.design = design;
    this.schedule = schedule;
    this.arbiters = arbiters;
    this.signals = signals;
    this.exprs = design.exprs();
    for (int arbiter = 0; arbiter < arbiters.size(); arbiter++) {
      List<Arbiter.Member> members = arbiters.get(arbiter).members();
      for (int position = 0; position < members.size(); position++) {
        seats.put(members.get(position).activity(), new Seat(arbiter, position));
      }
    }
  }

  /** The logic in terms of the rule IR, with the arbiters' state as free variables. */
  public static FiringLogic symbolic(Design design, Schedule schedule, List<Arbiter> arbiters) {
    return new FiringLogic(design, schedule, arbiters, Signals.SYMBOLIC);
  }

  /** Leaves out the logic of a rule that is known never to fire. */
  public void remove(int activity) {
    canFire.put(activity, exprs.bool(false));
    willFire.put(activity, exprs.bool(false));
  }

  public Expr canFire(int activity) {
    Expr signal = canFire.get(activity);
    if (signal == null) {
      Activity owner = design.activity(activity);
      Method method = owner.method();
      Expr value =
          method == null
              ? signals.translate(owner.guard())
              : exprs.and(ready(method), signals.translate(owner.branch()));
      signal =
          signals.define("CAN_FIRE_" + owner.signalName(), value, Netlist.Role.CAN_FIRE, owner);
      canFire.put(activity, signal);
    }
    return signal;
  }

  public Expr willFire(int activity) {
    Expr signal = willFire.get(activity);
    if (signal == null) {
      Activity owner = design.activity(activity);
      Method method = owner.method();
      Expr value = method == null ? ruleFires(activity) : methodFires(activity, method);
      signal =
          signals.define("WILL_FIRE_" + owner.signalName(), value, Netlist.Role.WILL_FIRE, owner);
      willFire.put(activity, signal);
    }
    return signal;
  }

  /** A method is not ready while a more urgent rule that it conflicts with fires. */
  public Expr ready(Method method) {
    Expr ready = signals.translate(method.ready());
    for (int activity : design.activitiesOf(method)) {
      Expr blocked = anyFires(schedule.blockersOf(activity));
      Expr branch = signals.translate(design.activity(activity).branch());
      ready = exprs.and(ready, exprs.not(exprs.and(branch, blocked)));
    }
    return ready;
  }

  /** Only for {@link #symbolic} logic. */
  public boolean canEverFire(int activity, Prover prover) {
    // Looking one blocker deep keeps a long chain of rules from costing its length each time.
    List<Expr> threats = new ArrayList<>();
    for (int blocker : schedule.blockersOf(activity)) {
      threats.add(design.activity(blocker).isMethod() ? willFire(blocker) : canFire(blocker));
    }
    return prover.canHoldAlone(canFire(activity), threats) || prover.canHold(willFire(activity));
  }

  /** The state of the arbiters; {@code resetOf} gives the reset that suits a member. */
  public List<Netlist.Register> arbiterRegisters(Function<Arbiter, @Nullable Expr> resetOf) {
    List<Netlist.Register> registers = new ArrayList<>();
    for (int i = 0; i < arbiters.size(); i++) {
      List<Integer> members = arbiters.get(i).activities();
      Expr clock = signals.translate(design.activity(members.get(0)).clock().oscillator());
      registers.addAll(
          circuit(i).registers(clock, resetOf.apply(arbiters.get(i)), anyFires(members)));
    }
    return registers;
  }

  private Expr ruleFires(int activity) {
    Expr blocked = anyFires(schedule.blockersOf(activity));
    Seat seat = seats.get(activity);
    if (seat != null) {
      for (int rival : arbiters.get(seat.arbiter()).members().get(seat.position()).rivals()) {
        // A more urgent rival that wins also fires, and so is counted already.
        int position = Objects.requireNonNull(seats.get(rival)).position();
        if (position > seat.position()) {
          blocked = exprs.or(blocked, circuit(seat.arbiter()).wins(position));
        }
      }
    }
    return exprs.and(canFire(activity), exprs.not(blocked));
  }

  private Expr methodFires(int activity, Method method) {
    MethodSignature signature = method.signature();
    Expr branch = signals.translate(design.activity(activity).branch());
    if (signature.enable() != null) {
      return exprs.and(exprs.input(signature.enable(), 1), branch);
    }
    return canFire(activity);
  }

  private Expr anyFires(List<Integer> activities) {
    Expr any = exprs.bool(false);
    for (int activity : activities) {
      any = exprs.or(any, willFire(activity));
    }
    return any;
  }

  private ArbiterCircuit circuit(int index) {
    ArbiterCircuit circuit = circuits.get(index);
    if (circuit == null) {
      Arbiter arbiter = arbiters.get(index);
      List<Activity> members = new ArrayList<>();
      List<Expr> eligible = new ArrayList<>();
      for (Arbiter.Member member : arbiter.members()) {
        Expr yields = anyFires(member.yieldsToFiring());
        for (int blocker : member.yieldsToReady()) {
          yields = exprs.or(yields, signals.translate(design.activity(blocker).guard()));
        }
        members.add(design.activity(member.activity()));
        eligible.add(exprs.and(canFire(member.activity()), exprs.not(yields)));
      }
      circuit = new ArbiterCircuit(exprs, signals, arbiter.policy(), members, eligible);
      circuits.put(index, circuit);
    }
    return circuit;
  }
}
