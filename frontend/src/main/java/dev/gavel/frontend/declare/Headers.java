package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies what a declaration says besides its types from the syntax tree into symbols. */
final class Headers {
  private Headers() {}

  static List<Pragma> pragmas(List<Attribute> attributes) {
    List<Pragma> pragmas = new ArrayList<>();
    for (Attribute attribute : attributes) {
      pragmas.add(new Pragma(attribute.name(), attribute.values(), attribute.span()));
    }
    return List.copyOf(pragmas);
  }

  static List<ParameterDecl> parameters(List<Parameter> parameters) {
    List<ParameterDecl> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      Identifier name = parameter.name();
      declared.add(
          new ParameterDecl(
              name.text(),
              parameter.verilogParameter(),
              pragmas(parameter.attributes()),
              name.span()));
    }
    return List.copyOf(declared);
  }

  /** Brings variables into scope under their own names. */
  static Map<String, Type> inScope(List<Type.Var> variables) {
    Map<String, Type> inScope = new HashMap<>();
    for (Type.Var variable : variables) {
      inScope.put(variable.name(), variable);
    }
    return inScope;
  }
}
