package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser;
import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclaratorContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DimensionContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ExpressionStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InitializerContext;
import dev.gavel.frontend.bsv.parse.BsvParser.LetStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PlainStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.SimpleStatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TermContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the definitions of a package or an instance. They are not imperative: each name is given
 * one value, though its type may be declared by an earlier statement.
 */
final class GlobalValues {
  private record Declared(Identifier name, TypeExpr type, List<DimensionContext> dimensions) {}

  private final Scope scope;
  private final boolean inInstance;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Set<String> defined = new HashSet<>();

  GlobalValues(Scope scope, boolean inInstance) {
    this.scope = scope;
    this.inInstance = inInstance;
  }

  List<Binding> lower(PlainStatementContext statement, List<AttributesContext> attributes) {
    if (statement.functionDefinition() != null) {
      Binding function =
          Definitions.function(statement.functionDefinition(), attributes, scope, true);
      if (!inInstance) {
        requireTypes(function);
      }
      return List.of(function);
    } else if (statement.moduleDefinition() != null) {
      return List.of(Definitions.module(statement.moduleDefinition(), attributes, scope, true));
    }
    SimpleStatementContext simple = statement.simpleStatement();
    if (simple == null) {
      throw misplaced(statement);
    }
    Attributes.check(attributes, AttributePlace.VARIABLE);
    LetStatementContext let = simple.letStatement();
    if (simple.declaration() != null && simple.declaration().tupleTarget() == null) {
      return declaration(simple.declaration());
    } else if (simple.expressionStatement() != null) {
      return List.of(assignment(simple.expressionStatement()));
    } else if (let != null && !inInstance) {
      throw SyntaxFault.TOP_LEVEL_LET.error(Nodes.span(let));
    } else if (let != null
        && let.declarator().size() == 1
        && let.declarator(0).initializer() != null) {
      DeclaratorContext only = let.declarator(0);
      return List.of(
          define(Nodes.identifier(only.LOWER()), null, only.dimension(), only.initializer()));
    }
    throw misplaced(statement);
  }

  /** Definitions for what was declared but given no value; using one of them is an error. */
  List<Binding> undefined() {
    List<Binding> bindings = new ArrayList<>();
    for (Declared variable : declared.values()) {
      Identifier name = variable.name();
      if (!defined.contains(name.text())) {
        scope.diagnostics.warning(SyntaxFault.NEVER_DEFINED, name.span(), name.text());
        bindings.add(
            Binding.value(
                name,
                variable.type(),
                ArrayValues.initial(name, variable.dimensions(), null, scope)));
      }
    }
    return bindings;
  }

  /** The header of a definition that must state all its types. */
  static Prototype requireTypes(Binding binding) {
    TypeExpr result = binding.result();
    if (result == null) {
      throw SyntaxFault.TYPE_REQUIRED.error(binding.span(), binding.name().text());
    }
    Headers.requireTypes(binding.parameters());
    return new Prototype(
        binding.name(), binding.parameters(), result, binding.provisos(), List.of());
  }

  static Expr value(
      Identifier name,
      List<DimensionContext> dimensions,
      InitializerContext initializer,
      Scope scope) {
    if (initializer.BIND() != null) {
      throw SyntaxFault.BIND_MISPLACED.error(Nodes.span(initializer), "a top-level definition");
    }
    return ArrayValues.initial(name, dimensions, initializer, scope);
  }

  private List<Binding> declaration(DeclarationContext declaration) {
    TypeExpr element = Types.declared(declaration);
    List<Binding> bindings = new ArrayList<>();
    for (DeclaratorContext declarator : declaration.declarator()) {
      Identifier name = Nodes.identifier(declarator.LOWER());
      TypeExpr type = Types.array(element, declarator.dimension().size());
      declared.put(name.text(), new Declared(name, type, declarator.dimension()));
      if (declarator.initializer() != null) {
        bindings.add(define(name, type, declarator.dimension(), declarator.initializer()));
      }
    }
    return bindings;
  }

  private Binding assignment(ExpressionStatementContext statement) {
    TermContext target = statement.term();
    if (target == null
        || statement.initializer() == null
        || target.start.getType() != BsvParser.LOWER) {
      throw misplaced(statement);
    } else if (!target.suffix().isEmpty()) {
      boolean field = target.suffix(0).DOT() != null;
      throw (field ? SyntaxFault.TOP_LEVEL_FIELD_UPDATE : SyntaxFault.TOP_LEVEL_ELEMENT_UPDATE)
          .error(Nodes.span(target));
    }
    Identifier name = Nodes.identifier(target.start);
    Declared variable = declared.get(name.text());
    if (variable != null) {
      return define(name, variable.type(), variable.dimensions(), statement.initializer());
    } else if (!inInstance) {
      // Its declaration may be what failed.
      scope.diagnostics.stopIfFailed();
      throw SyntaxFault.ASSIGNMENT_UNDECLARED.error(name.span(), name.text());
    }
    return define(name, null, List.of(), statement.initializer());
  }

  private Binding define(
      Identifier name,
      @Nullable TypeExpr type,
      List<DimensionContext> dimensions,
      InitializerContext initializer) {
    defined.add(name.text());
    return Types.withImpliedProviso(
        Binding.value(name, type, value(name, dimensions, initializer, scope)));
  }

  private CompileError misplaced(ParserRuleContext statement) {
    return SyntaxFault.STATEMENT_MISPLACED.error(
        Nodes.span(statement),
        "this statement",
        inInstance ? "an instance" : "a package, outside any module or function");
  }
}
