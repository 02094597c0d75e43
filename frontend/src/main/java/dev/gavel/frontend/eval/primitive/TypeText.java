package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.List;
import java.util.StringJoiner;

/** {@code printType}: spells a type in the syntax of the source that asks for it. */
final class TypeText {
  private TypeText() {}

  static String of(Type type, Span asker) {
    return asker.file().endsWith(".bs") ? classic(type, false) : qualify(type).toString();
  }

  /** Makes each name from outside the Prelude print with its package. */
  private static Type qualify(Type type) {
    if (type instanceof Type.App app) {
      return new Type.App(qualify(app.function()), qualify(app.argument()));
    }
    if (type instanceof Type.Con con && !con.name().isInPrelude()) {
      QualifiedName name = con.name();
      return new Type.Con(new QualifiedName(name.packageName(), name.toString()), con.kind());
    }
    return type;
  }

  private static String classic(Type type, boolean isArgument) {
    List<Type> arguments = type.arguments();
    if (isPair(type)) {
      StringJoiner tuple = new StringJoiner(", ", "(", ")");
      Type rest = type;
      for (; isPair(rest); rest = rest.arguments().get(1)) {
        tuple.add(classic(rest.arguments().get(0), false));
      }
      return tuple.add(classic(rest, false)).toString();
    }
    if (arguments.isEmpty()) {
      return type instanceof Type.Con con ? classicName(con) : type.toString();
    }
    StringJoiner words = isArgument ? new StringJoiner(" ", "(", ")") : new StringJoiner(" ");
    if (Types.isFunction(type)) {
      words.add(classic(arguments.get(0), Types.isFunction(arguments.get(0))));
      return words.add("->").add(classic(arguments.get(1), false)).toString();
    }
    words.add(classic(type.head(), false));
    for (Type argument : arguments) {
      words.add(classic(argument, true));
    }
    return words.toString();
  }

  private static String classicName(Type.Con con) {
    return con.equals(PreludeTypes.VOID)
        ? "()"
        : con.name().packageName() + "." + con.name().name();
  }

  private static boolean isPair(Type type) {
    return type.is(PreludeTypes.PAIR) && type.arguments().size() == 2;
  }
}
