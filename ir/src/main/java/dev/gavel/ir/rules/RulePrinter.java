package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.ExprPrinter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Prints the rule IR, for {@code --dump=rules}. */
public final class RulePrinter {
  private final StringBuilder text = new StringBuilder();
  private final ExprPrinter exprs = new ExprPrinter();

  private RulePrinter() {}

  public static String print(RuleModule module) {
    RulePrinter printer = new RulePrinter();
    printer.line(0, "module " + module.name());
    module.instances().forEach(printer::instance);
    module.rules().forEach(printer::rule);
    module.methods().forEach(printer::method);
    for (RuleModule.Output output : module.outputs()) {
      printer.line(1, "output " + output.port() + " = " + printer.exprs.print(output.value()));
    }
    module.pragmas().forEach(printer::pragma);
    printer.exprs.definitions().forEach(definition -> printer.line(1, definition));
    return printer.text.toString();
  }

  private void instance(Instance instance) {
    String made = instance.signature().name() + named("#", instance.parameters());
    line(1, "instance " + instance.name() + " : " + made + named("", instance.inputs()));
  }

  private String named(String prefix, Map<String, Expr> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + exprs.print(entry.getValue()))
            .collect(Collectors.joining(", ", prefix + "(", ")"));
  }

  private void rule(Rule rule) {
    line(1, "rule " + rule.name());
    condition("when", rule.guard());
    condition("ready", rule.implicitCondition());
    action(2, rule.body());
  }

  private void method(Method method) {
    line(1, "method " + method.name());
    condition("ready", method.ready());
    action(2, method.body());
    Expr result = method.result();
    if (result != null) {
      line(2, "return " + exprs.print(result));
    }
  }

  private void condition(String label, Expr condition) {
    if (!condition.isTrue()) {
      line(2, label + " " + exprs.print(condition));
    }
  }

  private void action(int depth, Action action) {
    if (action instanceof Action.Call call) {
      line(depth, call.method() + arguments(call.arguments()));
    } else if (action instanceof Action.Task run) {
      SystemTask task = run.task();
      Expr result = task.result();
      List<Expr> values = task.arguments().stream().map(SystemTask.Argument::value).toList();
      line(depth, (result == null ? "" : result + " <- ") + task.name() + arguments(values));
    } else if (action instanceof Action.Block block) {
      block.parts().forEach(part -> action(depth, part));
    } else if (action instanceof Action.If choice) {
      line(depth, "if " + exprs.print(choice.condition()));
      action(depth + 1, choice.ifTrue());
      arm(depth, "else", choice.ifFalse());
    } else if (action instanceof Action.Select select) {
      line(depth, "select " + exprs.print(select.index()));
      for (int i = 0; i < select.arms().size(); i++) {
        arm(depth + 1, i + ":", select.arms().get(i));
      }
      arm(depth + 1, "default:", select.outOfRange());
    }
  }

  private void arm(int depth, String label, Action action) {
    if (!action.isEmpty()) {
      line(depth, label);
      action(depth + 1, action);
    }
  }

  private String arguments(List<Expr> values) {
    return values.stream().map(exprs::print).collect(Collectors.joining(", ", "(", ")"));
  }

  private void pragma(SchedulePragma pragma) {
    String groups =
        pragma.groups().stream()
            .map(group -> group.stream().map(SchedulePragma.Member::name).toList().toString())
            .collect(Collectors.joining(" "));
    line(1, pragma.kind().name().toLowerCase(Locale.ROOT) + " " + groups);
  }

  private void line(int depth, String content) {
    text.append("  ".repeat(depth)).append(content).append('\n');
  }
}
