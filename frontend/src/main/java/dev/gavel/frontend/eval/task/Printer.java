package dev.gavel.frontend.eval.task;

import dev.gavel.frontend.core.TaskArgument.Treatment;
import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.SharedEnds;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Turns the arguments of a printing task into Verilog calls. Verilog has no {@code Fmt} and needs
 * its format strings to be literals, so a run-time choice of either becomes conditional calls.
 * Everything between such choices shares one call.
 */
final class Printer {
  /**
   * Where text goes.
   *
   * @param task the Verilog task that prints there without ending the line
   * @param file what each call must start with
   * @param width of the variable that receives the text; 0 if the text goes to a file
   */
  record Target(String task, List<SystemTask.Argument> file, int width, Span span) {}

  /** The number of specifiers in a string parameter. */
  private static final int UNKNOWN = -1;

  private final Evaluator evaluator;
  private final Effects effects;
  private final Target target;
  private final List<SystemTask.Argument> pending = new ArrayList<>();

  /** How many specifiers of the last format string found no argument. */
  private int owed;

  /** What has been printed so far, when printing to a variable. */
  private Expr printed;

  Printer(Evaluator evaluator, Effects effects, Target target) {
    this.evaluator = evaluator;
    this.effects = effects;
    this.target = target;
    this.printed = evaluator.exprs().zero(target.width());
  }

  /** Prints to a file; {@code lastTask} is the one to end with. */
  void print(List<TaskOperand> operands, String lastTask) {
    addAll(operands);
    if (lastTask.equals(target.task())) {
      flush();
    } else {
      emit(lastTask);
    }
  }

  Thunk printToString(List<TaskOperand> operands) {
    if (target.width() > 0) {
      addAll(operands);
      flush();
    }
    return new BitsValue(printed);
  }

  private void addAll(List<TaskOperand> operands) {
    int next = 0;
    while (next < operands.size()) {
      TaskOperand operand = operands.get(next++);
      if (operand.treatment() == Treatment.FMT) {
        addPieces(Format.pieces(evaluator, evaluator.force(operand.value())));
      } else if (!operand.isText()) {
        pending.add(operand.toArgument(evaluator));
      } else if (operand.text(evaluator) instanceof ChoiceValue choice) {
        int end = endOfArguments(choice, operands, next);
        chooseText(choice, List.of(), operand, operands.subList(next, end));
        next = end;
      } else if (operand.text(evaluator) instanceof Scalar.OfString format) {
        next = addFormatted(format.get(), operands, next);
      } else {
        // A parameter may have any specifiers, so all up to the next Fmt stays in its call.
        pending.add(operand.toArgument(evaluator));
        while (next < operands.size() && operands.get(next).treatment() != Treatment.FMT) {
          pending.add(operands.get(next++).toArgument(evaluator));
        }
        owed = 1;
      }
    }
  }

  /**
   * Adds a format string, and the operands from {@code start} on that it consumes; returns their
   * end. The format is cut around a chosen string, which a multiplexer would pad to the longest
   * option.
   */
  private int addFormatted(String format, List<TaskOperand> operands, int start) {
    List<Specifier> specifiers = Specifier.findAll(format);
    List<SystemTask.Argument> consumed = new ArrayList<>();
    int done = 0;
    int next = start;
    for (Specifier specifier : specifiers) {
      if (next == operands.size() || operands.get(next).treatment() == Treatment.FMT) {
        break;
      }
      TaskOperand operand = operands.get(next++);
      if (operand.isText() && operand.text(evaluator) instanceof ChoiceValue choice) {
        addLiteral(format.substring(done, specifier.start()), consumed);
        done = specifier.end();
        String own = format.substring(specifier.start(), done);
        chooseText(
            choice, List.of(operand.withValue(new Scalar.OfString(own))), operand, List.of());
      } else if (format.startsWith("%s", specifier.start()) && isEmptyText(operand)) {
        // To Verilog "" is a zero byte, which some simulators print as a space.
        addLiteral(format.substring(done, specifier.start()), consumed);
        done = specifier.end();
      } else {
        consumed.add(operand.toArgument(evaluator));
      }
    }
    addLiteral(format.substring(done), consumed);
    owed = specifiers.size() - (next - start);
    return next;
  }

  private boolean isEmptyText(TaskOperand operand) {
    return operand.isText()
        && operand.text(evaluator) instanceof Scalar.OfString text
        && text.get().isEmpty();
  }

  /** Moves {@code consumed} to the pending call, after their format. */
  private void addLiteral(String format, List<SystemTask.Argument> consumed) {
    if (!format.isEmpty()) {
      pending.add(new SystemTask.Argument(evaluator.exprs().string(format), false));
      pending.addAll(consumed);
      consumed.clear();
    }
  }

  /**
   * Inside a {@code Fmt}, the arguments of all its pieces form one list, up to a run-time choice. A
   * specifier can reach neither into the whole from outside, nor out of it.
   */
  private void addPieces(List<Value> pieces) {
    List<TaskOperand> run = new ArrayList<>();
    splice(pieces, run);
    addRun(run);
  }

  private void splice(List<Value> pieces, List<TaskOperand> run) {
    for (Value piece : pieces) {
      if (piece instanceof Format.Call call) {
        for (TaskOperand operand : call.operands) {
          if (operand.treatment() == Treatment.FMT) {
            splice(Format.pieces(evaluator, evaluator.force(operand.value())), run);
          } else {
            run.add(operand);
          }
        }
      } else if (piece instanceof ChoiceValue choice) {
        addRun(run);
        chooseFormat(choice);
      } else {
        evaluator.requireUndefined(piece, "Fmt");
      }
    }
  }

  /** Prints and empties {@code run}, which holds no {@code Fmt}. */
  private void addRun(List<TaskOperand> run) {
    if (owed > 0) {
      flush();
    }
    addAll(List.copyOf(run));
    run.clear();
    if (owed > 0) {
      flush();
    }
  }

  /** What all options start or end with is printed outside the choice. */
  private void chooseFormat(ChoiceValue choice) {
    List<List<Value>> options = new ArrayList<>();
    for (int i = 0; i < choice.size(); i++) {
      options.add(Format.pieces(evaluator, choice.option(i)));
    }
    SharedEnds<Value> shared = SharedEnds.of(options);
    addPieces(shared.start());
    flush();
    Thunk[] arms = new Thunk[options.size()];
    for (int i = 0; i < arms.length; i++) {
      List<Value> own = shared.middles().get(i);
      arms[i] = arm(printer -> printer.addPieces(own));
    }
    runArms(evaluator.chooser().choose(choice.selector(), arms));
    addPieces(shared.end());
  }

  /** Prints each option of {@code operand} in an arm of its own, between the other operands. */
  private void chooseText(
      ChoiceValue choice, List<TaskOperand> before, TaskOperand operand, List<TaskOperand> after) {
    flush();
    Function<Value, Value> printOption =
        option -> {
          List<TaskOperand> all = new ArrayList<>(before);
          all.add(
              operand.withValue(option instanceof Undefined ? new Scalar.OfString("") : option));
          all.addAll(after);
          return arm(printer -> printer.addAll(all));
        };
    runArms(evaluator.chooser().map(choice, printOption));
  }

  /** Returns the end of the operands from {@code start} on that a chosen format string may use. */
  private static int endOfArguments(ChoiceValue format, List<TaskOperand> operands, int start) {
    Set<Integer> counts = new HashSet<>();
    addSpecifierCounts(format, new HashSet<>(), counts);
    int limit =
        counts.size() == 1 && !counts.contains(UNKNOWN)
            ? start + counts.iterator().next()
            : operands.size();
    int end = start;
    while (end < Math.min(limit, operands.size())
        && operands.get(end).treatment() != Treatment.FMT) {
      end++;
    }
    return end;
  }

  private static void addSpecifierCounts(Value format, Set<Value> seen, Set<Integer> counts) {
    if (!(format instanceof ChoiceValue choice)) {
      counts.add(
          format instanceof Scalar.OfString text ? Specifier.findAll(text.get()).size() : UNKNOWN);
    } else if (seen.add(choice)) {
      for (int i = 0; i < choice.size(); i++) {
        addSpecifierCounts(choice.option(i), seen, counts);
      }
    }
  }

  /** Returns the action of going on printing in one arm of a choice. */
  private Value arm(Consumer<Printer> body) {
    Expr before = printed;
    return new ActionValue() {
      @Override
      protected Thunk run(Evaluator unused, Effects armEffects) {
        Printer printer = new Printer(evaluator, armEffects, target);
        printer.printed = before;
        body.accept(printer);
        printer.flush();
        return new BitsValue(printer.printed);
      }
    };
  }

  private void runArms(Value arms) {
    Thunk result = evaluator.run(arms, effects.marking(Action.Split.NEVER, true));
    if (target.width() > 0) {
      printed = evaluator.bits(result, target.width());
    }
  }

  private void flush() {
    if (!pending.isEmpty()) {
      emit(target.task());
    }
  }

  private void emit(String task) {
    List<SystemTask.Argument> arguments = new ArrayList<>(target.file());
    String name = task;
    Expr result = null;
    if (target.width() > 0) {
      // Only $swrite takes every string as a format, and so can add to what is there.
      if (!printed.isZero()) {
        name = task.replace("$sformat", "$swrite");
        arguments.add(new SystemTask.Argument(evaluator.exprs().string("%0s"), false));
        arguments.add(new SystemTask.Argument(printed, false));
      }
      result = evaluator.exprs().taskResult(effects.nameResult(name), target.width());
      printed = result;
    }
    arguments.addAll(pending);
    effects.add(
        new Action.Task(new SystemTask(name, List.copyOf(arguments), result, target.span())));
    pending.clear();
    owed = 0;
  }
}
