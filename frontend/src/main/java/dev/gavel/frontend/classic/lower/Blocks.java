package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.ExpressionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.InterfaceValueContext;
import dev.gavel.frontend.classic.parse.ClassicParser.LetContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.RulesContext;
import dev.gavel.frontend.classic.parse.ClassicParser.StatementContext;
import dev.gavel.frontend.classic.parse.ClassicParser.StatementsContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Lowers the statements of one {@code do}, {@code action} or {@code module}. */
final class Blocks {
  private final Expr.BlockKind kind;
  private final Scope scope;
  private final Span span;
  private final List<Statement> statements = new ArrayList<>();
  private @Nullable Expr provided;

  private Blocks(Expr.BlockKind kind, Scope scope, Span span) {
    this.kind = kind;
    this.scope = scope;
    this.span = span;
  }

  static Expr lower(StatementsContext block, Scope outer) {
    Expr.BlockKind kind =
        block.MODULE() != null
            ? Expr.BlockKind.MODULE
            : block.DO() != null ? Expr.BlockKind.MONAD : Expr.BlockKind.ACTION;
    return new Blocks(kind, outer.nested(), Nodes.span(block.start)).lower(block.statement());
  }

  private Expr lower(List<StatementContext> written) {
    QualifiedTypeContext declared = null;
    Expr last = null;
    for (int i = 0; i < written.size(); i++) {
      if (last != null) {
        statements.add(discarding(last));
        last = null;
      }
      StatementContext statement = written.get(i);
      ExpressionContext left = statement.expression(0);
      ParserRuleContext form = Nodes.form(left);
      if (statement.BIND() != null) {
        bind(statement, declared);
        declared = null;
      } else if (i + 1 < written.size() && declaresNext(left, written.get(i + 1))) {
        declared = left.operation().qualifiedType();
      } else if (form instanceof LetContext let && let.expression() == null) {
        statements.addAll(LocalDefinitions.of(let, scope));
      } else if (kind == Expr.BlockKind.MODULE && form instanceof RulesContext) {
        Expr rules = Expressions.lower(left, scope);
        statements.add(new Statement.Run(Trees.call(Library.ADD_RULES, rules.span(), rules)));
      } else if (kind == Expr.BlockKind.MODULE && form instanceof InterfaceValueContext) {
        if (provided != null) {
          throw SyntaxFault.SECOND_INTERFACE.error(Nodes.span(left.start));
        }
        provided = Expressions.lower(left, scope);
      } else {
        last = Expressions.lower(left, scope);
      }
    }
    return finish(last);
  }

  /** Ends the block, whose last statement is {@code last} if that is an expression. */
  private Expr finish(@Nullable Expr last) {
    Expr result = provided;

    Expr returned = returned(last);
    if (last == null && kind == Expr.BlockKind.MONAD) {
      throw SyntaxFault.DO_WITHOUT_RESULT.error(span);
    } else if (last == null) {
      result =
          kind == Expr.BlockKind.MODULE && provided == null
              ? new Expr.Interface(null, List.of(), span)
              : provided;
    } else if (provided != null) {
      statements.add(discarding(last));
    } else if (returned != null && kind != Expr.BlockKind.ACTION) {
      result = returned;
    } else {
      statements.add(
          kind == Expr.BlockKind.ACTION ? new Statement.Run(last) : new Statement.Tail(last));
    }
    return new Expr.Do(kind, List.copyOf(statements), result, span);
  }

  /** Only {@code action} insists that a statement has no result. */
  private Statement discarding(Expr computation) {
    Expr named = named("_", computation.span(), computation);
    return kind == Expr.BlockKind.MONAD
        ? new Statement.Bind(new Pattern.Wildcard(named.span()), null, named)
        : new Statement.Run(named);
  }

  /** The {@code e} of {@code return e}. */
  private @Nullable Expr returned(@Nullable Expr last) {
    if (last instanceof Expr.Apply call
        && call.arguments().size() == 1
        && call.function() instanceof Expr.Variable function
        && function.name().display().equals("return")
        && !scope.use(function.name())) {
      return call.arguments().get(0);
    }
    return null;
  }

  /** Whether this is the {@code x :: t} that stands before {@code x <- e}. */
  private static boolean declaresNext(ExpressionContext signature, StatementContext next) {
    OperationContext name = signature.operation();
    return name.qualifiedType() != null
        && name.operator() == null
        && next.BIND() != null
        && next.expression(0).getText().equals(name.getChild(0).getText());
  }

  private void bind(StatementContext statement, @Nullable QualifiedTypeContext declared) {
    ExpressionContext left = statement.expression(0);
    if (left.WHERE() != null) {
      throw Nodes.unexpected(left.WHERE().getSymbol(), "`<-`");
    }
    Expr computation = Expressions.lower(statement.expression(1), scope);
    Patterns patterns = new Patterns(scope);
    Pattern pattern = patterns.ofBound(left.operation());
    String name = pattern instanceof Pattern.Variable variable ? variable.name().text() : "_";
    Expr named = named(name, pattern.span(), computation);
    QualifiedTypeContext written =
        left.operation().qualifiedType() != null ? left.operation().qualifiedType() : declared;
    if (written != null && written.IMPLIES() != null) {
      bindInContext(pattern, Types.signature(written), named);
    } else {
      statements.add(
          new Statement.Bind(pattern, written == null ? null : Types.type(written.type(0)), named));
    }
    statements.addAll(patterns.furtherDefinitions());
  }

  /** Passes the result through an identity function whose signature has the context. */
  private void bindInContext(Pattern pattern, Types.Signature signature, Expr computation) {
    Span at = pattern.span();
    Identifier result = Trees.temporary("result", at);
    Identifier identity = Trees.temporary("context", at);
    List<Parameter> parameter = List.of(new Parameter(result, signature.type(), false, List.of()));
    statements.add(new Statement.Bind(new Pattern.Variable(result), null, computation));
    statements.add(
        new Statement.Define(
            new Binding(
                identity,
                parameter,
                signature.type(),
                signature.provisos(),
                Trees.unread(result),
                List.of())));
    Expr call = Trees.apply(Trees.variable(identity), List.of(Trees.unread(result)), at);
    statements.add(new Statement.Destructure(pattern, new Expr.Unread(call, at)));
  }

  private Expr named(String name, Span at, Expr computation) {
    if (kind == Expr.BlockKind.ACTION || (kind == Expr.BlockKind.MONAD && name.equals("_"))) {
      return computation;
    }
    String function = kind == Expr.BlockKind.MODULE ? Library.NAME_INSTANCE : Library.NAME_BINDING;
    return Trees.call(
        function,
        computation.span(),
        new Expr.Position(at),
        new Expr.StringLiteral(name.replace('\'', '_'), at),
        computation);
  }
}
