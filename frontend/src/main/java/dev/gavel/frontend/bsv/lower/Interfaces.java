package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.AttributesContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FunctionHeaderContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InterfaceDeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.InterfaceMemberContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers interface declarations. */
final class Interfaces {
  private Interfaces() {}

  static Declaration lower(
      InterfaceDeclarationContext declaration, List<AttributesContext> attributes) {
    List<Attribute> checked = Attributes.check(attributes, AttributePlace.INTERFACE);
    Identifier name = Nodes.identifier(declaration.UPPER());
    Nodes.checkEndLabel(declaration.endLabel(), name.text());
    List<Prototype> members = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (InterfaceMemberContext member : declaration.interfaceMember()) {
      Prototype prototype = member.METHOD() != null ? method(member) : subinterface(member);
      Trees.checkDistinct(names, prototype.name(), name);
      members.add(prototype);
    }
    return new Declaration.Interface(
        name, Types.parameters(declaration.typeFormals()), List.copyOf(members), checked);
  }

  private static Prototype method(InterfaceMemberContext member) {
    List<Attribute> attributes = Attributes.check(member.attributes(), AttributePlace.METHOD);
    FunctionHeaderContext header = member.functionHeader();
    List<Parameter> parameters =
        Headers.parameters(
            header, AttributePlace.METHOD_PARAMETER, SyntaxFault.DUPLICATE_METHOD_PARAMETER);
    Set<String> ports = new HashSet<>();
    for (Parameter parameter : parameters) {
      Attribute renamed = Attribute.find(parameter.attributes(), "port");
      String port = renamed != null ? renamed.value() : parameter.name().text();
      if (!ports.add(port)) {
        throw SyntaxFault.DUPLICATE_METHOD_PARAMETER.error(
            parameter.name().span(), Headers.name(header).text(), port);
      }
    }
    return Headers.prototype(header, parameters, attributes);
  }

  private static Prototype subinterface(InterfaceMemberContext member) {
    List<Attribute> attributes = Attributes.check(member.attributes(), AttributePlace.SUBINTERFACE);
    return new Prototype(
        Nodes.identifier(member.LOWER()),
        List.of(),
        Types.array(Types.closed(member.closedType()), member.dimension().size()),
        List.of(),
        attributes);
  }
}
