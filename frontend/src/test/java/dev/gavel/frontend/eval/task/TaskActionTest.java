package dev.gavel.frontend.eval.task;

import static dev.gavel.frontend.eval.Bench.string;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.frontend.core.TaskArgument.Treatment;
import dev.gavel.frontend.eval.Bench;
import dev.gavel.frontend.eval.Effects;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskActionTest {
  private final Bench bench = new Bench();
  private final TaskOperand x = operand(Treatment.UNSIGNED, bench.input("x", 8));

  @Test
  void formatsWithoutChoicesShareOneCall() {
    assertThat(run("$display", text("a "), fmt(format(text("%d"), x)), text("!")))
        .isEqualTo("$display(\"a \", \"%d\", x, \"!\")");
  }

  @Test
  void aSpecifierCannotConsumeAFormat() {
    assertThat(run("$display", text("%s"), fmt(format(text("b")))))
        .isEqualTo("$write(\"%s\"); $display(\"b\")");
  }

  @Test
  void insideAFormatASpecifierConsumesTheArgumentsOfLaterPieces() {
    assertThat(run("$write", fmt(format(text("%05b"), fmt(format(text("%h"), x))))))
        .isEqualTo("$write(\"%05b\", \"%h\", x)");
    assertThat(run("$write", fmt(Format.join(format(text("%d")), format(x)))))
        .isEqualTo("$write(\"%d\", x)");
  }

  @Test
  void aChosenFormatStringTakesItsArgumentsIntoEachArm() {
    TaskOperand radix = operand(Treatment.STRING, choose("c", string("%d"), string("%h")));

    assertThat(run("$display", radix, x, text(".")))
        .isEqualTo("if c {$write(\"%d\", x)} {$write(\"%h\", x)}; $display(\".\")");
  }

  @Test
  void aFormatExtendedUnderConditionsPrintsEachPieceOnce() {
    Value list = format(text("["));
    for (String item : List.of("p", "q")) {
      list = choose(item, Format.join(list, format(text(item))), list);
    }

    assertThat(run("$write", fmt(list)))
        .isEqualTo("$write(\"[\"); if p {$write(\"p\")} {}; if q {$write(\"q\")} {}");
  }

  @Test
  void fatalPrintsAndThenFinishes() {
    assertThat(run("$fatal", operand(Treatment.INTEGER, Bench.integer(2)), text("lost")))
        .isEqualTo("$display(\"lost\"); $fatal(32'd2)");
    assertThat(run("$finish")).isEqualTo("$finish(32'd1)");
  }

  private Value choose(String condition, Value ifTrue, Value ifFalse) {
    return bench.evaluator.chooser().choose(bench.flag(condition), ifTrue, ifFalse);
  }

  private String run(String task, TaskOperand... operands) {
    Effects effects = new Effects("r");
    Value type = new Scalar.OfType(PreludeTypes.ACTION);
    bench.evaluator.run(TaskAction.call(task, List.of(operands), type, Span.NONE), effects);
    return show(effects.toAction());
  }

  private static String show(Action action) {
    if (action instanceof Action.Task call) {
      return call.task().arguments().stream()
          .map(argument -> argument.value().toString())
          .collect(joining(", ", call.task().name() + "(", ")"));
    } else if (action instanceof Action.If choice) {
      return "if %s {%s} {%s}"
          .formatted(choice.condition(), show(choice.ifTrue()), show(choice.ifFalse()));
    }
    return ((Action.Block) action)
        .parts().stream().map(TaskActionTest::show).collect(joining("; "));
  }

  private static Value format(TaskOperand... operands) {
    return TaskAction.call("$format", List.of(operands), Undefined.VALUE, Span.NONE);
  }

  private static TaskOperand fmt(Value format) {
    return operand(Treatment.FMT, format);
  }

  private static TaskOperand text(String text) {
    return operand(Treatment.STRING, string(text));
  }

  private static TaskOperand operand(Treatment treatment, Value value) {
    return new TaskOperand(treatment, value, Undefined.VALUE);
  }
}
