package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.source.parse.VerilogParser.ForStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers procedural {@code for} loops. One with constant bounds is unrolled, so that each index is
 * known; if it is too long for that, its first and last turns are checked.
 */
final class Loops {
  private static final int MOST_TURNS = 128;

  /** For loops within one another, taken together. */
  private static final int MOST_NESTED_TURNS = 1024;

  private static final int LONGEST_LOOP_BITS = 30;

  private final Statements statements;
  private int enclosingTurns = 1;

  /** A loop whose counter nothing but its header assigns. */
  private record Counted(LoopHeaderContext header, Symbol counter, Block block) {
    Block turn(long value) {
      Block turn = new Block(block, false);
      Declarations.fix(counter.name(), counter.type(), value, turn);
      return turn;
    }

    @Nullable Long test(long value) {
      return new Binder(turn(value)).bindAndEvaluate(header.expression()).value();
    }

    @Nullable Long next(long value) {
      Binder binder = new Binder(turn(value));
      return stored(
          binder.valueOf(new Expression.Cast(counter.type().width(), binder.stored(header.next))));
    }

    @Nullable Long stored(@Nullable Long value) {
      return value == null
          ? null
          : Evaluator.wrap(BigInteger.valueOf(value), counter.type()).longValue();
    }

    boolean goesOn(long value) {
      Long test = test(value);
      return test != null && test != 0 && Long.valueOf(value).equals(stored(value));
    }
  }

  Loops(Statements statements) {
    this.statements = statements;
  }

  List<Code> lower(ForStatementContext loop, Block outer) {
    LoopHeaderContext header = loop.loopHeader();
    Block block = new Block(outer, false);
    if (header.type() != null) {
      Declarations.counter(header, block);
    }
    Code.Assign first = Statements.assignment(header.first, block);
    Typed test = new Binder(block).alone(header.expression(), Site.Role.CONDITION);
    Code.Assign next = Statements.assignment(header.next, block);
    Symbol counter = block.find(header.first.target().getText());
    BigInteger start = new Evaluator().valueOf(first.value());
    if (counter != null && start != null && LoopShapes.isCounted(loop) && !counter.type().real()) {
      Counted counted = new Counted(header, counter, block);
      List<Long> values = turns(counted, Evaluator.wrap(start, counter.type()).longValue());
      if (values.size() <= mostTurns() && !values.contains(null)) {
        return unroll(loop, counted, values, first, next);
      } else if (!values.contains(null)) {
        checkEnds(loop, counted, values);
      }
    }
    List<Code> body = new ArrayList<>(statements.lower(loop.statement(), block));
    body.add(next);
    return List.of(first, new Code.While(test, body, block.span(loop)));
  }

  private int mostTurns() {
    return Math.min(MOST_TURNS, MOST_NESTED_TURNS / enclosingTurns);
  }

  /** The counter's values, up to a few more than can be unrolled; ends in null if they vary. */
  private List<Long> turns(Counted loop, long start) {
    List<Long> values = new ArrayList<>();
    for (Long value = start; values.size() < mostTurns() + 2; value = loop.next(value)) {
      Long test = value == null ? null : loop.test(value);
      if (value == null || test == null) {
        values.add(null);
        break;
      } else if (test == 0) {
        break;
      }
      values.add(value);
    }
    return values;
  }

  private List<Code> unroll(
      ForStatementContext loop, Counted counted, List<Long> values, Code first, Code next) {
    List<Code> code = new ArrayList<>(List.of(first));
    for (long value : values) {
      code.addAll(turn(loop, counted.turn(value), values.size()));
      code.add(next);
    }
    return code;
  }

  private List<Code> turn(ForStatementContext loop, Block block, int turns) {
    enclosingTurns *= turns;
    try {
      return statements.lower(loop.statement(), block);
    } finally {
      enclosingTurns /= turns;
    }
  }

  /** Lowers two turns only for what that finds. The last is sought as if the test failed once. */
  private void checkEnds(ForStatementContext loop, Counted counted, List<Long> values) {
    if (values.size() < 3 || enclosingTurns > MOST_NESTED_TURNS / 2) {
      return;
    }
    long start = values.get(0);
    long step = values.get(1) - start;
    turn(loop, counted.turn(start), 2);
    long turns = 0;
    for (long more = 1L << LONGEST_LOOP_BITS; more > 0; more /= 2) {
      turns += counted.goesOn(start + (turns + more) * step) ? more : 0;
    }
    if (LoopShapes.bound(loop.loopHeader()) != null && LoopShapes.isAdditive(loop.loopHeader())) {
      turn(loop, counted.turn(start + turns * step), 2);
    }
  }
}
