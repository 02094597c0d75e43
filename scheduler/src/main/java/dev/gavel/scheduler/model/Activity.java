package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Action;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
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

  /** Separates a rule's name from the number of its copy. No name from the source has it. */
  private static final char COPY_MARK = '#';

  /** Every method and then every rule, as the source has them. */
  public static List<Activity> allOf(RuleModule module) {
    List<Activity> all = new ArrayList<>();
    for (Method method : module.methods()) {
      all.add(of(method, module.exprs()));
    }
    for (Rule rule : module.rules()) {
      all.add(of(rule, module.exprs()));
    }
    return all;
  }

  /** Copy 0 keeps the rule's name, and the next is {@code name#2}. */
  public static String nameOfCopy(String name, int copy) {
    return copy == 0 ? name : name + COPY_MARK + (copy + 1);
  }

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

  /** The name in the source of the rule or method that this is a piece or a copy of. */
  public String writtenName() {
    String whole = source().name();
    int mark = whole.indexOf(COPY_MARK);
    return mark < 0 ? whole : whole.substring(0, mark);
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
    return isMethod() ? name : "RL_" + name.replace(COPY_MARK, '$');
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return (isMethod() ? "method `" : "rule `") + name + "`";
  }
}
