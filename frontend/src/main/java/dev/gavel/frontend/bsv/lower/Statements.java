package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.BlockContext;
import dev.gavel.frontend.bsv.parse.BsvParser.CaseBlockContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ForStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FunctionDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.IfStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InstantiationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.JumpContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ModuleDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.RuleDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SimpleStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TermContext;
import dev.gavel.frontend.bsv.parse.BsvParser.WhileStatementContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.antlr.v4.runtime.tree.ParseTree;

/** Sends each statement to its lowering, if it suits the kind of block that it is in. */
final class Statements {
  private Statements() {}

  /** Lowers statements in order; if {@code givesResult}, the last one ends the body. */
  static void lowerAll(List<StatementContext> statements, Block block, boolean givesResult) {
    for (int i = 0; i < statements.size(); i++) {
      lower(statements.get(i), block, givesResult && i == statements.size() - 1, givesResult);
    }
  }

  /** Lowers a branch or loop body into a block made for it, which serves for its {@code begin}. */
  static void lowerBody(StatementContext body, Block block, boolean givesResult) {
    BlockContext inner = body.plainStatement() == null ? null : body.plainStatement().block();
    if (inner != null && inner.BEGIN() != null && body.attributes().isEmpty()) {
      Bodies.checkLabel(inner);
      lowerAll(inner.statement(), block, givesResult);
    } else {
      lower(body, block, givesResult, givesResult);
    }
  }

  private static void lower(
      StatementContext statement, Block block, boolean last, boolean inLastBlock) {
    List<AttributesContext> attributes = statement.attributes();
    if (statement.methodDefinition() != null || statement.subinterfaceDefinition() != null) {
      member(statement, block, inLastBlock);
    } else if (block.hasMembers()) {
      throw SyntaxFault.STATEMENT_AFTER_METHODS
          .error(Nodes.span(statement.start))
          .withNote("move this above the first method");
    } else if (block.kind().isAction() && Splits.applies(attributes)) {
      Splits.lower(statement, block, last && block.kind() == Block.Kind.ACTION_VALUE);
    } else if (statement.interfaceExpression() != null) {
      Attributes.none(attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "an expression");
      Expr value = Bodies.interfaceExpression(statement.interfaceExpression(), block.scope);
      naked(value, List.of(), block, last);
    } else if (statement.foreignImport() != null) {
      Binding module =
          VerilogImports.lower(statement.foreignImport(), attributes, block.scope, false);
      block.add(new Statement.Recursive(List.of(module)));
    } else {
      PlainStatementContext plain = statement.plainStatement();
      boolean ends =
          switch (block.kind()) {
            case EXPRESSION, ACTION_VALUE -> last;
            case MODULE, INTERFACE -> last && Bodies.returns(statement);
            case ACTION, RULES -> false;
          };
      plain(plain, attributes, block, ends);
    }
  }

  private static void member(StatementContext statement, Block block, boolean inLastBlock) {
    Span span = Nodes.span(statement.start);
    if (block.kind() != Block.Kind.MODULE && block.kind() != Block.Kind.INTERFACE) {
      throw misplaced(span, "a method or sub-interface", block);
    } else if (!inLastBlock) {
      throw SyntaxFault.STATEMENT_AFTER_METHODS.error(span);
    }
    block.scope.diagnostics.attempt(() -> addMember(statement, block));
  }

  private static void addMember(StatementContext statement, Block block) {
    Expr.Member member =
        statement.methodDefinition() != null
            ? Definitions.method(statement.methodDefinition(), statement.attributes(), block.scope)
            : Definitions.subinterface(
                statement.subinterfaceDefinition(), statement.attributes(), block.scope);
    block.scope.reserve(member.definition().name());
    block.addMember(member);
  }

  /** Lowers a statement, which gives the result of the body if {@code ends}. */
  static void plain(
      PlainStatementContext statement,
      List<AttributesContext> attributes,
      Block block,
      boolean ends) {
    ParseTree form = statement.getChild(0);
    Span span = Nodes.span(statement.start);
    if (form instanceof SimpleStatementContext simple) {
      simple(simple, attributes, block, ends);
    } else if (form instanceof InstantiationContext instantiation) {
      if (block.kind() != Block.Kind.MODULE) {
        throw misplaced(span, "a module instantiation", block);
      }
      Instances.oldStyle(instantiation, attributes, block);
    } else if (form instanceof FunctionDefinitionContext function) {
      block.add(
          new Statement.Recursive(
              List.of(Definitions.function(function, attributes, block.scope, false))));
    } else if (form instanceof ModuleDefinitionContext module) {
      block.add(
          new Statement.Recursive(
              List.of(Definitions.module(module, attributes, block.scope, false))));
    } else if (form instanceof RuleDefinitionContext rule) {
      if (block.kind() != Block.Kind.MODULE && block.kind() != Block.Kind.RULES) {
        throw misplaced(span, "a rule", block);
      }
      block.scope.diagnostics.attempt(() -> RuleDefinitions.lower(rule, attributes, block));
    } else if (form instanceof BlockContext inner) {
      block(inner, attributes, block, ends);
    } else {
      Attributes.none(
          attributes, SyntaxFault.ATTRIBUTE_ON_CONTROL, "`" + statement.start.getText() + "`");
      control(form, block, ends);
    }
  }

  private static void control(ParseTree form, Block block, boolean ends) {
    if (form instanceof IfStatementContext choice) {
      Choice.of(choice, block, ends).addTo(block);
    } else if (form instanceof CaseBlockContext choice) {
      Choice.of(choice, block, ends).addTo(block);
    } else if (form instanceof ForStatementContext loop) {
      Loops.lower(loop, block);
    } else if (form instanceof WhileStatementContext loop) {
      Loops.lower(loop, block);
    } else {
      JumpContext jump = (JumpContext) form;
      if (jump.expression() == null) {
        throw SyntaxFault.OUTSIDE_SEQUENCE.error(Nodes.span(jump), jump.start.getText() + ";");
      }
      result(jump.expression(), Nodes.span(jump.start), block, ends);
    }
  }

  private static void result(ExpressionContext value, Span span, Block block, boolean ends) {
    if (block.kind() == Block.Kind.ACTION || block.kind() == Block.Kind.RULES) {
      throw SyntaxFault.RETURN_MISPLACED.error(span, block.kind().description);
    } else if (!ends) {
      throw SyntaxFault.RETURN_NOT_LAST
          .error(span)
          .withNote(
              "`return` does not leave early; put what follows in an `else`, or assign a variable and return that");
    }
    block.endWithValue(Expressions.lower(value, block.scope));
  }

  private static void block(
      BlockContext inner, List<AttributesContext> attributes, Block block, boolean ends) {
    boolean nestedAction = inner.ACTION() != null && block.kind().isAction() && !ends;
    if (inner.BEGIN() == null && !nestedAction) {
      // An action that ends a function or method may go on assigning its variables.
      boolean endsBody =
          ends && (block.owner.function() != null || block.kind() == Block.Kind.ACTION_VALUE);
      boolean continues = endsBody && (inner.ACTION() != null || inner.ACTIONVALUE() != null);
      Scope scope = continues ? block.scope.nested() : block.scope.closure();
      naked(Bodies.attributed(attributes, inner, scope), List.of(), block, ends);
      return;
    }
    Attributes.none(attributes, SyntaxFault.ATTRIBUTE_ON_BLOCK, "a block");
    Bodies.checkLabel(inner);
    Block nested = block.nested(Nodes.span(inner.start));
    lowerAll(inner.statement(), nested, ends);
    if (ends) {
      block.endWith(nested.finish());
    } else {
      block.absorb(nested);
    }
  }

  private static void simple(
      SimpleStatementContext simple,
      List<AttributesContext> attributes,
      Block block,
      boolean ends) {
    ExpressionStatementContext statement = simple.expressionStatement();
    if (statement == null) {
      Declarations.lower(simple, attributes, block);
    } else if (statement.initializer() == null && !ends) {
      block.scope.diagnostics.attempt(() -> expression(statement, attributes, block, false));
    } else if (statement.initializer() == null) {
      expression(statement, attributes, block, ends);
    } else if (assignsOwner(statement, block)) {
      Attributes.none(attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "an assignment");
      if (block.kind().isAction()) {
        throw SyntaxFault.METHOD_NAME_ASSIGNED.error(
            Nodes.span(statement.start), statement.start.getText());
      }
      result(statement.initializer().expression(), Nodes.span(statement.start), block, ends);
    } else {
      Assignments.lower(statement, attributes, block);
    }
  }

  private static void expression(
      ExpressionStatementContext statement,
      List<AttributesContext> attributes,
      Block block,
      boolean ends) {
    Span span = Nodes.span(statement);
    boolean inFunction = block.kind() == Block.Kind.EXPRESSION && block.owner.function() != null;
    boolean write =
        Expressions.isWrite(statement) && (inFunction || block.kind() != Block.Kind.EXPRESSION);
    if (write && !block.kind().isAction()) {
      throw SyntaxFault.WRITE_OUTSIDE_ACTION
          .error(span, block.kind().description)
          .withNote(
              block.kind() == Block.Kind.EXPRESSION
                  ? "make this an `Action` or `ActionValue` method; in a function, also put the body in `action` and `endaction`"
                  : "move it into a rule: `rule name; ... endrule`");
    } else if (inFunction && statement.start.getType() != BsvParser.TASK) {
      throw SyntaxFault.UNUSED_EXPRESSION.error(span, block.kind().description);
    }
    Expr value = Expressions.statement(statement, write, block.scope);
    naked(value, attributes, block, ends && block.kind() != Block.Kind.ACTION_VALUE);
  }

  /** Whether this is {@code f = value} inside {@code f}, the older way to return. */
  private static boolean assignsOwner(ExpressionStatementContext statement, Block block) {
    TermContext target = statement.term();
    String name = statement.start.getText();
    if (target == null || target.start != target.stop || !name.equals(block.owner.function())) {
      return false;
    }
    Variable local = block.scope.find(name);
    return statement.initializer().ASSIGN() != null
        && (local == null || !block.scope.canAssign(local));
  }

  /** An expression that stands as a statement. */
  private static void naked(
      Expr value, List<AttributesContext> attributes, Block block, boolean ends) {
    Attributes.none(attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "an expression");
    if (block.kind() == Block.Kind.MODULE) {
      Expr name = new Expr.StringLiteral(Instances.ANONYMOUS, value.span());
      block.add(new Statement.Run(Instances.named(name, value, List.of())));
    } else if (ends) {
      block.endWith(value);
    } else if (block.kind().isAction()) {
      block.add(new Statement.Run(value));
    } else {
      throw SyntaxFault.UNUSED_EXPRESSION.error(value.span(), block.kind().description);
    }
  }

  static CompileError misplaced(Span span, String what, Block block) {
    return SyntaxFault.STATEMENT_MISPLACED.error(span, what, block.kind().description);
  }
}
