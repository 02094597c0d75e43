package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a function whose arguments are constant, so that its result can size things. */
final class ConstantCalls {
  private static final int MOST_STEPS = 100_000;
  private static final int DEEPEST_RECURSION = 1000;

  private final Unit unit;
  private Map<Symbol, BigInteger> variables = new HashMap<>();
  private int steps;
  private int depth;

  /** How a list of statements ended. */
  private enum Outcome {
    FINISHED,
    RETURNED,
    /** It needs a signal, has an effect outside the function, or goes on too long. */
    NOT_CONSTANT
  }

  private ConstantCalls(Unit unit) {
    this.unit = unit;
  }

  static Constant evaluate(Typed call, Unit unit) {
    return Constant.of(call.self(), new ConstantCalls(unit).valueOf(call));
  }

  private Evaluator evaluator() {
    return new Evaluator(this::leaf);
  }

  private @Nullable BigInteger valueOf(Typed node) {
    return evaluator().valueOf(node);
  }

  private @Nullable BigInteger leaf(Typed node, List<BigInteger> operands) {
    Origin origin = unit.originOf(node.expression());
    if (origin != null && origin.routine() != null) {
      return call(origin.routine(), operands);
    } else if (origin == null || origin.access() == null) {
      return null;
    }
    Symbol symbol = origin.access().symbol();
    BigInteger bits = symbol.isConstant() ? symbol.value() : variables.get(symbol);
    int offset = offset(node, origin, symbol, operands);
    return bits == null || offset < 0 ? null : bits.shiftRight(offset);
  }

  private @Nullable BigInteger call(Routine routine, List<BigInteger> arguments) {
    if (depth >= DEEPEST_RECURSION
        || !routine.complete()
        || routine.formals().stream()
            .anyMatch(formal -> formal.is("output") || formal.is("inout"))) {
      return null;
    }
    Map<Symbol, BigInteger> caller = variables;
    variables = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      variables.put(routine.formals().get(i), arguments.get(i));
    }
    depth++;
    Outcome outcome = run(routine.body());
    depth--;
    BigInteger result = variables.get(routine.result());
    variables = caller;
    return outcome == Outcome.NOT_CONSTANT ? null : result;
  }

  private Outcome run(List<Code> code) {
    for (Code statement : code) {
      Outcome outcome = ++steps > MOST_STEPS ? Outcome.NOT_CONSTANT : run(statement);
      if (outcome != Outcome.FINISHED) {
        return outcome;
      }
    }
    return Outcome.FINISHED;
  }

  private Outcome run(Code statement) {
    if (statement instanceof Code.Assign assign) {
      BigInteger value = valueOf(assign.value());
      return value != null && store(assign.target(), value)
          ? Outcome.FINISHED
          : Outcome.NOT_CONSTANT;
    } else if (statement instanceof Code.If choice) {
      BigInteger value = valueOf(choice.condition());
      return value == null
          ? Outcome.NOT_CONSTANT
          : run(value.signum() != 0 ? choice.whenTrue() : choice.whenFalse());
    } else if (statement instanceof Code.Case choice) {
      List<List<Typed>> labels = choice.arms().stream().map(Code.Arm::labels).toList();
      Integer arm = Statements.takenArm(choice.keyword(), choice.selector(), labels, evaluator());
      return arm == null
          ? Outcome.NOT_CONSTANT
          : run(arm < 0 ? List.of() : choice.arms().get(arm).body());
    } else if (statement instanceof Code.While loop) {
      return repeat(loop);
    }
    return statement instanceof Code.Return ? Outcome.RETURNED : Outcome.NOT_CONSTANT;
  }

  private Outcome repeat(Code.While loop) {
    Outcome outcome = Outcome.FINISHED;
    while (outcome == Outcome.FINISHED) {
      BigInteger more = valueOf(loop.condition());
      if (more == null || ++steps > MOST_STEPS) {
        return Outcome.NOT_CONSTANT;
      } else if (more.signum() == 0) {
        break;
      }
      outcome = run(loop.body());
    }
    return outcome;
  }

  private boolean store(Typed target, BigInteger value) {
    if (target.expression() instanceof Expression.Concatenation) {
      int below = target.self().width();
      for (Typed part : target.operands()) {
        below -= part.self().width();
        if (!store(part, value.shiftRight(below))) {
          return false;
        }
      }
      return true;
    }
    Origin origin = unit.originOf(target.expression());
    List<BigInteger> indices = new ArrayList<>();
    for (Typed operand : target.operands()) {
      BigInteger index = valueOf(operand);
      if (index == null) {
        return false;
      }
      indices.add(index);
    }
    if (origin == null || origin.access() == null || !origin.access().symbol().is("local")) {
      return false;
    }
    Symbol symbol = origin.access().symbol();
    int offset = offset(target, origin, symbol, indices);
    if (offset >= 0) {
      BigInteger mask = BigInteger.ONE.shiftLeft(target.self().width()).subtract(BigInteger.ONE);
      BigInteger kept =
          variables.getOrDefault(symbol, BigInteger.ZERO).andNot(mask.shiftLeft(offset));
      variables.put(symbol, kept.or(value.and(mask).shiftLeft(offset)));
    }
    return offset >= 0;
  }

  /** Where the selected bits start among all the symbol's, or -1 if they are out of range. */
  private static int offset(Typed node, Origin origin, Symbol symbol, List<BigInteger> indices) {
    if (indices.size() > symbol.dimensions().size() || !symbol.isTracked()) {
      return -1;
    }
    long offset = 0;
    for (int i = 0; i < indices.size(); i++) {
      Range range = symbol.dimensions().get(i);
      long stride = symbol.bitsFrom(i + 1);
      long first = indices.get(i).longValue();
      long further = node.self().width() / stride - 1;
      long last =
          switch (i == indices.size() - 1 ? origin.select() : Origin.Select.INDEX) {
            case INDEX -> first;
            case UP -> first + further;
            case DOWN -> first - further;
            case RANGE -> range.left() >= range.right() ? first - further : first + further;
          };
      if (!range.contains(first) || !range.contains(last)) {
        return -1;
      }
      offset += Math.min(range.offset(first), range.offset(last)) * stride;
    }
    return (int) offset;
  }
}
