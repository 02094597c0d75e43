package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.ArgumentContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AssertionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BracesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ConcatenationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ConstructorContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ContinuationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ElementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FieldContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FieldsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.LiteralContext;
import dev.gavel.frontend.bsv.parse.BsvParser.OperandContext;
import dev.gavel.frontend.bsv.parse.BsvParser.OperationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ParenthesizedContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PrimaryContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ReflectionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SuffixContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TaggedExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TermContext;
import dev.gavel.frontend.bsv.parse.BsvParser.VariableContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. */
final class Expressions {
  private Expressions() {}

  static Expr lower(ExpressionContext expression, Scope scope) {
    ContinuationContext rest = expression.continuation();
    return Conditions.value(operand(expression.operand(), scope), rest.operation(), rest, scope);
  }

  /** The term that is the whole of {@code expression}, if it is no more than that. */
  static @Nullable TermContext loneTerm(ExpressionContext expression) {
    OperandContext operand = expression.operand();
    boolean lone = expression.continuation().getChildCount() == 0 && operand.prefix().isEmpty();
    return lone ? operand.term() : null;
  }

  /** The primary that is the whole of {@code expression}, if it is no more than that. */
  static @Nullable PrimaryContext lonePrimary(ExpressionContext expression) {
    TermContext term = loneTerm(expression);
    return term != null && term.suffix().isEmpty() ? term.primary() : null;
  }

  static Expr operand(OperandContext operand, Scope scope) {
    Expr value;
    if (operand.term() != null) {
      value = term(operand.term(), scope);
    } else if (operand.compound() != null) {
      value = Bodies.compound(operand.compound(), scope);
    } else {
      value = tagged(operand.taggedExpression(), scope);
    }
    return Operators.prefixed(operand.prefix(), value);
  }

  static Expr tagged(TaggedExpressionContext tagged, Scope scope) {
    Name name = Nodes.name(tagged.upperName());
    Span span = Nodes.span(tagged);
    Expr payload;
    if (tagged.fields() != null) {
      return new Expr.Struct(name, true, fields(tagged.fields(), scope), span);
    } else if (tagged.term() != null) {
      payload = term(tagged.term(), scope);
    } else if (tagged.taggedExpression() != null) {
      payload = tagged(tagged.taggedExpression(), scope);
    } else if (tagged.compound() != null) {
      payload = Bodies.compound(tagged.compound(), scope);
    } else {
      return new Expr.Constructor(name);
    }
    return new Expr.Apply(new Expr.Constructor(name), List.of(payload), span);
  }

  static Expr term(TermContext term, Scope scope) {
    Expr value = primary(term.primary(), scope);
    for (SuffixContext suffix : term.suffix()) {
      Span span = Nodes.span(term.start).through(Nodes.span(suffix.stop));
      if (suffix.DOT() != null) {
        value = new Expr.Select(value, Nodes.identifier(suffix.stop), span);
      } else if (suffix.COLON() != null) {
        value =
            new Expr.Range(
                value,
                lower(suffix.expression(0), scope),
                lower(suffix.expression(1), scope),
                span);
      } else if (suffix.LBRACKET() != null) {
        value = new Expr.Index(value, lower(suffix.expression(0), scope), span);
      } else {
        value = call(value, suffix.arguments().argument(), scope, span);
      }
    }
    return value;
  }

  /** Calls {@code function}; {@code clocked_by} and {@code reset_by} go around the call. */
  static Expr call(Expr function, List<ArgumentContext> arguments, Scope scope, Span span) {
    List<Expr> values = new ArrayList<>();
    Expr clock = null;
    Expr reset = null;
    for (ArgumentContext argument : arguments) {
      Expr value = lower(argument.expression(), scope);
      if (argument.CLOCKED_BY() != null && clock == null) {
        clock = value;
      } else if (argument.RESET_BY() != null && reset == null) {
        reset = value;
      } else if (argument.getChildCount() == 1) {
        values.add(value);
      } else {
        throw SyntaxFault.REPEATED_CLAUSE.error(Nodes.span(argument), argument.start.getText());
      }
    }
    Expr call =
        function instanceof Expr.TaskCall task && task.arguments().isEmpty()
            ? new Expr.TaskCall(task.task(), List.copyOf(values), span)
            : Trees.apply(function, values, span);
    if (reset != null) {
      call = Trees.call(Library.RESET_BY, span, reset, call);
    }
    return clock == null ? call : Trees.call(Library.CLOCKED_BY, span, clock, call);
  }

  /** A name that may be qualified by a package. */
  static Expr variable(@Nullable TerminalNode qualifier, Token name, Scope scope) {
    if (qualifier == null) {
      return scope.use(Nodes.identifier(name));
    }
    Span span = Nodes.span(qualifier).through(Nodes.span(name));
    return new Expr.Variable(new Name(qualifier.getText(), name.getText(), false, span));
  }

  private static Expr primary(PrimaryContext primary, Scope scope) {
    if (primary instanceof VariableContext variable) {
      return variable(variable.UPPER(), variable.stop, scope);
    } else if (primary instanceof LiteralContext) {
      return Literals.expression(primary.start);
    } else if (primary instanceof ParenthesizedContext inner) {
      return lower(inner.expression(), scope);
    }
    Span span = Nodes.span(primary);
    if (primary instanceof ConstructorContext constructor) {
      Name name = Nodes.name(constructor.upperName());
      return constructor.fields() == null
          ? new Expr.Constructor(name)
          : new Expr.Struct(name, false, fields(constructor.fields(), scope), span);
    } else if (primary instanceof BracesContext braces) {
      return concatenation(braces.concatenation(), scope);
    } else if (primary instanceof ReflectionContext reflection) {
      TypeExpr type = Types.argument(reflection.typeArgument());
      return reflection.VALUEOF() != null
          ? new Expr.ValueOf(type, span)
          : new Expr.StringOf(type, span);
    } else if (primary instanceof AssertionContext assertion) {
      return assertion(assertion, scope, span);
    }
    return new Expr.TaskCall(Nodes.identifier(primary.start), List.of(), span);
  }

  private static Expr assertion(AssertionContext assertion, Scope scope, Span span) {
    TypeExpr type = Types.plain(assertion.plainType());
    Expr operand;
    if (assertion.expression() != null) {
      operand = lower(assertion.expression(), scope);
    } else if (assertion.concatenation() != null) {
      operand = concatenation(assertion.concatenation(), scope);
    } else {
      Name struct = Types.head(type);
      if (struct == null) {
        throw Nodes.unexpected(assertion.start, "the name of a struct");
      }
      operand = new Expr.Struct(struct, false, fields(assertion.fields(), scope), span);
    }
    return new Expr.Annotated(operand, type, span);
  }

  private static Expr concatenation(ConcatenationContext concatenation, Scope scope) {
    List<Expr> parts = new ArrayList<>();
    for (ElementContext element : concatenation.element()) {
      parts.add(lower(element(element), scope));
    }
    if (parts.isEmpty()) {
      throw Nodes.unexpected(concatenation.stop, "an expression");
    }
    Expr value = parts.get(parts.size() - 1);
    for (int i = parts.size() - 2; i >= 0; i--) {
      value = Trees.call(Library.CONCAT, Nodes.span(concatenation), parts.get(i), value);
    }
    return value;
  }

  static ExpressionContext element(ElementContext element) {
    if (element.expression() == null) {
      throw Nodes.unexpected(element.start, "an expression");
    }
    return element.expression();
  }

  private static List<Expr.Field> fields(FieldsContext fields, Scope scope) {
    List<Expr.Field> lowered = new ArrayList<>();
    for (FieldContext field : fields.field()) {
      lowered.add(
          new Expr.Field(Nodes.identifier(field.LOWER()), lower(field.expression(), scope)));
    }
    return List.copyOf(lowered);
  }

  /** An expression statement with no {@code =} or {@code <-}, which may be a write. */
  static Expr statement(ExpressionStatementContext statement, boolean write, Scope scope) {
    Expr first =
        statement.term() == null
            ? tagged(statement.taggedExpression(), scope)
            : Operators.prefixed(statement.prefix(), term(statement.term(), scope));
    ContinuationContext rest = statement.continuation();
    List<OperationContext> operations = rest.operation();
    if (!write) {
      return Conditions.value(first, operations, rest, scope);
    }
    Expr right = operand(operations.get(0).operand(), scope);
    Expr value = Conditions.value(right, operations.subList(1, operations.size()), rest, scope);
    return new Expr.Write(first, value, Nodes.span(statement));
  }

  static boolean isWrite(ExpressionStatementContext statement) {
    ContinuationContext rest = statement.continuation();
    return rest != null
        && rest.start.getType() == BsvParser.LESS_EQUAL
        && statement.prefix().isEmpty();
  }
}
