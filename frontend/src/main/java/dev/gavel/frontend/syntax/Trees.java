package dev.gavel.frontend.syntax;

import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Small expressions that lowering makes up, and small questions about trees. */
public final class Trees {
  private Trees() {}

  /** A name that no source can spell. It needs no number if it is used right where it is bound. */
  public static Identifier temporary(String role, Span span) {
    return new Identifier("_ " + role, span);
  }

  /** The name of the value that a {@code case} tests. */
  public static Identifier caseSubject(Span span) {
    return temporary("case", span);
  }

  /** The value of an integer literal or its negation; null for any other expression. */
  public static @Nullable BigInteger wholeNumber(Expr expr) {
    if (expr instanceof Expr.Apply call
        && call.function() instanceof Expr.Variable function
        && function.name().library()
        && function.name().text().equals(Library.NEGATE)
        && call.arguments().get(0) instanceof Expr.IntegerLiteral literal) {
      return literal.value().negate();
    }
    return expr instanceof Expr.IntegerLiteral literal ? literal.value() : null;
  }

  /** The variables that a statement brings into scope. */
  public static List<Identifier> declaredBy(Statement statement) {
    if (statement instanceof Statement.Define define) {
      return List.of(define.binding().name());
    } else if (statement instanceof Statement.Recursive group) {
      return group.bindings().stream().map(Binding::name).toList();
    } else if (statement instanceof Statement.Destructure match) {
      return variablesOf(match.pattern());
    }
    return statement instanceof Statement.Bind bind ? variablesOf(bind.pattern()) : List.of();
  }

  private static List<Identifier> variablesOf(Pattern pattern) {
    List<Pattern> parts = List.of();
    if (pattern instanceof Pattern.Variable variable) {
      return List.of(variable.name());
    } else if (pattern instanceof Pattern.Constructor tagged && tagged.payload() != null) {
      parts = List.of(tagged.payload());
    } else if (pattern instanceof Pattern.Struct struct) {
      parts = struct.fields().stream().map(Pattern.Field::pattern).toList();
    } else if (pattern instanceof Pattern.Positional tagged) {
      parts = tagged.fields();
    } else if (pattern instanceof Pattern.Tuple tuple) {
      parts = tuple.elements();
    }
    return parts.stream().flatMap(part -> variablesOf(part).stream()).toList();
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
