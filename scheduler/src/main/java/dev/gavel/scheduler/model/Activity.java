package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What is scheduled: a rule or one of the module's own methods, or one piece of either after
 * splitting. Passes refer to an activity by its index in {@link Design#activities()}.
 *
 * @param rule what it came from, unless that is a {@code method}
 * @param branch the choices that lead to this piece; true if nothing was split
 * @param guard all that must hold for it to fire, {@code branch} included
 */
public record Activity(
    String name,
    @Nullable Rule rule,
    @Nullable Method method,
    Span span,
    Clock clock,
    Expr branch,
    Expr guard,
    Action body) {

  public static Activity of(Rule rule, Exprs exprs) {
    Expr guard = exprs.and(rule.guard(), rule.implicitCondition());
    return new Activity(
        rule.name(), rule, null, rule.span(), rule.clock(), exprs.bool(true), guard, rule.body());
  }

  public static Activity of(Method method, Exprs exprs) {
    Expr whole = exprs.bool(true);
    return new Activity(
        method.name(),
        null,
        method,
        method.span(),
        method.clock(),
        whole,
        method.ready(),
        method.body());
  }

  /** The piece that does {@code pieceBody} when {@code choice} holds. */
  public Activity piece(String suffix, Expr choice, Expr pieceGuard, Action pieceBody) {
    return new Activity(name + suffix, rule, method, span, clock, choice, pieceGuard, pieceBody);
  }

  public boolean isMethod() {
    return method != null;
  }

  public boolean isValueMethod() {
    return method != null && !method.signature().acts();
  }

  /** The rule or method that attributes know it by. */
  public SchedulePragma.Member source() {
    String sourceName = rule != null ? rule.name() : method != null ? method.name() : name;
    return new SchedulePragma.Member(sourceName, isMethod());
  }

  public boolean isPiece() {
    return !name.equals(source().name());
  }

  public boolean has(Rule.Flag flag) {
    return rule != null && rule.flags().contains(flag);
  }

  public int shares() {
    return rule == null ? 1 : rule.shares();
  }

  /** What follows {@code CAN_FIRE_} and {@code WILL_FIRE_}. */
  public String signalName() {
    return isMethod() ? name : "RL_" + name;
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return (isMethod() ? "method `" : "rule `") + name + "`";
  }
}
