package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.tasks.Datum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a {@code $display} into fixed texts and fields, so that two can be compared by parts. */
final class SplitPrints {
  private static final Pattern FIELD_OR_TEXT =
      Pattern.compile("(?is)%[-+]*\\d*(?:\\.\\d*)?(?:([bodhxcstefg])|.?)|[^%]+");
  private static final int MOST_TEXTS = 4096;

  private final Exprs exprs;
  private final UnaryOperator<Expr> bits;
  private final Map<Expr, Map<Datum, Expr>> known = new HashMap<>();

  /** {@code bits} translates the numbers and conditions. */
  SplitPrints(Exprs exprs, UnaryOperator<Expr> bits) {
    this.exprs = exprs;
    this.bits = bits;
  }

  List<Print> split(SystemTask task, Expr condition) {
    char last = task.name().charAt(task.name().length() - 1);
    String bare = "%" + (last == 'b' || last == 'o' || last == 'h' ? last : 'd');
    List<Print> prints = new ArrayList<>();
    for (Iterator<SystemTask.Argument> rest = task.arguments().iterator(); rest.hasNext(); ) {
      SystemTask.Argument next = rest.next();
      if (next.value().op() == Op.STRING) {
        Matcher piece = FIELD_OR_TEXT.matcher(next.value().text());
        while (piece.find()) {
          if (piece.group(1) != null && rest.hasNext()) {
            addField(piece.group(), rest.next(), condition, prints);
          } else {
            addText(Print.formatted(piece.group(), List.of()), condition, prints);
          }
        }
      } else if (next.value().sort() == Sort.BITS) {
        addField(bare, next, condition, prints);
      } else if (next.value().sort() == Sort.REAL || lacksSpecifiers(next.value())) {
        addField("", next, condition, prints);
      } else {
        throw Unsupported.at(task.span(), "a format that is put together at run time");
      }
    }
    addText(task.name().startsWith("$display") ? "\n" : "", condition, prints);
    return prints;
  }

  private boolean lacksSpecifiers(Expr string) {
    return options(string).keySet().stream().noneMatch(text -> textOf(text).contains("%"));
  }

  private void addField(
      String format, SystemTask.Argument argument, Expr condition, List<Print> prints) {
    Expr value = argument.value();
    if (value.sort() != Sort.BITS) {
      options(value)
          .forEach(
              (datum, when) ->
                  addText(
                      Print.formatted(format, List.of(datum)), exprs.and(condition, when), prints));
      return;
    }
    Print.Field field = new Print.Field(condition, format, bits.apply(value), argument.signed());
    if (field.value().isConstant()) {
      addText(field.text(field.value().value()), condition, prints);
    } else {
      prints.add(field);
    }
  }

  private static void addText(String text, Expr condition, List<Print> prints) {
    if (!text.isEmpty() && !condition.isFalse()) {
      prints.add(new Print.Text(condition, text));
    }
  }

  /** What a string or a real can be, and when. */
  private Map<Datum, Expr> options(Expr expr) {
    Map<Datum, Expr> options = known.get(expr);
    if (options == null) {
      options = new LinkedHashMap<>();
      switch (expr.op()) {
        case STRING -> options.put(new Datum.Text(expr.text()), exprs.bool(true));
        case REAL -> options.put(new Datum.Real(expr.real()), exprs.bool(true));
        case STRING_CONCAT -> addJoined(expr, options);
        default -> addArms(expr, options);
      }
      known.put(expr, options);
    }
    return options;
  }

  private void addArms(Expr choice, Map<Datum, Expr> all) {
    Expr key = bits.apply(choice.operand(0));
    List<Expr> arms = choice.operands().subList(1, choice.operands().size());
    Expr rest = exprs.bool(true);
    for (int i = 0; i < arms.size(); i++) {
      Expr picks = choice.op() == Op.MUX ? key : exprs.hasValue(key, i);
      Expr taken = i < arms.size() - 1 ? picks : rest;
      options(arms.get(i)).forEach((datum, when) -> add(datum, exprs.and(taken, when), all));
      rest = exprs.and(rest, exprs.not(picks));
    }
  }

  private void addJoined(Expr joined, Map<Datum, Expr> all) {
    for (Map.Entry<Datum, Expr> left : options(joined.operand(0)).entrySet()) {
      for (Map.Entry<Datum, Expr> right : options(joined.operand(1)).entrySet()) {
        Datum text = new Datum.Text(textOf(left.getKey()) + textOf(right.getKey()));
        add(text, exprs.and(left.getValue(), right.getValue()), all);
      }
    }
  }

  private void add(Datum datum, Expr when, Map<Datum, Expr> all) {
    all.merge(datum, when, exprs::or);
    if (all.size() > MOST_TEXTS) {
      throw new LimitReached("a string that is printed can be over " + MOST_TEXTS + " texts");
    }
  }

  private static String textOf(Datum string) {
    return ((Datum.Text) string).text();
  }
}
