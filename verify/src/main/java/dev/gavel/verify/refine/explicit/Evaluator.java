package dev.gavel.verify.refine.explicit;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.explicit.Partial.Source;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Machine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Evaluates a machine's expressions in one state, with one setting of the odometer. */
final class Evaluator {
  private final Machine machine;
  private final Set<Source> enumerated;
  private final Partial[] values;
  private final long[] rounds;
  private long round;
  private Contents state = new Contents(List.of(), List.of());
  private Odometer odometer = new Odometer();
  private String argumentName = "";
  private String choiceName = "";

  /** A state: each register's value, and the words that have been stored in each memory. */
  record Contents(List<Partial> registers, List<Map<BigInteger, Partial>> memories) {}

  /** Something visible depends on open bits. The search must start again, and enumerate them. */
  static final class Exposed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exposed() {
      super(null, null, false, false);
    }
  }

  /** Choices stay open unless they are in {@code enumerated}, which grows as they are exposed. */
  Evaluator(Machine machine, Set<Source> enumerated) {
    this.machine = machine;
    this.enumerated = enumerated;
    this.values = new Partial[machine.design().exprs().size()];
    this.rounds = new long[values.length];
    Arrays.fill(values, Partial.ZERO);
  }

  /** Says what is being evaluated, for messages. */
  void enter(String place) {
    argumentName = "an argument of " + place;
    choiceName = "an undefined value in " + place;
  }

  void start(Contents contents, Odometer choices) {
    state = contents;
    odometer = choices;
    round++;
  }

  boolean isTrue(Expr condition) {
    return known(condition).signum() != 0;
  }

  BigInteger known(Expr expr) {
    Partial value = value(expr);
    if (!value.isKnown()) {
      enumerated.add(Objects.requireNonNull(value.source()));
      throw new Exposed();
    }
    return value.bits();
  }

  Partial value(Expr expr) {
    int id = expr.id();
    if (rounds[id] != round) {
      values[id] = compute(expr);
      rounds[id] = round;
    }
    return values[id];
  }

  private Partial compute(Expr expr) {
    return switch (expr.op()) {
      case CONSTANT -> Partial.known(expr.value());
      case NET -> state.registers().get(machine.place(expr));
      case FOREIGN -> word(machine.place(expr), value(expr.operand(0)));
      case ARGUMENT -> Partial.known(odometer.choose(expr, expr.width(), argumentName));
      case DONT_CARE -> {
        Source source = new Source(expr, expr.width());
        yield enumerated.contains(source)
            ? Partial.known(odometer.choose(expr, expr.width(), choiceName))
            : Partial.open(expr.width(), source);
      }
      case MUX, SELECT, LOGICAL_AND, LOGICAL_OR ->
          value(expr.operand(0)).isKnown() ? decided(expr) : strict(expr);
      default -> strict(expr);
    };
  }

  /** Follows the first operand, so that choices in the arms not taken are not made. */
  private Partial decided(Expr expr) {
    BigInteger key = value(expr.operand(0)).bits();
    boolean isSet = key.signum() != 0;
    int taken =
        switch (expr.op()) {
          case MUX -> isSet ? 1 : 2;
          case LOGICAL_AND -> isSet ? 1 : 0;
          case LOGICAL_OR -> isSet ? 0 : 1;
          default -> 1 + key.min(BigInteger.valueOf(expr.operands().size() - 2L)).intValue();
        };
    return value(expr.operand(taken));
  }

  private Partial strict(Expr expr) {
    boolean allKnown = true;
    for (Expr operand : expr.operands()) {
      allKnown &= value(operand).isKnown();
    }
    if (allKnown) {
      return Partial.known(BitVectors.evaluate(expr, operand -> values[operand.id()].bits()));
    }
    List<Partial> operands = new ArrayList<>();
    expr.operands().forEach(operand -> operands.add(value(operand)));
    return PartialOperators.apply(expr, operands);
  }

  private Partial word(int place, Partial address) {
    Machine.Memory memory = machine.memories().get(place);
    int width = memory.type().width();
    if (!address.isKnown()) {
      return Partial.open(width, address.source());
    }
    Partial stored = state.memories().get(place).get(address.bits());
    if (stored != null) {
      return stored;
    }
    BigInteger loaded = memory.contents().get(address.bits());
    return loaded != null
        ? Partial.known(loaded)
        : Partial.open(width, new Source(new Cell(memory.name(), address.bits()), width));
  }
}
