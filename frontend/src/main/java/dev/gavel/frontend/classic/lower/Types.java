package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.KindContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeAtomContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeContext;
import dev.gavel.frontend.syntax.KindExpr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Lowers types, contexts and kinds. */
final class Types {
  /** A type under its context. */
  record Signature(List<Proviso> provisos, TypeExpr type) {}

  private Types() {}

  static Signature signature(QualifiedTypeContext type) {
    List<TypeContext> parts = type.type();
    return new Signature(context(type), type(parts.get(parts.size() - 1)));
  }

  /** What stands before {@code =>}. */
  static List<Proviso> context(QualifiedTypeContext type) {
    if (type.IMPLIES() == null) {
      return List.of();
    }
    TypeContext context = type.type(0);
    TypeAtomContext first = context.typeApplication().typeAtom(0);
    boolean listed = first.LPAREN() != null && first.stop == context.stop;
    List<Proviso> provisos = new ArrayList<>();
    for (TypeContext proviso : listed ? first.type() : List.of(context)) {
      provisos.add(proviso(proviso));
    }
    return List.copyOf(provisos);
  }

  static Proviso proviso(TypeContext written) {
    TypeExpr type = type(written);
    TypeExpr head = type instanceof TypeExpr.Apply apply ? apply.head() : type;
    if (!(head instanceof TypeExpr.Constructor typeclass) || typeclass.name().library()) {
      throw Nodes.unexpected(written.start, "the name of a class");
    }
    return new Proviso(
        typeclass.name(),
        type instanceof TypeExpr.Apply apply ? apply.arguments() : List.of(),
        Nodes.span(written));
  }

  static TypeExpr type(TypeContext type) {
    List<TypeAtomContext> atoms = type.typeApplication().typeAtom();
    Span span = Nodes.span(type.typeApplication());
    TypeExpr left = applied(atom(atoms.get(0)), atoms.subList(1, atoms.size()), span);
    return type.type() == null
        ? left
        : new TypeExpr.Function(left, type(type.type()), Nodes.span(type));
  }

  private static TypeExpr applied(TypeExpr head, List<TypeAtomContext> atoms, Span span) {
    if (atoms.isEmpty()) {
      return head;
    }
    List<TypeExpr> arguments = new ArrayList<>();
    TypeExpr function = head;
    if (head instanceof TypeExpr.Apply partial) {
      function = partial.head();
      arguments.addAll(partial.arguments());
    }
    for (TypeAtomContext atom : atoms) {
      arguments.add(atom(atom));
    }
    return new TypeExpr.Apply(function, List.copyOf(arguments), span);
  }

  static TypeExpr atom(TypeAtomContext atom) {
    Span span = Nodes.span(atom);
    String text = atom.start.getText();
    if (atom.kind() != null) {
      throw Nodes.unexpected(atom.HAS_TYPE().getSymbol(), "`)`");
    }
    return switch (atom.start.getType()) {
      case ClassicParser.UPPER -> new TypeExpr.Constructor(Nodes.name(atom.start));
      case ClassicParser.LOWER -> new TypeExpr.Variable(Nodes.binder(atom.start).text(), span);
      case ClassicParser.INTEGER ->
          new TypeExpr.Numeral(new BigInteger(text.substring(text.indexOf('\'') + 1)), span);
      case ClassicParser.STRING_LITERAL -> new TypeExpr.Text(text, span);
      default -> atom.type().isEmpty() ? prelude(Library.VOID, span) : tuple(atom.type(), span);
    };
  }

  private static TypeExpr tuple(List<TypeContext> elements, Span span) {
    TypeExpr first = type(elements.get(0));
    if (elements.size() == 1) {
      return first;
    }
    return new TypeExpr.Apply(
        prelude(Library.PAIR, span),
        List.of(first, tuple(elements.subList(1, elements.size()), span)),
        span);
  }

  static TypeExpr prelude(String name, Span span) {
    return new TypeExpr.Constructor(Library.prelude(name, span));
  }

  static KindExpr kind(KindContext kind) {
    KindExpr left =
        switch (kind.start.getText()) {
          case "*" -> KindExpr.Base.VALUE;
          case "#" -> KindExpr.Base.NUMERIC;
          case "$" -> KindExpr.Base.STRING;
          case "(" -> kind(kind.inner);
          default -> throw Nodes.unexpected(kind.start, "a kind: `*`, `#` or `$`");
        };
    return kind.result == null ? left : new KindExpr.Arrow(left, kind(kind.result));
  }
}
