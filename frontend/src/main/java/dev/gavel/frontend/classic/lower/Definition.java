package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.DefinitionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.DefinitionsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.GuardsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.MemberContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TermContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** A name with its signature and clauses, or a pattern with its value, not yet lowered. */
final class Definition {
  /** Where definitions stand, which decides what they may be. */
  enum Place {
    PACKAGE,
    CLASS,
    INSTANCE,
    INTERFACE,
    LOCAL
  }

  private record Clause(
      List<Operators.Tree> infix, List<TermContext> prefix, DefinitionContext source) {
    int arity() {
      return infix.size() + prefix.size();
    }
  }

  private final @Nullable Identifier name;
  private final DefinitionContext first;
  private final List<Clause> clauses = new ArrayList<>();
  private @Nullable GuardsContext condition;

  private Definition(@Nullable Identifier name, DefinitionContext first) {
    this.name = name;
    this.first = first;
  }

  static List<Definition> group(DefinitionsContext block, Place place, Scope scope) {
    List<Definition> definitions = new ArrayList<>();
    for (MemberContext member : block.member()) {
      if (member.TYPE() != null) {
        if (place != Place.CLASS) {
          throw Nodes.unexpected(member.start, "a definition");
        }
        continue;
      }
      add(definitions, member.definition(), place, scope);
      if (member.guards() != null) {
        if (place != Place.INTERFACE) {
          throw Nodes.unexpected(
              member.WHEN().getSymbol(), "it after the value only in an interface");
        }
        definitions.get(definitions.size() - 1).condition = member.guards();
      }
    }
    if (place != Place.CLASS) {
      checkComplete(definitions, block.stop);
    }
    return definitions;
  }

  /** Adds a signature or clause, to the last of {@code definitions} if it continues that. */
  static void add(
      List<Definition> definitions, DefinitionContext source, Place place, Scope scope) {
    OperationContext left = source.operation();
    Token defined = null;
    Clause clause = new Clause(List.of(), List.of(), source);
    List<TermContext> terms = Nodes.terms(left);
    if (!terms.isEmpty()) {
      defined = Nodes.variable(terms.get(0));
      clause = new Clause(List.of(), terms.subList(1, terms.size()), source);
    } else if (Operators.nest(left, scope) instanceof Operators.Binary infix
        && infix.operator().getType() != ClassicParser.UPPER) {
      defined = infix.operator();
      clause = new Clause(List.of(infix.left(), infix.right()), List.of(), source);
    }
    if (source.expression() == null && left.HAS_TYPE() == null) {
      throw SyntaxFault.SYNTAX.error(Nodes.span(left.stop), "expected `=` or `::` after this");
    } else if (left.HAS_TYPE() != null && (defined == null || clause.arity() > 0)) {
      throw SyntaxFault.SYNTAX.error(Nodes.span(left), "only a name can be given a type here");
    } else if (defined == null && (place != Place.LOCAL || source.guards() != null)) {
      throw Nodes.unexpected(left.start, "the name of what is being defined");
    }
    Identifier name =
        defined == null
            ? null
            : place == Place.INSTANCE || place == Place.INTERFACE
                ? Nodes.field(defined)
                : Nodes.binder(defined);
    Definition last = definitions.isEmpty() ? null : definitions.get(definitions.size() - 1);
    if (last == null
        || name == null
        || left.HAS_TYPE() != null
        || !last.isContinuedBy(name, clause)) {
      if (place != Place.CLASS) {
        checkComplete(definitions, left.start);
      }
      last = new Definition(name, source);
      definitions.add(last);
    }
    if (source.expression() != null) {
      last.clauses.add(clause);
    }
  }

  private boolean isContinuedBy(Identifier other, Clause clause) {
    if (name == null || !name.text().equals(other.text()) || condition != null) {
      return false;
    } else if (!clauses.isEmpty() && clauses.get(0).arity() != clause.arity()) {
      throw SyntaxFault.CLAUSE_ARITY.error(other.span(), other.text());
    }
    return true;
  }

  /** Checks that the last of {@code definitions} has a clause, as {@code next} is not one. */
  static void checkComplete(List<Definition> definitions, Token next) {
    Definition last = definitions.isEmpty() ? null : definitions.get(definitions.size() - 1);
    if (last != null && !last.hasClauses()) {
      throw SyntaxFault.SYNTAX.error(
          Nodes.span(next),
          "expected the definition of `"
              + last.name().text()
              + "`, which has just been given a type");
    }
  }

  boolean isPattern() {
    return name == null;
  }

  boolean hasClauses() {
    return !clauses.isEmpty();
  }

  Identifier name() {
    return Objects.requireNonNull(name);
  }

  DefinitionContext source() {
    return first;
  }

  /** The implicit condition of a method. */
  @Nullable GuardsContext condition() {
    return condition;
  }

  Types.@Nullable Signature signature() {
    QualifiedTypeContext type = first.operation().qualifiedType();
    return type == null ? null : Types.signature(type);
  }

  /** The binding. The parameters that the signature shows arrows for take their types from it. */
  Binding lower(Scope scope) {
    List<Identifier> names = new ArrayList<>();
    Expr body = body(names, scope);
    Types.Signature signature = signature();
    TypeExpr result = signature == null ? null : signature.type();
    List<Parameter> parameters = new ArrayList<>();
    List<Pattern> surplus = new ArrayList<>();
    for (Identifier parameter : names) {
      if (result instanceof TypeExpr.Function function) {
        parameters.add(new Parameter(parameter, function.parameter(), false, List.of()));
        result = function.result();
      } else if (result == null) {
        parameters.add(new Parameter(parameter, null, false, List.of()));
      } else {
        surplus.add(new Pattern.Variable(parameter));
      }
    }
    if (!surplus.isEmpty()) {
      body = new Expr.Lambda(List.copyOf(surplus), body, name().span());
    }
    return new Binding(
        name(),
        List.copyOf(parameters),
        result,
        signature == null ? List.of() : signature.provisos(),
        body,
        List.of());
  }

  /** A choice among the clauses, over parameters whose names are added to {@code names}. */
  private Expr body(List<Identifier> names, Scope outer) {
    List<Expr.Arm> arms = new ArrayList<>();
    for (Clause clause : clauses) {
      Scope scope = outer.nested();
      Patterns reader = new Patterns(scope);
      List<Pattern> patterns = new ArrayList<>();
      for (Operators.Tree operand : clause.infix()) {
        patterns.add(reader.of(operand));
      }
      for (TermContext term : clause.prefix()) {
        patterns.add(reader.of(term));
      }
      List<Guard> guards = new ArrayList<>();
      for (int i = 0; i < patterns.size(); i++) {
        Pattern pattern = patterns.get(i);
        if (clauses.size() == 1 && pattern instanceof Pattern.Variable variable) {
          names.add(variable.name());
          continue;
        } else if (names.size() == i) {
          names.add(new Identifier("_arg" + (i + 1) + "__", pattern.span()));
        }
        if (!(pattern instanceof Pattern.Wildcard)) {
          guards.add(
              new Guard.Matches(
                  Trees.unread(new Identifier(names.get(i).text(), pattern.span())), pattern));
        }
      }
      guards.addAll(reader.further());
      guards.addAll(Expressions.guards(clause.source().guards(), scope));
      arms.add(
          new Expr.Arm(
              new Pattern.Wildcard(name().span()),
              List.copyOf(guards),
              Expressions.lower(clause.source().expression(), scope)));
    }
    if (arms.size() == 1 && arms.get(0).guards().isEmpty()) {
      return arms.get(0).body();
    }
    return new Expr.Case(
        new Expr.Tuple(List.of(), name().span()), List.copyOf(arms), name().span());
  }
}
