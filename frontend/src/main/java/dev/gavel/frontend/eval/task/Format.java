package dev.gavel.frontend.eval.task;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import java.util.ArrayList;
import java.util.List;

/** A {@code Fmt}: the arguments of a {@code $format}, or two formats joined. */
public abstract class Format extends Value {
  private Format() {}

  public static Format join(Value left, Value right) {
    return new Joined(left, right);
  }

  /** Returns all that printing this would evaluate. */
  public abstract List<Thunk> parts();

  /** Lists the pieces of a {@code Fmt} in order: each is a {@link Call} or a choice. */
  static List<Value> pieces(Evaluator evaluator, Value format) {
    List<Value> pieces = new ArrayList<>();
    addPieces(evaluator, format, pieces);
    return pieces;
  }

  private static void addPieces(Evaluator evaluator, Value format, List<Value> pieces) {
    evaluator.budget().spend(1);
    if (format instanceof Joined joined) {
      addPieces(evaluator, joined.left, pieces);
      addPieces(evaluator, joined.right, pieces);
    } else if (!(format instanceof Undefined)) {
      pieces.add(format);
    }
  }

  static final class Call extends Format {
    final List<TaskOperand> operands;

    Call(List<TaskOperand> operands) {
      this.operands = operands;
    }

    @Override
    public List<Thunk> parts() {
      return operands.stream().map(TaskOperand::value).toList();
    }
  }

  private static final class Joined extends Format {
    private final Value left;
    private final Value right;

    Joined(Value left, Value right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public List<Thunk> parts() {
      return List.of(left, right);
    }
  }
}
