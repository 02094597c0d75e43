package dev.gavel.verify.validate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.Simulation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Drives the ports of the top module: its clock, its reset, and random calls of its methods. */
final class Bench {
  private final FlatDesign design;
  private final ModuleSignature signature;
  private final Simulation simulation;
  private final Random random;
  private final List<Step> methods;

  /** A call of one of the top module's methods. */
  record Call(Step method, List<BigInteger> arguments) {}

  Bench(FlatDesign design, ModuleSignature signature, Simulation simulation, long seed) {
    this.design = design;
    this.signature = signature;
    this.simulation = simulation;
    this.random = new Random(seed);
    this.methods = design.methods();
  }

  /** What an argument of the top module is tied to. A parameter keeps its default, which is 0. */
  static BigInteger valueOf(Expr input) {
    return input.op() == Op.PARAMETER ? BigInteger.ZERO : BitVectors.dontCarePattern(input.width());
  }

  boolean hasMethods() {
    return !methods.isEmpty();
  }

  /** Holds the reset over one rising edge, as the linked test bench does. */
  void reset() {
    for (Expr input : design.inputs()) {
      if (input.op() != Op.PARAMETER) {
        drive(new Port(input.name(), input.width()), valueOf(input));
      }
    }
    for (MethodSignature method : signature.methods()) {
      drive(method.enable(), false);
      method.arguments().forEach(port -> drive(port, BigInteger.ZERO));
    }
    signature.clocks().stream().filter(it -> !it.isOutput()).forEach(it -> drive(it.gate(), true));
    setReset(false);
    setClock(true);
    setReset(true);
  }

  private void setReset(boolean level) {
    signature.resets().stream().filter(it -> !it.isOutput()).forEach(it -> drive(it.port(), level));
    simulation.settle();
  }

  /** Returns whether the edge changed any state. */
  boolean setClock(boolean level) {
    for (ModuleSignature.ClockPort clock : signature.clocks()) {
      if (!clock.isOutput()) {
        drive(clock.oscillator(), level);
      }
    }
    return simulation.settle();
  }

  /** Makes a random set of calls that the module's ready signals and conflicts allow. */
  List<Call> callMethods(String when) {
    List<Step> candidates = new ArrayList<>(methods);
    Collections.shuffle(candidates, random);
    candidates.sort((a, b) -> Boolean.compare(isOptional(a), isOptional(b)));
    List<Call> calls = new ArrayList<>();
    for (Step method : candidates) {
      boolean isCalled =
          !isOptional(method)
              || (random.nextBoolean()
                  && calls.stream().noneMatch(call -> conflict(call.method, method)));
      List<BigInteger> arguments = new ArrayList<>();
      for (Port port : portsOf(method).arguments()) {
        arguments.add(argument(port.width()));
        drive(port, arguments.get(arguments.size() - 1));
      }
      drive(portsOf(method).enable(), isCalled);
      if (isCalled) {
        calls.add(new Call(method, arguments));
      }
    }
    // One method's readiness may depend on another's call.
    do {
      simulation.settle();
    } while (calls.removeIf(call -> withdrawUnlessReady(call.method, when)));
    return calls;
  }

  /** Half are small, since addresses and counts that meet again show more. */
  private BigInteger argument(int width) {
    return new BigInteger(random.nextBoolean() ? width : Math.min(width, 3), random);
  }

  private boolean isOptional(Step method) {
    return !portsOf(method).isAlwaysEnabled();
  }

  private boolean conflict(Step one, Step other) {
    return signature.conflicts().relation(one.name(), other.name()) == Relation.CONFLICT;
  }

  private boolean withdrawUnlessReady(Step method, String when) {
    String port = portsOf(method).ready();
    Bits ready = port == null ? Bits.HIGH : read(port);
    if (!ready.isKnown()) {
      throw ValidationFault.UNKNOWN_CONDITION.error(method.span(), when, "`" + port + "`");
    } else if (ready.isFalse()) {
      drive(portsOf(method).enable(), false);
    }
    return ready.isFalse();
  }

  /** What a method gives; null if it gives no bits. */
  @Nullable Bits resultOf(Step method) {
    Port port = portsOf(method).result();
    if (port == null || port.width() == 0) {
      return null;
    } else if (port.parts().isEmpty()) {
      return read(port.name());
    }
    Bits result = Bits.unknown(port.width());
    for (Port.Part part : port.parts()) {
      result = part.width() == 0 ? result : result.with(part.offset(), read(part.name()));
    }
    return result;
  }

  private MethodSignature portsOf(Step method) {
    return signature.method(method.name());
  }

  private Bits read(String port) {
    return Objects.requireNonNull(simulation.top().signal(port), port).get();
  }

  private void drive(@Nullable String port, boolean level) {
    if (port != null) {
      simulation.drive(port, Bits.of(level));
    }
  }

  private void drive(Port port, BigInteger value) {
    for (Port.Part part : port.parts()) {
      drive(new Port(part.name(), part.width()), value.shiftRight(part.offset()));
    }
    if (port.parts().isEmpty() && port.width() > 0) {
      simulation.drive(port.name(), Bits.of(port.width(), value));
    }
  }
}
