package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.FunctionHeaderContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ModuleHeaderContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ParameterContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ParametersContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TypeContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the headers of functions, methods and modules. */
final class Headers {
  private Headers() {}

  static Identifier name(FunctionHeaderContext header) {
    return Nodes.identifier(header.typedName().LOWER());
  }

  static @Nullable TypeExpr result(FunctionHeaderContext header) {
    TypeContext type = header.typedName().type();
    return type == null ? null : Types.type(type);
  }

  private static TypeExpr requiredResult(FunctionHeaderContext header) {
    TypeExpr result = result(header);
    if (result == null) {
      throw SyntaxFault.TYPE_REQUIRED.error(name(header).span(), name(header).text());
    }
    return result;
  }

  private static List<ParameterContext> listed(@Nullable ParametersContext parameters) {
    return parameters == null ? List.of() : parameters.parameter();
  }

  /** The type that a header stands for where a type is expected. */
  static TypeExpr functionType(FunctionHeaderContext header) {
    if (header.provisos() != null) {
      throw Nodes.unexpected(header.provisos().start, "no provisos in a function's type");
    }
    TypeExpr type = requiredResult(header);
    List<ParameterContext> parameters = listed(header.parameters());
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = new TypeExpr.Function(type(parameters.get(i)), type, Nodes.span(header));
    }
    return type;
  }

  /** The type of a parameter that certainly has one, so that a lone name is a type variable. */
  private static TypeExpr type(ParameterContext parameter) {
    if (parameter.functionHeader() != null) {
      return functionType(parameter.functionHeader());
    }
    return Types.array(Types.closed(parameter.closedType()), parameter.dimension().size());
  }

  private static Parameter parameter(ParameterContext parameter, AttributePlace place) {
    List<Attribute> attributes = Attributes.check(parameter.attributes(), place);
    boolean keyword = parameter.PARAMETER() != null;
    if (keyword && place != AttributePlace.MODULE_PARAMETER) {
      throw Nodes.unexpected(parameter.PARAMETER().getSymbol(), "a type");
    } else if (!keyword && Attribute.find(attributes, "parameter") != null) {
      throw SyntaxFault.ATTRIBUTE_UNKNOWN.error(
          Nodes.span(parameter), "parameter", "a port argument");
    }
    if (parameter.LOWER() != null) {
      return new Parameter(
          Nodes.identifier(parameter.LOWER()), type(parameter), keyword, attributes);
    } else if (parameter.functionHeader() != null) {
      FunctionHeaderContext header = parameter.functionHeader();
      return new Parameter(
          name(header), result(header) == null ? null : type(parameter), keyword, attributes);
    } else if (type(parameter) instanceof TypeExpr.Variable name) {
      return new Parameter(new Identifier(name.name(), name.span()), null, keyword, attributes);
    }
    throw SyntaxFault.SYNTAX.error(
        Nodes.span(parameter), "expected a parameter name after this type");
  }

  /** The parameters of a function or method, in which any type may be left out. */
  static List<Parameter> parameters(
      FunctionHeaderContext header, AttributePlace place, SyntaxFault duplicate) {
    List<Parameter> parameters = new ArrayList<>();
    for (ParameterContext parameter : listed(header.parameters())) {
      parameters.add(parameter(parameter, place));
    }
    return distinct(parameters, name(header), duplicate);
  }

  private static List<Parameter> distinct(
      List<Parameter> parameters, Identifier owner, SyntaxFault duplicate) {
    Set<String> names = new HashSet<>();
    for (Parameter parameter : parameters) {
      Identifier name = parameter.name();
      if (!names.add(name.text()) && !name.text().equals("_")) {
        throw duplicate.error(name.span(), owner.text(), name.text());
      }
    }
    return List.copyOf(parameters);
  }

  static void requireTypes(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      if (parameter.type() == null) {
        throw SyntaxFault.TYPE_REQUIRED.error(parameter.name().span(), parameter.name().text());
      }
    }
  }

  /** A header with no body, in which every type must be given. */
  static Prototype prototype(
      FunctionHeaderContext header, List<Parameter> parameters, List<Attribute> attributes) {
    requireTypes(parameters);
    return new Prototype(
        name(header),
        parameters,
        requiredResult(header),
        Types.provisos(header.provisos()),
        attributes);
  }

  /** The header of an imported function, whose parameters need no names. */
  static Prototype imported(FunctionHeaderContext header) {
    List<Parameter> parameters = new ArrayList<>();
    for (ParameterContext parameter : listed(header.parameters())) {
      boolean named = parameter.LOWER() != null || parameter.functionHeader() != null;
      Identifier number =
          Trees.temporary(String.valueOf(parameters.size() + 1), Nodes.span(parameter));
      parameters.add(
          named
              ? parameter(parameter, AttributePlace.FUNCTION_PARAMETER)
              : new Parameter(number, type(parameter), false, List.of()));
    }
    return prototype(header, List.copyOf(parameters), List.of());
  }

  /** A module's header. Of the arguments in its last parentheses, the last is its interface. */
  static Prototype module(ModuleHeaderContext header, List<Attribute> attributes) {
    Identifier name = Nodes.identifier(header.LOWER());
    Span span = name.span();
    List<ParameterContext> written = new ArrayList<>();
    for (ParametersContext group : header.parameters()) {
      written.addAll(group.parameter());
    }
    TypeExpr provided = Types.prelude(Library.EMPTY, span);
    if (!header.parameters(header.parameters().size() - 1).parameter().isEmpty()) {
      ParameterContext last = written.remove(written.size() - 1);
      Attributes.none(
          last.attributes(), SyntaxFault.ATTRIBUTE_ON_INTERFACE_ARGUMENT, "a module's interface");
      provided = type(last);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (ParameterContext parameter : written) {
      parameters.add(parameter(parameter, AttributePlace.MODULE_PARAMETER));
    }
    requireTypes(parameters);
    List<Proviso> provisos = new ArrayList<>();
    TypeExpr monad =
        header.type() != null
            ? Types.type(header.type())
            : new TypeExpr.Variable(Library.MODULE_MONAD, span);
    if (header.type() == null) {
      provisos.add(Types.isModule(span));
    }
    provisos.addAll(Types.provisos(header.provisos()));
    return new Prototype(
        name,
        distinct(parameters, name, SyntaxFault.DUPLICATE_PARAMETER),
        instanceOf(monad, provided),
        List.copyOf(provisos),
        attributes);
  }

  private static TypeExpr instanceOf(TypeExpr monad, TypeExpr provided) {
    if (!(monad instanceof TypeExpr.Apply partial)) {
      return Types.apply(monad, provided);
    }
    List<TypeExpr> arguments = new ArrayList<>(partial.arguments());
    arguments.add(provided);
    return new TypeExpr.Apply(partial.head(), List.copyOf(arguments), partial.span());
  }

  /** The interface type in the result of {@link #module}. */
  static TypeExpr providedInterface(Prototype module) {
    List<TypeExpr> arguments = ((TypeExpr.Apply) module.result()).arguments();
    return arguments.get(arguments.size() - 1);
  }
}
