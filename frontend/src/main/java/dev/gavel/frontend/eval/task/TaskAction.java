package dev.gavel.frontend.eval.task;

import dev.gavel.frontend.eval.ActionValue;
import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.Budget;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A call of a system task as an action, which becomes one or more calls of Verilog's tasks. */
public final class TaskAction extends ActionValue {
  private final String name;
  private final List<TaskOperand> operands;
  private final Thunk type;
  private final Span span;

  private TaskAction(String name, List<TaskOperand> operands, Thunk type, Span span) {
    this.name = name;
    this.operands = operands;
    this.type = type;
    this.span = span;
  }

  /** Returns the value, of this {@code type}, of a call; {@code name} has its dollar sign. */
  public static Value call(String name, List<TaskOperand> operands, Thunk type, Span span) {
    return name.equals("$format")
        ? new Format.Call(operands)
        : new TaskAction(name, operands, type, span);
  }

  @Override
  protected Thunk run(Evaluator evaluator, Effects effects) {
    Span outer = evaluator.moveTo(span);
    evaluator.budget().spend(Budget.UNITS_PER_STEP);
    Thunk result = perform(evaluator, effects);
    evaluator.returnTo(outer);
    return result;
  }

  private Thunk perform(Evaluator evaluator, Effects effects) {
    switch (name) {
      case "$display", "$displayb", "$displayo", "$displayh" ->
          print(evaluator, effects, 0, name.replace("display", "write"), name);
      case "$fdisplay", "$fdisplayb", "$fdisplayo", "$fdisplayh" ->
          print(evaluator, effects, 1, name.replace("display", "write"), name);
      case "$write", "$writeb", "$writeo", "$writeh" -> print(evaluator, effects, 0, name, name);
      case "$fwrite", "$fwriteb", "$fwriteo", "$fwriteh" ->
          print(evaluator, effects, 1, name, name);
      case "$error", "$warning", "$info" -> print(evaluator, effects, 0, "$write", "$display");
      case "$fatal" -> fatal(evaluator, effects);
      case "$finish", "$stop" -> end(evaluator, effects, name, operands);
      case "$swriteAV", "$swritebAV", "$swriteoAV", "$swritehAV", "$sformatAV" -> {
        String task = name.substring(0, name.length() - "AV".length());
        Printer.Target target = new Printer.Target(task, List.of(), resultWidth(evaluator), span);
        return new Printer(evaluator, effects, target).printToString(operands);
      }
      default -> {
        return plain(evaluator, effects);
      }
    }
    return StructValue.UNIT;
  }

  /** The first {@code files} operands say where to print. */
  private void print(Evaluator evaluator, Effects effects, int files, String write, String last) {
    List<SystemTask.Argument> file = arguments(evaluator, operands.subList(0, files));
    new Printer(evaluator, effects, new Printer.Target(write, file, 0, span))
        .print(operands.subList(files, operands.size()), last);
  }

  private void fatal(Evaluator evaluator, Effects effects) {
    int statuses = Math.min(1, operands.size());
    new Printer(evaluator, effects, new Printer.Target("$write", List.of(), 0, span))
        .print(operands.subList(statuses, operands.size()), "$display");
    end(evaluator, effects, name, operands.subList(0, statuses));
  }

  private void end(Evaluator evaluator, Effects effects, String task, List<TaskOperand> status) {
    Expr level = evaluator.exprs().constant(Integer.SIZE, 1);
    if (!status.isEmpty()) {
      level = evaluator.exprs().resize(status.get(0).toArgument(evaluator).value(), Integer.SIZE);
    }
    List<SystemTask.Argument> arguments = List.of(new SystemTask.Argument(level, false));
    effects.add(new Action.Task(new SystemTask(task, arguments, null, span)));
  }

  private Thunk plain(Evaluator evaluator, Effects effects) {
    int width = resultWidth(evaluator);
    Expr result = width == 0 ? null : evaluator.exprs().taskResult(effects.nameResult(name), width);
    effects.add(
        new Action.Task(new SystemTask(name, arguments(evaluator, operands), result, span)));
    return result == null ? StructValue.UNIT : new BitsValue(result);
  }

  private int resultWidth(Evaluator evaluator) {
    Type result = ((Type.App) evaluator.type(type)).argument();
    return result.is(PreludeTypes.VOID) ? 0 : evaluator.size(((Type.App) result).argument());
  }

  private static List<SystemTask.Argument> arguments(
      Evaluator evaluator, List<TaskOperand> operands) {
    List<SystemTask.Argument> arguments = new ArrayList<>();
    for (TaskOperand operand : operands) {
      arguments.add(operand.toArgument(evaluator));
    }
    return List.copyOf(arguments);
  }
}
