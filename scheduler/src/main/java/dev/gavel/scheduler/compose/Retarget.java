package dev.gavel.scheduler.compose;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.scheduler.model.Activity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rewrites one copy of a rule or method to call other methods. */
final class Retarget {
  private final Exprs exprs;
  private final UnaryOperator<MethodRef> target;
  private final int copy;
  private final Rewriter rewriter;

  Retarget(Exprs exprs, UnaryOperator<MethodRef> target, int copy) {
    this.exprs = exprs;
    this.target = target;
    this.copy = copy;
    this.rewriter = new Rewriter(exprs, this::step);
  }

  Rule rewrite(Rule rule) {
    return new Rule(
        Activity.nameOfCopy(rule.name(), copy),
        rule.scope(),
        rule.span(),
        rewriter.rewrite(rule.guard()),
        rewriter.rewrite(rule.implicitCondition()),
        rewrite(rule.body()),
        rule.clock(),
        rule.flags(),
        rule.shares(),
        1,
        rule.comments());
  }

  Method rewrite(Method method) {
    Expr result = method.result() == null ? null : rewriter.rewrite(method.result());
    return method.with(rewriter.rewrite(method.ready()), rewrite(method.body()), result);
  }

  private Expr step(Expr expr) {
    return switch (expr.op()) {
      case CALL -> exprs.call(target.apply(expr.method()), expr.operands(), expr.width());
      case TASK_RESULT ->
          copy == 0 ? expr : exprs.taskResult(expr.name() + "$" + (copy + 1), expr.width());
      default -> expr;
    };
  }

  private Action rewrite(Action action) {
    if (action instanceof Action.Call call) {
      return new Action.Call(
          target.apply(call.method()), rewriter.rewrite(call.arguments()), call.span());
    }
    if (action instanceof Action.If choice) {
      return new Action.If(
          rewriter.rewrite(choice.condition()),
          rewrite(choice.ifTrue()),
          rewrite(choice.ifFalse()),
          choice.split());
    }
    if (action instanceof Action.Select choice) {
      return new Action.Select(
          rewriter.rewrite(choice.index()),
          rewriteAll(choice.arms()),
          rewrite(choice.outOfRange()),
          choice.split());
    }
    if (action instanceof Action.Block block) {
      return new Action.Block(rewriteAll(block.parts()));
    }
    SystemTask task = ((Action.Task) action).task();
    List<SystemTask.Argument> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(new SystemTask.Argument(rewriter.rewrite(argument.value()), argument.signed()));
    }
    Expr result = task.result() == null ? null : rewriter.rewrite(task.result());
    return new Action.Task(new SystemTask(task.name(), arguments, result, task.span()));
  }

  private List<Action> rewriteAll(List<Action> actions) {
    List<Action> rewritten = new ArrayList<>();
    for (Action action : actions) {
      rewritten.add(rewrite(action));
    }
    return rewritten;
  }
}
