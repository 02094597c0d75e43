package dev.gavel.verify.generators.estimate;

import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a declared cost: numbers, names, {@code + - * / **}, {@code log2} and {@code max}. */
final class Formula {
  /** Says what is wrong with a formula. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1L;

    Malformed(String reason) {
      super(reason);
    }
  }

  private static final Pattern TOKEN = Pattern.compile("\\*\\*|\\w+|\\S");
  private static final int MAX_TOKENS = 500;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Term> names;
  private final Terms terms;

  private Formula(Map<String, Term> names, Terms terms) {
    this.names = names;
    this.terms = terms;
  }

  static Term read(String text, Map<String, Term> names, Terms terms) throws Malformed {
    Formula formula = new Formula(names, terms);
    TOKEN.matcher(text).results().forEach(token -> formula.tokens.add(token.group()));
    if (formula.tokens.size() > MAX_TOKENS) {
      throw new Malformed("it is too long");
    }
    Term value = formula.sum();
    if (!formula.tokens.isEmpty()) {
      throw new Malformed("`" + formula.tokens.peek() + "` is out of place");
    }
    return value;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private void expect(String token) throws Malformed {
    if (!take(token)) {
      throw new Malformed("`" + token + "` is missing");
    }
  }

  private Term sum() throws Malformed {
    Term value = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      value = tokens.remove().equals("+") ? value.plus(product()) : value.minus(product());
    }
    return value;
  }

  private Term product() throws Malformed {
    Term value = power();
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      value = tokens.remove().equals("*") ? value.times(power()) : value.divide(power());
    }
    return value;
  }

  private Term power() throws Malformed {
    Term base = atom();
    if (!take("**")) {
      return base;
    }
    if (!base.isNumber(2)) {
      throw new Malformed("only 2 can be raised to a power");
    }
    return power().exp2();
  }

  private Term atom() throws Malformed {
    String token = tokens.poll();
    if (token == null) {
      throw new Malformed("it ends too soon");
    } else if (token.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return terms.number(new BigInteger(token));
    } else if (token.equals("(") || ((token.equals("log2") || token.equals("max")) && take("("))) {
      Term value = sum();
      if (token.equals("max")) {
        expect(",");
        value = value.max(sum());
      }
      expect(")");
      return token.equals("log2") ? value.log2() : value;
    }
    Term parameter = names.get(token);
    if (parameter == null) {
      throw new Malformed("`" + token + "` is not a numeric parameter of the module");
    }
    return parameter;
  }
}
