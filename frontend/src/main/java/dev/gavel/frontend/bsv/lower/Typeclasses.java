package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.DeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DeclaratorContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DependenciesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.DependencyContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InstanceContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeVariablesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeclassContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeclassMemberContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Lowers classes and their instances. */
final class Typeclasses {
  private Typeclasses() {}

  /** The class, followed by its associated types. */
  static List<Declaration> typeclass(TypeclassContext typeclass, Scope scope) {
    Identifier name = Nodes.identifier(typeclass.UPPER());
    Nodes.checkEndLabel(typeclass.endLabel(), name.text());
    List<Prototype> members = new ArrayList<>();
    List<Binding> defaults = new ArrayList<>();
    List<Declaration> declarations = new ArrayList<>();
    for (TypeclassMemberContext member : typeclass.typeclassMember()) {
      if (member.TYPE() == null) {
        member(member, members, defaults, scope);
      } else {
        declarations.add(
            new Declaration.AssociatedType(
                Nodes.identifier(member.UPPER()),
                Types.parameters(member.typeFormals()),
                Nodes.identifier(member.LOWER()),
                name));
      }
    }
    Set<String> names = new HashSet<>();
    for (Prototype member : members) {
      Trees.checkDistinct(names, member.name(), name);
    }
    declarations.add(
        0,
        new Declaration.Typeclass(
            name,
            Types.parameters(typeclass.typeFormals()),
            Types.provisos(typeclass.provisos()),
            dependencies(typeclass.dependencies()),
            List.copyOf(members),
            List.copyOf(defaults),
            coherence(typeclass.coherence)));
    return declarations;
  }

  private static void member(
      TypeclassMemberContext member, List<Prototype> members, List<Binding> defaults, Scope scope) {
    Attributes.none(member.attributes(), SyntaxFault.ATTRIBUTE_MISPLACED, "a member of a class");
    if (member.functionHeader() != null) {
      List<Parameter> parameters =
          Headers.parameters(
              member.functionHeader(),
              AttributePlace.FUNCTION_PARAMETER,
              SyntaxFault.DUPLICATE_PARAMETER);
      members.add(Headers.prototype(member.functionHeader(), parameters, List.of()));
    } else if (member.moduleHeader() != null) {
      members.add(Headers.module(member.moduleHeader(), List.of()));
    } else if (member.declaration() != null) {
      DeclarationContext declaration = member.declaration();
      if (declaration.tupleTarget() != null) {
        throw Nodes.unexpected(declaration.tupleTarget().start, "a name");
      }
      for (DeclaratorContext declarator : declaration.declarator()) {
        TypeExpr type = Types.array(Types.declared(declaration), declarator.dimension().size());
        Identifier name = Nodes.identifier(declarator.LOWER());
        members.add(new Prototype(name, List.of(), type, List.of(), List.of()));
        if (declarator.initializer() != null) {
          defaults.add(
              Binding.value(
                  name,
                  type,
                  GlobalValues.value(
                      name, declarator.dimension(), declarator.initializer(), scope)));
        }
      }
    } else {
      Binding definition =
          member.functionDefinition() != null
              ? Definitions.function(member.functionDefinition(), List.of(), scope, true)
              : Definitions.module(member.moduleDefinition(), List.of(), scope, true);
      defaults.add(definition);
      members.add(GlobalValues.requireTypes(definition));
    }
  }

  private static Declaration.Coherence coherence(@Nullable Token word) {
    if (word == null) {
      return Declaration.Coherence.DEFAULT;
    }
    return switch (word.getText()) {
      case "coherent" -> Declaration.Coherence.COHERENT;
      case "incoherent" -> Declaration.Coherence.INCOHERENT;
      default -> throw Nodes.unexpected(word, "a capitalized name");
    };
  }

  private static List<Declaration.Dependency> dependencies(@Nullable DependenciesContext clause) {
    List<Declaration.Dependency> dependencies = new ArrayList<>();
    if (clause != null) {
      Nodes.expectWord(clause.start, "dependencies");
      for (DependencyContext dependency : clause.dependency()) {
        Nodes.expectWord(dependency.LOWER().getSymbol(), "determines");
        dependencies.add(
            new Declaration.Dependency(
                names(dependency.typeVariables(0)), names(dependency.typeVariables(1))));
      }
    }
    return List.copyOf(dependencies);
  }

  private static List<Identifier> names(TypeVariablesContext variables) {
    List<Identifier> names = new ArrayList<>();
    for (TerminalNode name : variables.LOWER()) {
      names.add(Nodes.identifier(name));
    }
    return List.copyOf(names);
  }

  static Declaration instance(InstanceContext instance, Scope scope) {
    Proviso head = Types.proviso(instance.proviso());
    Nodes.checkEndLabel(instance.endLabel(), head.typeclass().text());
    GlobalValues values = new GlobalValues(scope, true);
    List<Binding> members = new ArrayList<>();
    for (StatementContext statement : instance.statement()) {
      if (statement.plainStatement() == null) {
        throw SyntaxFault.STATEMENT_MISPLACED.error(
            Nodes.span(statement), "this statement", "an instance");
      }
      members.addAll(values.lower(statement.plainStatement(), statement.attributes()));
    }
    members.addAll(values.undefined());
    return new Declaration.Instance(
        head, Types.provisos(instance.provisos()), List.copyOf(members));
  }
}
