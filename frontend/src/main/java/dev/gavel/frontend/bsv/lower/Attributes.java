package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Checks attributes against their place, and evaluates their values. */
final class Attributes {
  private Attributes() {}

  /** Rejects any attribute at all, with a fault that takes its name and {@code place}. */
  static void none(List<AttributesContext> groups, SyntaxFault fault, String place) {
    if (!groups.isEmpty()) {
      AttributeContext first = groups.get(0).attribute(0);
      rejectSplit(first);
      throw fault.error(Nodes.span(first), first.name.getText(), place);
    }
  }

  static List<Attribute> check(List<AttributesContext> groups, AttributePlace place) {
    if (groups.isEmpty()) {
      return List.of();
    }
    List<Attribute> attributes = new ArrayList<>();
    Map<String, Boolean> seen = new HashMap<>();
    for (AttributesContext group : groups) {
      for (AttributeContext attribute : group.attribute()) {
        String name = currentName(attribute.name.getText(), place);
        Span span = Nodes.span(attribute);
        AttributePlace.Form form = place.form(name);
        if (form == null) {
          rejectSplit(attribute);
          throw SyntaxFault.ATTRIBUTE_UNKNOWN
              .error(span, name, place.description)
              .suggesting(name, place.names());
        }
        List<String> values = values(attribute, form);
        Boolean wasOn = seen.put(name, values != null);
        boolean same =
            wasOn != null
                && wasOn == (values != null)
                && isFlag(form)
                && place != AttributePlace.METHOD;
        if (wasOn != null && !same && !AttributePlace.isRepeatable(name)) {
          throw SyntaxFault.ATTRIBUTE_REPEATED.error(span, name);
        } else if (values != null) {
          attributes.add(
              new Attribute(
                  name,
                  values,
                  form == AttributePlace.Form.RULE_GROUPS ? insideString(attribute) : span));
        }
      }
    }
    return List.copyOf(attributes);
  }

  private static boolean isFlag(AttributePlace.Form form) {
    return form == AttributePlace.Form.FLAG
        || form == AttributePlace.Form.FLAG_OR_NAMES
        || form == AttributePlace.Form.BARE;
  }

  /** A violated assertion about rules is reported, at run time, where their list starts. */
  private static Span insideString(AttributeContext attribute) {
    Span string = Nodes.span(attribute.expression().start);
    return string.part(1, Math.max(1, string.length() - 2));
  }

  /** The tokens after the name, between spaces; a rule's rate has no leading {@code =}. */
  private static String rate(AttributeContext attribute) {
    List<String> words = new ArrayList<>();
    collectTokens(attribute, words);
    words.remove(0);
    if (!words.isEmpty() && words.get(0).equals("=")) {
      words.remove(0);
    }
    return String.join(" ", words).replace(" . ", ".");
  }

  private static void collectTokens(ParseTree tree, List<String> words) {
    if (tree instanceof TerminalNode) {
      words.add(tree.getText());
    }
    for (int i = 0; i < tree.getChildCount(); i++) {
      collectTokens(tree.getChild(i), words);
    }
  }

  /** Two attributes of modules have older names. */
  private static String currentName(String name, AttributePlace place) {
    return switch (place == AttributePlace.MODULE ? name : "") {
      case "CLK" -> "clock_prefix";
      case "RSTN", "RST_N" -> "reset_prefix";
      default -> name;
    };
  }

  /** Wraps {@code body} in a call of {@code function} per attribute, the first outermost. */
  static Expr around(String function, List<Attribute> attributes, Expr body) {
    Expr wrapped = body;
    for (int i = attributes.size() - 1; i >= 0; i--) {
      Attribute attribute = attributes.get(i);
      Span at = attribute.span();
      Expr key = new Expr.StringLiteral(attribute.name(), at);
      wrapped =
          Trees.call(
              function,
              body.span(),
              new Expr.Position(at),
              key,
              new Expr.StringLiteral(attribute.value(), at),
              wrapped);
    }
    return wrapped;
  }

  private static void rejectSplit(AttributeContext attribute) {
    if (AttributePlace.ACTION.form(attribute.name.getText()) != null) {
      throw SyntaxFault.SPLIT_OUTSIDE_ACTION.error(Nodes.span(attribute));
    }
  }

  /** The attribute's values, or null for a flag that is turned off. */
  private static @Nullable List<String> values(
      AttributeContext attribute, AttributePlace.Form form) {
    String name = attribute.name.getText();
    Span span = Nodes.span(attribute);
    ExpressionContext value = attribute.expression();
    BigInteger number =
        value != null && value.start == value.stop && value.start.getType() == BsvParser.INTEGER
            ? Literals.natural(value.start)
            : null;
    if (form == AttributePlace.Form.RATE) {
      return List.of(rate(attribute));
    } else if (!attribute.dottedName().isEmpty()) {
      throw Nodes.unexpected(attribute.dottedName(0).start, "`=`, `,` or `*)`");
    } else if (form == AttributePlace.Form.BARE) {
      if (value != null && !BigInteger.ONE.equals(number)) {
        throw SyntaxFault.SPLIT_VALUE.error(span, name);
      }
      return List.of();
    } else if (isFlag(form) && (value == null || number != null)) {
      return BigInteger.ZERO.equals(number) ? null : List.of();
    } else if (form == AttributePlace.Form.FLAG) {
      throw SyntaxFault.ATTRIBUTE_TAKES_NO_VALUE.error(span, name);
    } else if (form == AttributePlace.Form.COUNT) {
      if (number == null || number.signum() == 0 || number.bitLength() > 16) {
        throw SyntaxFault.ATTRIBUTE_VALUE.error(span, name, "a number from 1 to 65535");
      }
      return List.of(number.toString());
    }
    List<String> strings = new ArrayList<>();
    if (value == null || !collectStrings(value, strings)) {
      throw SyntaxFault.ATTRIBUTE_VALUE.error(span, name, "a string");
    }
    if (name.equals("options")) {
      return List.copyOf(strings);
    }
    String text = String.join("", strings);
    AttributeText.check(name, text, form, span);
    return List.of(text);
  }

  /** Whether {@code value} is a string, or strings joined by {@code +} or in braces. */
  private static boolean collectStrings(ParseTree value, List<String> strings) {
    if (value instanceof TerminalNode leaf) {
      int type = leaf.getSymbol().getType();
      if (type == BsvParser.STRING_LITERAL) {
        return strings.add(leaf.getText());
      }
      return switch (type) {
        case BsvParser.LBRACE, BsvParser.RBRACE, BsvParser.COMMA -> true;
        case BsvParser.LPAREN, BsvParser.RPAREN, BsvParser.PLUS -> true;
        default -> false;
      };
    }
    for (int i = 0; i < value.getChildCount(); i++) {
      if (!collectStrings(value.getChild(i), strings)) {
        return false;
      }
    }
    return true;
  }
}
