package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BlockContext;
import dev.gavel.frontend.bsv.parse.BsvParser.CompoundContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InterfaceExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ModuleExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Lowers the blocks that are values: bodies of definitions, and blocks inside expressions. */
final class Bodies {
  private Bodies() {}

  /** The value of {@code statements}, in a closure whose parameters are in {@code scope}. */
  static Expr lower(Block.Owner owner, List<StatementContext> statements, Scope scope, Span span) {
    Block block = Block.body(owner, scope, span);
    Statements.lowerAll(statements, block, true);
    return block.finish();
  }

  static Expr compound(CompoundContext compound, Scope scope) {

    if (compound.block() != null) {
      return attributed(compound.attributes(), compound.block(), scope.closure());
    }
    Attributes.none(compound.attributes(), SyntaxFault.ATTRIBUTE_MISPLACED, "an expression");
    if (compound.moduleExpression() != null) {
      return moduleExpression(compound.moduleExpression(), scope);
    } else if (compound.interfaceExpression() != null) {
      return interfaceExpression(compound.interfaceExpression(), scope);
    }
    Block.Owner owner = new Block.Owner(Block.Kind.EXPRESSION, null, null);
    Block block = Block.body(owner, scope.closure(), Nodes.span(compound));
    Choice.of(compound.caseBlock(), block, true).addTo(block);
    return block.finish();
  }

  static Expr block(BlockContext block, Scope scope) {
    checkLabel(block);
    int keyword = block.start.getType();
    if (keyword == BsvParser.SEQ || keyword == BsvParser.PAR) {
      return Sequences.block(block, scope);
    }
    Block.Kind kind =
        switch (keyword) {
          case BsvParser.ACTION -> Block.Kind.ACTION;
          case BsvParser.ACTIONVALUE -> Block.Kind.ACTION_VALUE;
          case BsvParser.RULES -> Block.Kind.RULES;
          default -> Block.Kind.EXPRESSION;
        };
    return lower(
        new Block.Owner(kind, null, null), block.statement(), scope, Nodes.span(block.start));
  }

  /** A block as a value, under its attributes. It can assign what {@code scope} can. */
  static Expr attributed(List<AttributesContext> attributes, BlockContext block, Scope scope) {
    if (block.RULES() != null) {
      List<Attribute> checked = Attributes.check(attributes, AttributePlace.RULE);
      return Attributes.around(Library.RULES_ATTRIBUTE, checked, block(block, scope));
    } else if (Splits.applies(attributes)
        && (block.ACTION() != null || block.ACTIONVALUE() != null)) {
      return Splits.around(attributes, block(block, scope));
    }
    Attributes.none(attributes, SyntaxFault.ATTRIBUTE_ON_BLOCK, "a block");
    return block(block, scope);
  }

  private static Expr moduleExpression(ModuleExpressionContext module, Scope scope) {
    TypeExpr provided = module.type() == null ? null : Types.type(module.type());
    Span span = Nodes.span(module.start);
    Block.Owner owner = new Block.Owner(Block.Kind.MODULE, null, Types.head(provided));
    return lower(owner, module.statement(), scope.closure(), span);
  }

  static void checkLabel(BlockContext block) {
    if (block.label() != null) {
      Nodes.checkEndLabel(block.endLabel(), block.label().stop.getText());
    }
  }

  static Expr interfaceExpression(InterfaceExpressionContext expression, Scope scope) {
    Name name = Nodes.name(expression.upperName());
    Nodes.checkEndLabel(expression.endLabel(), name.text());
    Block.Owner owner = new Block.Owner(Block.Kind.INTERFACE, null, name);
    Span span = Nodes.span(expression.start).through(name.span());
    return lower(owner, expression.statement(), scope.closure(), span);
  }

  /** Whether a statement in the last place returns, or defines methods, on any path. */
  static boolean returns(StatementContext statement) {
    PlainStatementContext plain = statement.plainStatement();
    if (plain == null) {
      return statement.foreignImport() == null;
    }
    List<StatementContext> ends = new ArrayList<>();
    if (plain.ifStatement() != null) {
      ends.addAll(plain.ifStatement().statement());
    } else if (plain.caseBlock() != null) {
      for (ParserRuleContext item : plain.caseBlock().getRuleContexts(ParserRuleContext.class)) {
        ends.addAll(item.getRuleContexts(StatementContext.class));
      }
    } else if (plain.block() != null && plain.block().BEGIN() != null) {
      ends.addAll(plain.block().statement());
    }
    for (StatementContext end : ends) {
      if (returns(end)) {
        return true;
      }
    }
    return plain.jump() != null;
  }
}
