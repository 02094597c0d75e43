package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.ArgumentContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ArgumentsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InstantiationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SuffixContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TermContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;

/** Names the instances of a module, and lowers the older two-statement way to make one. */
final class Instances {
  /** The name of an instance whose interface is not bound. */
  static final String ANONYMOUS = "_";

  private Instances() {}

  /** The right side of a {@code <-}, which in a module is an instance called {@code name}. */
  static Expr bound(Expr name, Expr computation, List<AttributesContext> attributes, Block block) {
    if (block.kind() == Block.Kind.MODULE) {
      return named(name, computation, attributes);
    } else if (!block.kind().isAction()) {
      throw SyntaxFault.BIND_MISPLACED.error(name.span(), block.kind().description);
    }
    Attributes.none(attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "`<-` in an action");
    return computation;
  }

  static Expr named(Expr name, Expr module, List<AttributesContext> attributes) {
    List<Attribute> checked = Attributes.check(attributes, AttributePlace.INSTANCE);
    Expr body = Attributes.around(Library.INSTANCE_ATTRIBUTE, checked, module);
    return Trees.call(
        Library.NAME_INSTANCE, module.span(), new Expr.Position(name.span()), name, body);
  }

  /**
   * The name for {@code root[i].f <- e}, which is {@code root_3_f}. A plain variable is numbered by
   * the iterations of the loops around it.
   */
  static Expr nameOf(Identifier root, List<SuffixContext> path, Scope scope) {
    Span span = root.span();
    Expr name = new Expr.StringLiteral(root.text(), span);
    for (Variable counter : path.isEmpty() ? scope.loopCounters() : List.<Variable>of()) {
      counter.namesInstances = true;
      name = Trees.call(Library.INDEXED_NAME, span, name, Trees.variable(counter.at(span)));
    }
    for (SuffixContext step : path) {
      if (step.DOT() != null) {
        name =
            Trees.call(
                Library.STRING_CONCAT,
                span,
                name,
                new Expr.StringLiteral("_" + step.stop.getText(), span));
      } else if (step.LBRACKET() != null) {
        name =
            Trees.call(
                Library.INDEXED_NAME, span, name, Expressions.lower(step.expression(0), scope));
      }
    }
    return name;
  }

  /** The name for {@code pattern <- e}, which has none unless it is one variable. */
  static Expr nameOf(Pattern pattern, Scope scope) {
    if (pattern instanceof Pattern.Variable variable) {
      return nameOf(
          new Identifier(variable.name().text().replace("'", ""), pattern.span()),
          List.of(),
          scope);
    }
    return new Expr.StringLiteral(ANONYMOUS, pattern.span());
  }

  /** {@code Ifc x();} declares a variable, and {@code mk#(p) name(args, x);} binds it. */
  static void oldStyle(
      InstantiationContext statement, List<AttributesContext> attributes, Block block) {
    Identifier name = Nodes.identifier(statement.name);
    if (statement.module == null) {
      TypeExpr type =
          statement.LET() != null
              ? null
              : Types.named(statement.upperName(), statement.typeArguments());
      Attributes.check(attributes, AttributePlace.INSTANCE);
      Declarations.variable(name, type, statement.dimension(), null, List.of(), block);
      return;
    }
    List<ArgumentContext> arguments = new ArrayList<>();
    for (ArgumentsContext group : statement.arguments()) {
      arguments.addAll(group.argument());
    }
    ArgumentContext result = null;
    for (ArgumentContext argument :
        statement.arguments(statement.arguments().size() - 1).argument()) {
      result = argument.getChildCount() == 1 ? argument : result;
    }
    if (result == null && declaresTypeVariable(statement)) {
      Declarations.variable(
          name,
          new TypeExpr.Variable(statement.module.getText(), Nodes.span(statement.module)),
          List.of(),
          null,
          List.of(),
          block);
      return;
    }
    arguments.remove(result);
    Expr function = Expressions.variable(statement.UPPER(), statement.module, block.scope);
    Expr module = Expressions.call(function, arguments, block.scope, Nodes.span(statement));
    Expr instance =
        statement.dimension().isEmpty()
            ? nameOf(name, List.of(), block.scope)
            : new Expr.StringLiteral(name.text(), name.span());
    for (Expr index : ArrayValues.sizes(statement.dimension(), block.scope)) {
      instance = Trees.call(Library.INDEXED_NAME, name.span(), instance, index);
    }
    if (result == null) {
      block.add(new Statement.Run(named(instance, module, attributes)));
      return;
    }
    TermContext target = Expressions.loneTerm(result.expression());
    if (target == null) {
      throw SyntaxFault.NOT_ASSIGNABLE.error(Nodes.span(result));
    }
    Assignments.bind(target, instance, module, attributes, block);
  }

  /** {@code t x();} declares {@code x} only if the next statement is an instance that binds it. */
  private static boolean declaresTypeVariable(InstantiationContext statement) {
    ParserRuleContext whole = statement.getParent().getParent();
    List<ParseTree> siblings = whole.getParent().children;
    int next = siblings.indexOf(whole) + 1;
    if (next == siblings.size() || !(siblings.get(next) instanceof StatementContext following)) {
      return false;
    }
    PlainStatementContext plain = following.plainStatement();
    if (statement.HASH() != null || plain == null || plain.instantiation() == null) {
      return false;
    }
    for (ArgumentsContext group : plain.instantiation().arguments()) {
      for (ArgumentContext argument : group.argument()) {
        if (argument.getText().equals(statement.name.getText())) {
          return true;
        }
      }
    }
    return false;
  }
}
