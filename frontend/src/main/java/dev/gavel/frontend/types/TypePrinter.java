package dev.gavel.frontend.types;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes types as a programmer would. */
public final class TypePrinter {
  private static final int LARGEST_TUPLE = 8;

  private final StringBuilder out = new StringBuilder();

  private final Notation notation;

  private TypePrinter(Notation notation) {
    this.notation = notation;
  }

  public static String print(Type type) {
    return print(type, Notation.BSV);
  }

  public static String print(Type type, Notation notation) {
    TypePrinter printer = new TypePrinter(notation);
    printer.type(type);
    return printer.out.toString();
  }

  public static String print(Predicate predicate) {
    return print(predicate, Notation.BSV);
  }

  public static String print(Predicate predicate, Notation notation) {
    TypePrinter printer = new TypePrinter(notation);
    printer.applied(predicate.className().name(), predicate.arguments());
    return printer.out.toString();
  }

  public static String print(Scheme scheme) {
    StringJoiner provisos = new StringJoiner(", ", " provisos (", ")").setEmptyValue("");
    for (Predicate proviso : scheme.provisos()) {
      provisos.add(print(proviso));
    }
    return print(scheme.type()) + provisos;
  }

  private void type(Type type) {
    List<Type> arguments = type.arguments();
    if (Types.isFunction(type) && notation == Notation.CLASSIC) {
      operand(arguments.get(0), Types.isFunction(arguments.get(0)));
      out.append(" -> ");
      type(arguments.get(1));
    } else if (Types.isFunction(type)) {
      out.append("function ");
      type(Types.result(type));
      out.append(" f(");
      list(Types.parameters(type));
      out.append(')');
    } else if (isPair(type)) {
      tuple(type);
    } else if (isAction(type)) {
      out.append("Action");
    } else {
      applied(name(type.head()), arguments);
    }
  }

  private static boolean isAction(Type type) {
    return type.is(PreludeTypes.ACTION_VALUE)
        && type.arguments().equals(List.of(PreludeTypes.VOID));
  }

  private void operand(Type type, boolean parenthesized) {
    out.append(parenthesized ? "(" : "");
    type(type);
    out.append(parenthesized ? ")" : "");
  }

  private static boolean isPair(Type type) {
    return type.is(PreludeTypes.PAIR) && type.arguments().size() == 2;
  }

  private void tuple(Type type) {
    List<Type> elements = new ArrayList<>();
    Type rest = type;
    while (isPair(rest) && elements.size() < LARGEST_TUPLE - 1) {
      elements.add(rest.arguments().get(0));
      rest = rest.arguments().get(1);
    }
    elements.add(rest);
    if (notation == Notation.BSV) {
      applied("Tuple" + elements.size(), elements);
    } else {
      out.append('(');
      list(elements);
      out.append(')');
    }
  }

  private String name(Type head) {
    if (head instanceof Type.Con con) {
      return con.equals(PreludeTypes.VOID)
          ? (notation == Notation.BSV ? "void" : "()")
          : con.name().name();
    }
    if (head instanceof Type.Meta meta) {
      return (meta.hint().isEmpty() ? "t" : meta.hint()) + "__" + meta.id();
    }
    return head instanceof Type.Str string ? '"' + string.value() + '"' : head.toString();
  }

  private void applied(String name, List<Type> arguments) {
    out.append(name);
    if (notation == Notation.CLASSIC) {
      for (Type argument : arguments) {
        out.append(' ');
        operand(
            argument, !argument.arguments().isEmpty() && !isPair(argument) && !isAction(argument));
      }
    } else if (!arguments.isEmpty()) {
      out.append("#(");
      list(arguments);
      out.append(')');
    }
  }

  private void list(List<Type> types) {
    for (int i = 0; i < types.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      type(types.get(i));
    }
  }
}
