package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclaratorContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DimensionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.bsv.parse.BsvParser.LetStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.MatchStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SimpleStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TupleTargetContext;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the statements that declare variables: typed declarations, {@code let} and {@code match}.
 */
final class Declarations {
  private Declarations() {}

  static void lower(
      SimpleStatementContext statement, List<AttributesContext> attributes, Block block) {
    if (statement.declaration() != null) {
      typed(statement.declaration(), attributes, block);
    } else if (statement.letStatement() != null) {
      LetStatementContext let = statement.letStatement();
      for (DeclaratorContext declarator : let.declarator()) {
        variable(
            Nodes.identifier(declarator.LOWER()),
            null,
            declarator.dimension(),
            declarator.initializer(),
            attributes,
            block);
      }
      if (let.tupleTarget() != null) {
        tuple(let.tupleTarget(), null, let.initializer(), attributes, block);
      }
    } else {
      MatchStatementContext match = statement.matchStatement();
      Expr value = Expressions.lower(match.initializer().expression(), block.scope);
      destructure(
          Patterns.lower(match.pattern(), block.scope),
          null,
          match.initializer(),
          value,
          attributes,
          block);
    }
  }

  private static void typed(
      DeclarationContext declaration, List<AttributesContext> attributes, Block block) {
    TypeExpr type = Types.declared(declaration);
    if (declaration.tupleTarget() != null) {
      tuple(declaration.tupleTarget(), type, declaration.initializer(), attributes, block);
    }
    for (DeclaratorContext declarator : declaration.declarator()) {
      variable(
          Nodes.identifier(declarator.LOWER()),
          type,
          declarator.dimension(),
          declarator.initializer(),
          attributes,
          block);
    }
  }

  static void variable(
      Identifier name,
      @Nullable TypeExpr element,
      List<DimensionContext> dimensions,
      @Nullable InitializerContext initializer,
      List<AttributesContext> attributes,
      Block block) {
    TypeExpr type = element == null ? null : Types.array(element, dimensions.size());
    Scope scope = block.scope;
    if (initializer != null && initializer.BIND() != null) {
      Expr value = Expressions.lower(initializer.expression(), scope);
      List<Expr> sizes = ArrayValues.sizes(dimensions, scope);
      value = Instances.bound(Instances.nameOf(name, List.of(), scope), value, attributes, block);
      Identifier bound = scope.define(name, type);
      block.add(new Statement.Bind(new Pattern.Variable(bound), type, value));
      if (!sizes.isEmpty()) {
        checkSize(bound, sizes.get(0), block);
      }
      return;
    }
    Attributes.check(attributes, AttributePlace.VARIABLE);
    Expr value = ArrayValues.initial(name, dimensions, initializer, scope);
    Variable variable = scope.declare(name, type);
    variable.assigned = initializer != null || !dimensions.isEmpty();
    block.define(variable.at(name.span()), type, value);
  }

  /** Makes the rest of the block wait for the check, which would otherwise be too lazy to fail. */
  private static void checkSize(Identifier array, Expr size, Block block) {
    Span span = array.span();
    Expr length =
        Trees.call(Library.ARRAY_LENGTH, span, ArrayValues.checked(size, Trees.unread(array)));
    List<Guard> test = List.of(new Guard.Test(Trees.call("==", span, length, size)));
    Carried none = new Carried(List.of());
    Expr nothing = block.nested(span).yielding(none, true);
    block.resume(none, true, new Expr.If(test, nothing, nothing, span));
  }

  private static void tuple(
      TupleTargetContext target,
      @Nullable TypeExpr type,
      @Nullable InitializerContext initializer,
      List<AttributesContext> attributes,
      Block block) {
    if (initializer == null) {
      throw SyntaxFault.TUPLE_WITHOUT_VALUE.error(Nodes.span(target));
    }
    Expr value = Expressions.lower(initializer.expression(), block.scope);
    destructure(Patterns.lower(target, block.scope), type, initializer, value, attributes, block);
  }

  /** Matches {@code pattern} against the value, or the result, of an initializer. */
  static void destructure(
      Pattern pattern,
      @Nullable TypeExpr type,
      InitializerContext initializer,
      Expr value,
      List<AttributesContext> attributes,
      Block block) {
    if (initializer.BIND() != null) {
      Expr name = Instances.nameOf(pattern, block.scope);
      block.add(new Statement.Bind(pattern, type, Instances.bound(name, value, attributes, block)));
    } else {
      Attributes.check(attributes, AttributePlace.VARIABLE);
      block.add(
          new Statement.Destructure(
              pattern, type == null ? value : new Expr.Annotated(value, type, value.span())));
    }
  }
}
