package dev.gavel.verify.arithmetic;

import dev.gavel.verify.arithmetic.Term.Op;
import java.util.List;

/** Writes terms as a person would, with C's operators. */
final class TermPrinter {
  /** Shared parts can make a small term's text enormous. */
  private static final int MAX_LENGTH = 2000;

  private static final int CHOICE = 0;
  private static final int OR = 1;
  private static final int AND = 2;
  private static final int COMPARISON = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;
  private static final int ATOM = 6;

  private final StringBuilder text = new StringBuilder();

  private TermPrinter() {}

  static String print(Term term) {
    TermPrinter printer = new TermPrinter();
    printer.write(term, CHOICE);
    return printer.text.length() > MAX_LENGTH
        ? printer.text.substring(0, MAX_LENGTH) + " ..."
        : printer.text.toString();
  }

  private void write(Term term, int context) {
    if (text.length() > MAX_LENGTH) {
      return;
    }
    boolean isWrapped = precedence(term) < context;
    text.append(isWrapped ? "(" : "");
    switch (term.op()) {
      case NUMBER -> text.append(term.value());
      case VARIABLE, FLAG -> text.append(term.name());
      case TRUE -> text.append("True");
      case FALSE -> text.append("False");
      case SUM -> sum(term);
      case PRODUCT -> product(term);
      case DIVIDE -> join(term.operands(), " / ", ATOM);
      case MODULO -> join(term.operands(), " % ", ATOM);
      case EXP2 -> prefixed("2 ** ", term.operand(0));
      case LOG2 -> call("log2", term.operands());
      case CHOICE -> choice(term);
      case NOT_POSITIVE -> order(term.operand(0));
      case ZERO -> compare(term.operand(0), " == ", " == ");
      case NOT -> negation(term.operand(0));
      case AND -> join(term.operands(), " && ", COMPARISON);
      case OR -> join(term.operands(), " || ", COMPARISON);
    }
    text.append(isWrapped ? ")" : "");
  }

  private static int precedence(Term term) {
    return switch (term.op()) {
      case CHOICE -> extremum(term).isEmpty() ? CHOICE : ATOM;
      case OR -> OR;
      case AND -> AND;
      case NOT_POSITIVE, ZERO, NOT -> COMPARISON;
      case SUM, DIVIDE, MODULO -> SUM;
      case PRODUCT, EXP2 -> PRODUCT;
      default -> ATOM;
    };
  }

  private void sum(Term term) {
    Term added = Polynomial.of(term).side(1).toTerm(term.terms());
    Term subtracted = Polynomial.of(term).side(-1).toTerm(term.terms());
    if (!added.isNumber(0)) {
      join(summands(added), " + ", SUM);
    }
    for (Term part : subtracted.isNumber(0) ? List.<Term>of() : summands(subtracted)) {
      text.append(added.isNumber(0) && part.equals(summands(subtracted).get(0)) ? "-" : " - ");
      write(part, SUM);
    }
  }

  private static List<Term> summands(Term term) {
    return term.op() == Op.SUM ? term.operands() : List.of(term);
  }

  private void product(Term term) {
    if (term.operand(0).isNumber(-1)) {
      prefixed("-", term.negated());
    } else {
      join(term.operands(), " * ", PRODUCT);
    }
  }

  private void choice(Term term) {
    if (extremum(term).isEmpty()) {
      write(term.operand(0), OR);
      text.append(" ? ");
      write(term.operand(1), OR);
      text.append(" : ");
      write(term.operand(2), CHOICE);
    } else {
      call(extremum(term), term.operands().subList(1, 3));
    }
  }

  /** Returns "min" or "max" if the choice is one, and otherwise nothing. */
  private static String extremum(Term choice) {
    Term left = choice.operand(1);
    Term right = choice.operand(2);
    if (choice.operand(0).equals(left.atMost(right))) {
      return "min";
    }
    return choice.operand(0).equals(left.atLeast(right)) ? "max" : "";
  }

  private void order(Term difference) {
    List<Term> parts = summands(difference);
    boolean hasTwoSides =
        !Polynomial.of(difference).side(-1).toTerm(difference.terms()).isNumber()
            && !Polynomial.of(difference).side(1).toTerm(difference.terms()).isNumber();
    if (hasTwoSides && parts.get(parts.size() - 1).isNumber(1)) {
      compare(difference.plus(-1), " < ", " > ");
    } else {
      compare(difference, " <= ", " >= ");
    }
  }

  private void compare(Term difference, String operator, String mirrored) {
    Term left = Polynomial.of(difference).side(1).toTerm(difference.terms());
    Term right = Polynomial.of(difference).side(-1).toTerm(difference.terms());
    if (left.isNumber()) {
      join(List.of(right, left), mirrored, SUM);
    } else {
      join(List.of(left, right), operator, SUM);
    }
  }

  private void negation(Term condition) {
    if (condition.op() == Op.ZERO) {
      compare(condition.operand(0), " != ", " != ");
    } else {
      prefixed("!", condition);
    }
  }

  private void prefixed(String prefix, Term operand) {
    text.append(prefix);
    write(operand, ATOM);
  }

  private void call(String function, List<Term> arguments) {
    text.append(function).append('(');
    join(arguments, ", ", CHOICE);
    text.append(')');
  }

  private void join(List<Term> parts, String separator, int context) {
    for (int i = 0; i < parts.size(); i++) {
      text.append(i == 0 ? "" : separator);
      write(parts.get(i), context);
    }
  }
}
