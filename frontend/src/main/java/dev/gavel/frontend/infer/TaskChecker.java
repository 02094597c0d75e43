package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.TaskArgument;
import dev.gavel.frontend.core.TaskArgument.Treatment;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks calls of system tasks and functions, whose arguments are treated by their types. */
final class TaskChecker {
  private static final Type INT = Types.apply(PreludeTypes.INT, Types.number(32));

  private static final List<String> COMMON =
      List.of(
          "$display",
          "$write",
          "$format",
          "$fdisplay",
          "$fwrite",
          "$fopen",
          "$fclose",
          "$finish",
          "$time",
          "$stime",
          "$random",
          "$dumpvars");

  private final Inference inference;

  TaskChecker(Inference inference) {
    this.inference = inference;
  }

  Typed infer(Expr.TaskCall call) {
    List<Expr> all = call.arguments();
    String name = call.task().text();
    Call task = new Call(name, call.span());
    switch (withoutRadix(name)) {
      case "$display", "$write", "$error", "$warning", "$info" -> {
        return task.printing(all).action();
      }
      case "$fdisplay", "$fwrite" -> {
        count(call, 1, Integer.MAX_VALUE, "a `File`, and then what to print");
        return task.file(all.get(0)).printing(rest(all)).action();
      }
      case "$fatal" -> {
        return (all.isEmpty() ? task : task.number(all.get(0), bit(2)).printing(rest(all)))
            .action();
      }
      case "$format" -> {
        return task.printing(all).giving(PreludeTypes.FMT);
      }
      case "$swriteAV", "$sformatAV" -> {
        return task.printing(all)
            .giving(PreludeTypes.actionValue(PreludeTypes.bit(inference.freshSize())));
      }
      case "$swrite", "$sformat" -> {
        count(call, 1, Integer.MAX_VALUE, "a register, and then what to write to it");
        return writeString(call);
      }
      default -> {
        return inferFixed(call, task);
      }
    }
  }

  /** The tasks that take a fixed, or nearly fixed, list of arguments. */
  private Typed inferFixed(Expr.TaskCall call, Call task) {
    List<Expr> all = call.arguments();
    String name = call.task().text();
    switch (name) {
      case "$finish", "$stop" -> {
        count(call, 0, 1, "at most a number");
        return (all.isEmpty() ? task : task.number(all.get(0), bit(2))).action();
      }
      case "$dumpon", "$dumpoff", "$dumpall", "$dumpflush" -> {
        count(call, 0, 0, "no arguments");
        return task.action();
      }
      case "$dumpvars", "$dumplimit" -> {
        return task.printing(all).action();
      }
      case "$dumpfile" -> {
        count(call, 1, 1, "the name of a file");
        return task.strings(all).action();
      }
      case "$random" -> {
        count(call, 0, 0, "no arguments");
        return task.unpacking(INT);
      }
      case "$time", "$stime" -> {
        count(call, 0, 0, "no arguments");
        return task.giving(PreludeTypes.actionValue(bit(name.equals("$time") ? 64 : 32)));
      }
      case "$test$plusargs" -> {
        count(call, 1, 1, "a `String`");
        return task.strings(all).unpacking(PreludeTypes.BOOL);
      }
      case "$fopen" -> {
        count(call, 1, 2, "the name of a file, and perhaps a mode");
        return task.strings(all).unpacking(inference.prelude.type(PreludeCalls.FILE));
      }
      case "$fclose", "$fflush" -> {
        count(call, name.equals("$fclose") ? 1 : 0, 1, "a `File`");
        return (all.isEmpty() ? task : task.file(all.get(0))).action();
      }
      case "$fgetc" -> {
        count(call, 1, 1, "a `File`");
        return task.file(all.get(0)).unpacking(INT);
      }
      case "$ungetc" -> {
        count(call, 2, 2, "a character and a `File`");
        return task.number(all.get(0), bit(8)).file(all.get(1)).unpacking(INT);
      }
      case "$realtobits" -> {
        return convert(call, PreludeCalls.REAL_TO_BITS, PreludeTypes.REAL);
      }
      case "$bitstoreal" -> {
        return convert(call, PreludeCalls.BITS_TO_REAL, bit(64));
      }

      default ->
          throw TypeFault.UNKNOWN_TASK.error(call.task().span(), name).suggesting(name, COMMON);
    }
  }

  /** Maps {@code $displayh} and its like to the task that they are a variant of. */
  private static String withoutRadix(String name) {
    for (String task : List.of("$display", "$write", "$fdisplay", "$fwrite", "$swrite")) {
      if (name.startsWith(task)) {
        switch (name.substring(task.length())) {
          case "b", "h", "o" -> {
            return task;
          }
          case "bAV", "hAV", "oAV" -> {
            return task + "AV";
          }
          default -> {}
        }
      }
    }
    return name;
  }

  private static Type bit(int width) {
    return PreludeTypes.bit(Types.number(width));
  }

  private static List<Expr> rest(List<Expr> arguments) {
    return arguments.subList(1, arguments.size());
  }

  private static void count(Expr.TaskCall call, int least, int most, String description) {
    if (call.arguments().size() < least || call.arguments().size() > most) {
      throw TypeFault.TASK_ARGUMENTS.error(call.span(), call.task().text(), description);
    }
  }

  private Typed checked(Expr expr, Type type) {
    return new Typed(inference.expressions.check(expr, type), type);
  }

  private Typed convert(Expr.TaskCall call, String function, Type operand) {
    count(call, 1, 1, "one argument");
    return inference.prelude.call(function, call.span(), checked(call.arguments().get(0), operand));
  }

  /** {@code $swrite(r, ...)} is {@code $swriteAV(...)} and then a write of {@code r}. */
  private Typed writeString(Expr.TaskCall call) {
    Span span = call.span();
    Expr target = call.arguments().get(0);
    Typed writer = inference.indices.writer(inference.expressions.inferUnread(target), target);
    List<Type> parts = writer.type().arguments();
    inference.unify(PreludeTypes.ACTION, parts.get(1), span);
    Call task = new Call(call.task().text() + "AV", span).printing(rest(call.arguments()));
    Variable text = inference.newVariable("$text");
    Steps steps = new Steps();
    steps.bind(text, parts.get(0), task.unpacking(parts.get(0)).core(), span);
    Core write = new Core.Apply(writer.core(), List.of(new Core.Local(text)), span);
    return new Typed(
        steps.inMonad(PreludeTypes.ACTION_VALUE, null, write, PreludeTypes.VOID, span),
        PreludeTypes.ACTION);
  }

  /** One call, whose arguments are filled in as their types become known. */
  private final class Call {
    private final String name;
    private final Span span;
    private final Map<Integer, TaskArgument> arguments = new TreeMap<>();
    private final Steps performed = new Steps();
    private int count;

    Call(String name, Span span) {
      this.name = name;
      this.span = span;
    }

    private Call put(int slot, Treatment treatment, Typed value, Span place) {
      arguments.put(slot, new TaskArgument(treatment, value.core(), value.type(), place));
      return this;
    }

    Call number(Expr expr, Type type) {
      return put(count++, Treatment.UNSIGNED, checked(expr, type), expr.span());
    }

    Call file(Expr expr) {
      Typed file = checked(expr, inference.prelude.type(PreludeCalls.FILE));
      return put(count++, Treatment.FILE, pack(file, expr.span()), expr.span());
    }

    Call strings(List<Expr> exprs) {
      for (Expr expr : exprs) {
        put(count++, Treatment.STRING, checked(expr, PreludeTypes.STRING), expr.span());
      }
      return this;
    }

    Call printing(List<Expr> exprs) {
      for (Expr expr : exprs) {
        if (expr instanceof Expr.StringLiteral) {
          strings(List.of(expr));
        } else {
          printWhenKnown(count++, inference.expressions.infer(expr), expr.span());
        }
      }
      return this;
    }

    private void printWhenKnown(int slot, Typed value, Span place) {
      inference.constraints.whenKnown(
          value.type(),
          () -> print(slot, value, place),
          () -> {
            // Nothing says what it is, as for unpack(x), so it stays bits.
            Type bits = PreludeTypes.bit(inference.freshSize());
            inference.provisoErrors.addGuess(bits);
            inference.tryUnify(bits, value.type(), place);
            print(slot, value, place);
          });
    }

    private void print(int slot, Typed value, Span place) {
      Type type = value.type();
      // A Fmt cannot perform anything, so $format treats an action as it does any other type.
      if (type.is(PreludeTypes.ACTION_VALUE) && !name.equals("$format")) {
        perform(slot, value, place);
        return;
      }
      QualifiedName head = type.headName();
      Treatment treatment =
          switch (head != null && head.isInPrelude() ? head.name() : "") {
            case "Integer" -> Treatment.INTEGER;
            case "Real" -> Treatment.REAL;
            case "String" -> Treatment.STRING;
            case "Char" -> Treatment.CHAR;
            case "Fmt" -> Treatment.FMT;
            case "Int" -> Treatment.SIGNED;
            default -> Treatment.UNSIGNED;
          };
      boolean isBits = treatment == Treatment.SIGNED || treatment == Treatment.UNSIGNED;
      put(slot, treatment, isBits ? pack(value, place) : value, place);
    }

    private void perform(int slot, Typed action, Span place) {
      Type type = action.type().arguments().get(0);
      Variable result = inference.newVariable("$argument");
      Typed value = new Typed(new Core.Local(result), type);
      performed.bind(result, type, action.core(), place);
      printWhenKnown(slot, value, place);
    }

    private Typed pack(Typed value, Span place) {
      return value.type().is(PreludeTypes.BIT)
          ? value
          : inference.prelude.call(PreludeCalls.PACK, place, value);
    }

    /**
     * The action that binds {@code variable} to the result of {@code action} and gives {@code
     * value}.
     */
    private Typed mapped(Core action, Variable variable, Type type, Typed value) {
      Steps steps = new Steps();
      steps.bind(variable, type, action, span);
      Core last = PreludeCalls.returnAction(value.core(), value.type(), span);
      return new Typed(
          steps.inMonad(PreludeTypes.ACTION_VALUE, null, last, value.type(), span),
          PreludeTypes.actionValue(value.type()));
    }

    Typed action() {
      return giving(PreludeTypes.ACTION);
    }

    Typed giving(Type type) {
      Type result = type.is(PreludeTypes.ACTION_VALUE) ? type.arguments().get(0) : type;
      Core call =
          inference.holes.later(
              () -> {
                Core task = new Core.TaskCall(name, List.copyOf(arguments.values()), type, span);
                return performed.inMonad(PreludeTypes.ACTION_VALUE, null, task, result, span);
              });
      return new Typed(call, type);
    }

    /** The task gives bits, and the call gives the {@code type} that they are unpacked to. */
    Typed unpacking(Type type) {
      Type bits = PreludeTypes.bit(inference.freshSize());
      Variable raw = inference.newVariable("$bits");
      Typed value =
          inference.prelude.call(PreludeCalls.UNPACK, span, new Typed(new Core.Local(raw), bits));
      inference.unify(type, value.type(), span);
      return mapped(giving(PreludeTypes.actionValue(bits)).core(), raw, bits, value);
    }
  }
}
