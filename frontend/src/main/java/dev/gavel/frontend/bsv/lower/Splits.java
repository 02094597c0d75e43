package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributeContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.List;

/** Lowers the {@code split} and {@code nosplit} attributes of statements in an action. */
final class Splits {
  private Splits() {}

  static boolean applies(List<AttributesContext> attributes) {
    for (AttributesContext group : attributes) {
      for (AttributeContext attribute : group.attribute()) {
        if (AttributePlace.ACTION.form(attribute.name.getText()) != null) {
          return true;
        }
      }
    }
    return false;
  }

  static void lower(StatementContext statement, Block block, boolean ends) {
    PlainStatementContext plain = statement.plainStatement();
    Span span = Nodes.span(plain == null ? statement : plain);
    if (plain == null || plain.functionDefinition() != null || plain.moduleDefinition() != null) {
      throw SyntaxFault.SPLIT_OUTSIDE_ACTION.error(span);
    } else if (plain.jump() != null) {
      throw SyntaxFault.SPLIT_RETURNS.error(span);
    } else if (plain.simpleStatement() != null
        && plain.simpleStatement().expressionStatement() == null) {
      throw SyntaxFault.SPLIT_DECLARES.error(span);
    }
    Block inner = block.nested(span);
    Statements.plain(plain, List.of(), inner, ends);
    if (ends) {
      block.endWith(around(statement.attributes(), inner.finish()));
      return;
    }
    if (!inner.assigned().isEmpty()) {
      throw SyntaxFault.SPLIT_ASSIGNS.error(
          span, inner.assigned().iterator().next().declared.text());
    }
    Expr action = inner.yielding(new Carried(List.of()), true);
    block.add(new Statement.Run(around(statement.attributes(), action)));
  }

  static Expr around(List<AttributesContext> written, Expr action) {
    List<Attribute> attributes = Attributes.check(written, AttributePlace.ACTION);
    Attribute split = Attribute.find(attributes, "split");
    if (split != null && Attribute.find(attributes, "nosplit") != null) {
      throw SyntaxFault.SPLIT_AND_NOSPLIT.error(split.span());
    }
    return Trees.call(split != null ? Library.SPLIT : Library.NO_SPLIT, action.span(), action);
  }
}
