package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FunctionDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FunctionHeaderContext;
import dev.gavel.frontend.bsv.parse.BsvParser.MethodDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ModuleDefinitionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SubinterfaceDefinitionContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the definitions of functions, modules, methods and sub-interfaces. */
final class Definitions {
  private Definitions() {}

  /** A function, which is declared in {@code scope} unless it is {@code global}. */
  static Binding function(
      FunctionDefinitionContext function,
      List<AttributesContext> attributes,
      Scope scope,
      boolean global) {
    List<Attribute> checked =
        Attributes.check(
            attributes, global ? AttributePlace.FUNCTION : AttributePlace.LOCAL_FUNCTION);
    FunctionHeaderContext header = function.functionHeader();
    Identifier name = Headers.name(header);
    Nodes.checkEndLabel(function.endLabel(), name.text());
    List<Parameter> parameters =
        Headers.parameters(
            header, AttributePlace.FUNCTION_PARAMETER, SyntaxFault.DUPLICATE_PARAMETER);
    TypeExpr result = Headers.result(header);
    Identifier bound = global ? name : scope.define(name, null);
    Scope inner = enter(parameters, scope);
    Expr body =
        function.expression() != null
            ? Expressions.lower(function.expression(), inner)
            : body(name, Block.Kind.EXPRESSION, function.statement(), inner);
    return Types.withImpliedProviso(
        new Binding(bound, parameters, result, Types.provisos(header.provisos()), body, checked));
  }

  static Scope enter(List<Parameter> parameters, Scope outer) {
    Scope scope = outer.closure();
    for (Parameter parameter : parameters) {
      scope.define(parameter.name(), parameter.type());
    }
    return scope;
  }

  private static Expr body(
      Identifier name, Block.Kind kind, List<StatementContext> statements, Scope scope) {
    scope.reserve(name);
    Block block = Block.body(new Block.Owner(kind, name.text(), null), scope, name.span());
    if (kind != Block.Kind.EXPRESSION) {
      block.scope.reserve(name);
    }
    Statements.lowerAll(statements, block, true);
    return block.finish();
  }

  /** The body of a method that is declared to be an action is that action's steps. */
  private static Block.Kind methodKind(@Nullable TypeExpr result) {
    if (Types.hasHead(result, Library.ACTION)) {
      return Block.Kind.ACTION;
    }
    return Types.hasHead(result, Library.ACTION_VALUE)
        ? Block.Kind.ACTION_VALUE
        : Block.Kind.EXPRESSION;
  }

  /** A module, which is declared in {@code scope} unless it is {@code global}. */
  static Binding module(
      ModuleDefinitionContext module,
      List<AttributesContext> attributes,
      Scope scope,
      boolean global) {
    List<Attribute> own = new ArrayList<>();
    List<Attribute> scheduling = new ArrayList<>();
    for (Attribute attribute :
        Attributes.check(
            attributes, global ? AttributePlace.MODULE : AttributePlace.LOCAL_MODULE)) {
      (AttributePlace.isScheduling(attribute.name()) ? scheduling : own).add(attribute);
    }
    Prototype header = Headers.module(module.moduleHeader(), List.copyOf(own));
    Identifier name = header.name();
    Nodes.checkEndLabel(module.endLabel(), name.text());
    ClockAttributes.check(header);
    Identifier bound = global ? name : scope.define(name, null);
    Expr body =
        Bodies.lower(
            moduleOwner(header),
            module.statement(),
            enter(header.parameters(), scope),
            name.span());
    return bind(bound, header, Attributes.around(Library.INSTANCE_ATTRIBUTE, scheduling, body));
  }

  static Block.Owner moduleOwner(Prototype header) {
    return new Block.Owner(Block.Kind.MODULE, null, Types.head(Headers.providedInterface(header)));
  }

  static Binding bind(Identifier name, Prototype header, Expr body) {
    return new Binding(
        name, header.parameters(), header.result(), header.provisos(), body, header.attributes());
  }

  static Expr.Member method(
      MethodDefinitionContext method, List<AttributesContext> attributes, Scope outer) {
    List<Attribute> checked = Attributes.check(attributes, AttributePlace.METHOD_DEFINITION);
    FunctionHeaderContext header = method.functionHeader();
    Identifier name = Headers.name(header);
    Nodes.checkEndLabel(method.endLabel(), name.text());
    List<Parameter> parameters =
        Headers.parameters(
            header, AttributePlace.FUNCTION_PARAMETER, SyntaxFault.DUPLICATE_METHOD_PARAMETER);
    TypeExpr result = Headers.result(header);
    Scope guarded = outer.closure();
    List<Guard> guards =
        method.condition == null ? List.of() : Conditions.guards(method.condition, guarded);
    Scope scope = enter(parameters, guarded);
    Expr body =
        method.value != null
            ? Expressions.lower(method.value, scope)
            : body(name, methodKind(result), method.statement(), scope);
    return new Expr.Member(
        new Binding(name, parameters, result, Types.provisos(header.provisos()), body, checked),
        guards);
  }

  static Expr.Member subinterface(
      SubinterfaceDefinitionContext definition, List<AttributesContext> attributes, Scope scope) {
    Attributes.none(
        attributes, SyntaxFault.ATTRIBUTE_MISPLACED, "the definition of a sub-interface");
    Identifier name = Nodes.identifier(definition.LOWER());
    Nodes.checkEndLabel(definition.endLabel(), name.text());
    Expr value;
    if (definition.expression() != null) {
      value = Expressions.lower(definition.expression(), scope);
    } else {
      // The type is only a name, often without its arguments: the member's declaration gives those.
      Block.Owner owner =
          new Block.Owner(
              Block.Kind.INTERFACE, null, Types.head(Types.plain(definition.plainType())));
      value = Bodies.lower(owner, definition.statement(), scope.closure(), name.span());
    }
    return new Expr.Member(Binding.value(name, null, value), List.of());
  }
}
