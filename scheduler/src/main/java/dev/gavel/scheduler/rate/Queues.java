package dev.gavel.scheduler.rate;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The library FIFOs of a design, as a fluid. Each has a pressure that rises while more goes in than
 * comes out. Above zero it throttles the producers and below zero the consumers, so it settles
 * where the two rates are equal.
 */
final class Queues {
  static final String NOT_FULL = "FULL_N";
  static final String NOT_EMPTY = "EMPTY_N";

  /** A call of {@code enq}, {@code deq} or {@code first}. */
  private record Access(Queue queue, String method, Expr condition) {
    boolean fills() {
      return method.equals("enq");
    }
  }

  private static final class Queue {
    final String name;

    /** A FIFO of one element cannot be filled and emptied in the same cycle. */
    final boolean isHalfRate;

    int accesses;
    double pressure;
    double surplus;

    Queue(String name, ModuleSignature signature) {
      this.name = name;
      this.isHalfRate = signature.name().equals("FIFO1") || signature.name().equals("FIFO10");
    }

    double availability(boolean toFill) {
      double room = 1 + (toFill ? -pressure : pressure);
      return isHalfRate ? room / 2 : Math.min(1, room);
    }
  }

  private final Map<String, Queue> queues = new LinkedHashMap<>();
  private final List<List<Access>> accesses = new ArrayList<>();

  Queues(Plan plan) {
    for (int activity = 0; activity < plan.design().size(); activity++) {
      List<Access> own = new ArrayList<>();
      for (Use use : plan.usage().effects(activity).uses()) {
        String instance = use.method().instance();
        ModuleSignature signature = plan.design().instance(instance).signature();
        String method = use.method().method();
        if (signature.origin() == ModuleSignature.Origin.LIBRARY
            && List.of("enq", "deq", "first").contains(method)) {
          Queue queue = queues.computeIfAbsent(instance, name -> new Queue(name, signature));
          queue.accesses++;
          own.add(new Access(queue, method, use.condition()));
        }
      }
      accesses.add(own);
    }
  }

  void reset() {
    queues.values().forEach(queue -> queue.pressure = 0);
  }

  /** The ports, as a profile names them, that say whether the queues let an activity fire. */
  List<String> statusPorts(int activity) {
    return accesses.get(activity).stream()
        .map(access -> access.queue().name + "." + (access.fills() ? NOT_FULL : NOT_EMPTY))
        .toList();
  }

  /** How often its queues let an activity fire. */
  double limit(int activity, GuardRates guards) {
    double limit = 1;
    for (Access access : accesses.get(activity)) {
      double needed = guards.of(access.condition());
      if (needed > 0) {
        limit = Math.min(limit, access.queue().availability(access.fills()) / needed);
      }
    }
    return limit;
  }

  /**
   * Lets the activities run for a moment at these rates; returns the largest change of pressure.
   */
  double advance(double[] rates, GuardRates guards) {
    for (int activity = 0; activity < rates.length; activity++) {
      for (Access access : accesses.get(activity)) {
        if (!access.method().equals("first")) {
          double flow = rates[activity] * guards.of(access.condition());
          access.queue().surplus += access.fills() ? flow : -flow;
        }
      }
    }
    double largest = 0;
    for (Queue queue : queues.values()) {
      // Smaller steps keep a queue with many users from overshooting.
      double pressure =
          Math.max(-1, Math.min(1, queue.pressure + queue.surplus / (1 + queue.accesses)));
      largest = Math.max(largest, Math.abs(pressure - queue.pressure));
      queue.pressure = pressure;
      queue.surplus = 0;
    }
    return largest;
  }
}
