package dev.gavel.frontend.bsv.lower;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;

/** Checks the little languages inside the strings of attributes. */
final class AttributeText {
  private final String attribute;
  private final String text;
  private final Span span;
  private int at;

  private AttributeText(String attribute, String text, Span span) {
    this.attribute = attribute;
    this.text = text;
    this.span = span;
  }

  static void check(String attribute, String text, AttributePlace.Form form, Span span) {
    if (form == AttributePlace.Form.PORT_NAME || form == AttributePlace.Form.PREFIX) {
      if (text.isEmpty() ? form == AttributePlace.Form.PORT_NAME : !isOneWord(text)) {
        throw SyntaxFault.BAD_PORT_NAME.error(span, attribute, text);
      }
    } else if (form != AttributePlace.Form.TEXT) {
      if (text.isBlank()) {
        throw SyntaxFault.ATTRIBUTE_VALUE.error(span, attribute, "a string that is not empty");
      } else if (form != AttributePlace.Form.WORD) {
        new AttributeText(attribute, text, span).list(form);
      }
    }
  }

  private static boolean isOneWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isWhitespace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private void list(AttributePlace.Form form) {
    boolean groups =
        form == AttributePlace.Form.RULE_GROUPS || form == AttributePlace.Form.RULE_PAIR;
    int items = 0;
    do {
      items++;
      if (groups && skip("(")) {
        do {
          path();
        } while (skip(","));
        expect(")");
      } else {
        path();
      }
      if (form == AttributePlace.Form.ANCESTRY) {
        expect("AOF");
        do {
          path();
        } while (skip("AOF"));
      }
    } while (skip(","));
    if (at < text.length()) {
      throw error("`,`");
    } else if (form == AttributePlace.Form.RULE_PAIR && items != 2) {
      throw error("two rules, or two groups of rules in parentheses");
    }
  }

  private void path() {
    do {
      if (skip("\\")) {
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
          at++;
        }
        continue;
      }
      int start = at;
      while (at < text.length() && isNamePart(text.charAt(at))) {
        at++;
      }
      if (at == start
          || (Character.isUpperCase(text.charAt(start)) && !text.startsWith("RL_", start))) {
        throw error("a name that starts in lower case");
      }
    } while (skip("."));
  }

  private boolean skip(String symbol) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void expect(String symbol) {
    if (!skip(symbol)) {
      throw error("`" + symbol + "`");
    }
  }

  private CompileError error(String expected) {
    return SyntaxFault.SYNTAX.error(
        span, "expected " + expected + " in the value of `" + attribute + "`");
  }
}
