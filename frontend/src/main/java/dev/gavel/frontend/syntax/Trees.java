package dev.gavel.frontend.syntax;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Constructors of the small expressions that lowering makes up. */
public final class Trees {
  private Trees() {}

  /** A name that no source can spell. It needs no number if it is used right where it is bound. */
  public static Identifier temporary(String role, Span span) {
    return new Identifier("_ " + role, span);
  }

  /** A use of a local variable. */
  public static Expr variable(Identifier name) {
    return new Expr.Variable(Name.unqualified(name.text(), name.span()));
  }

  /** The variable itself, even if it holds a register. */
  public static Expr unread(Identifier name) {
    return new Expr.Unread(variable(name), name.span());
  }

  /** A constant of the Prelude, or a call of one of its functions. */
  public static Expr call(String function, Span span, Expr... arguments) {
    return apply(new Expr.Variable(Library.prelude(function, span)), List.of(arguments), span);
  }

  /** A call, or with no arguments the function itself. */
  public static Expr apply(Expr function, List<Expr> arguments, Span span) {
    return arguments.isEmpty() ? function : new Expr.Apply(function, List.copyOf(arguments), span);
  }

  /** Of {@code parameters}, those that occur in {@code types}. */
  public static List<TypeParameter> mentioned(
      List<TypeParameter> parameters, List<TypeExpr> types) {
    Set<TypeParameter> used = new LinkedHashSet<>();
    for (TypeParameter parameter : parameters) {
      for (TypeExpr type : types) {
        if (mentions(type, parameter.name().text())) {
          used.add(parameter);
        }
      }
    }
    return List.copyOf(used);
  }

  /** Whether the type variable occurs in {@code type}. */
  public static boolean mentions(TypeExpr type, String variable) {
    if (type instanceof TypeExpr.Apply apply) {
      for (TypeExpr argument : apply.arguments()) {
        if (mentions(argument, variable)) {
          return true;
        }
      }
      return mentions(apply.head(), variable);
    } else if (type instanceof TypeExpr.Function function) {
      return mentions(function.parameter(), variable) || mentions(function.result(), variable);
    }
    return type instanceof TypeExpr.Variable named && named.name().equals(variable);
  }

  /** The declared type, applied to its own parameters. */
  public static TypeExpr typeOf(Declaration.OfType declaration) {
    Span span = declaration.span();
    List<TypeExpr> arguments = new ArrayList<>();
    for (TypeParameter parameter : declaration.parameters()) {
      arguments.add(new TypeExpr.Variable(parameter.name().text(), span));
    }
    TypeExpr head = new TypeExpr.Constructor(Name.unqualified(declaration.name().text(), span));
    return arguments.isEmpty() ? head : new TypeExpr.Apply(head, List.copyOf(arguments), span);
  }

  /** Adds {@code member} to the names {@code seen} in {@code owner}, which must not have it yet. */
  public static void checkDistinct(Set<String> seen, Identifier member, Identifier owner) {
    if (!seen.add(member.text())) {
      throw SyntaxFault.DUPLICATE_MEMBER.error(member.span(), member.text(), owner.text());
    }
  }
}
