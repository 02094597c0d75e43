package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints a syntax tree on one line, leaving out positions and empty parts. */
public final class Outline {
  private Outline() {}

  public static String of(@Nullable Object node) {
    if (node == null
        || node instanceof Span
        || node instanceof Expr.Position
        || Boolean.FALSE.equals(node)) {
      return "";
    } else if (node instanceof List<?> list) {
      return join(list);
    } else if (node instanceof Name name) {
      return name.display();
    } else if (node instanceof Expr.StringLiteral string) {
      return '"' + string.value() + '"';
    } else if (!(node instanceof Record)) {
      return node.toString();
    }
    String parts = join(components(node));
    String form = node.getClass().getSimpleName();
    return switch (form) {
      case "Identifier", "Variable", "Constructor", "IntegerLiteral", "Numeral", "Unread" -> parts;
      case "Test", "Binding", "Parameter", "RealLiteral" -> parts;
      case "Apply" -> "(" + parts + ")";
      default -> form + "[" + parts + "]";
    };
  }

  private static List<@Nullable Object> components(Object node) {
    List<@Nullable Object> components = new ArrayList<>();
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        components.add(component.getAccessor().invoke(node));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(component.toString(), e);
      }
    }
    return components;
  }

  private static String join(List<?> nodes) {
    return String.join(
        " ", nodes.stream().map(Outline::of).filter(text -> !text.isEmpty()).toList());
  }
}
