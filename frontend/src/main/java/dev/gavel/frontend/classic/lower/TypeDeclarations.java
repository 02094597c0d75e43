package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.DataContext;
import dev.gavel.frontend.classic.parse.ClassicParser.DefinitionsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.DependencyContext;
import dev.gavel.frontend.classic.parse.ClassicParser.DerivingContext;
import dev.gavel.frontend.classic.parse.ClassicParser.FieldTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.FieldTypesContext;
import dev.gavel.frontend.classic.parse.ClassicParser.MemberContext;
import dev.gavel.frontend.classic.parse.ClassicParser.StructureContext;
import dev.gavel.frontend.classic.parse.ClassicParser.SummandContext;
import dev.gavel.frontend.classic.parse.ClassicParser.SynonymContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeApplicationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeAtomContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TypeclassContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.syntax.TypeParameter;
import dev.gavel.ir.diag.SyntaxFault;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Lowers the declarations of types and classes into a list. */
final class TypeDeclarations {
  private record Head(Identifier name, List<TypeParameter> parameters) {}

  private final List<Declaration> declarations;

  TypeDeclarations(List<Declaration> declarations) {
    this.declarations = declarations;
  }

  /** {@code Name a b} or {@code (Name :: kind) a b}. */
  private Head head(TypeApplicationContext head) {
    List<TypeAtomContext> atoms = head.typeAtom();
    TypeAtomContext first = atoms.get(0);
    ParserRuleContext written = first.kind() != null ? first.type(0) : first;
    if (written.start != written.stop || written.start.getType() != ClassicParser.UPPER) {
      throw Nodes.unexpected(written.start, "a capitalized name");
    }
    Identifier name = Nodes.binder(written.start);
    if (first.kind() != null) {
      declarations.add(new Declaration.KindSignature(name, Types.kind(first.kind())));
    }
    List<TypeParameter> parameters = new ArrayList<>();
    for (TypeAtomContext atom : atoms.subList(1, atoms.size())) {
      if (atom.LOWER() == null) {
        throw Nodes.unexpected(atom.start, "a type variable");
      }
      parameters.add(new TypeParameter(Nodes.binder(atom.start), TypeParameter.Sort.INFERRED));
    }
    return new Head(name, List.copyOf(parameters));
  }

  void synonym(SynonymContext synonym) {
    Head head = head(synonym.typeApplication());
    declarations.add(
        new Declaration.Synonym(head.name(), head.parameters(), Types.type(synonym.type())));
  }

  void data(DataContext data) {
    Head head = head(data.typeApplication());
    List<Name> deriving = deriving(data.deriving());
    List<Declaration.Variant> variants = new ArrayList<>();
    Set<String> names = new HashSet<>();
    boolean isEnum = true;
    for (SummandContext summand : data.summand()) {
      Identifier tag = Nodes.binder(summand.start);
      Trees.checkDistinct(names, tag, head.name());
      TypeExpr payload = payload(summand, tag, head, deriving);
      isEnum &= payload == null;
      variants.add(new Declaration.Variant(tag, payload, BigInteger.valueOf(variants.size())));
    }
    declarations.add(
        new Declaration.Union(
            head.name(), head.parameters(), List.copyOf(variants), deriving, isEnum, false));
  }

  /** Named fields, or several positional ones, make a struct of their own. */
  private @Nullable TypeExpr payload(
      SummandContext summand, Identifier tag, Head head, List<Name> deriving) {
    List<Declaration.Field> fields = new ArrayList<>();
    for (TypeAtomContext atom : summand.typeAtom()) {
      fields.add(
          new Declaration.Field(
              new Identifier("_" + (fields.size() + 1), Nodes.span(atom)), Types.atom(atom)));
    }
    if (summand.fieldTypes() != null) {
      fields.addAll(fields(summand.fieldTypes(), tag));
    } else if (fields.size() < 2) {
      return fields.isEmpty() ? null : fields.get(0).type();
    }
    List<TypeExpr> types = new ArrayList<>();
    for (Declaration.Field field : fields) {
      types.add(field.type());
      for (Proviso proviso : field.provisos()) {
        types.addAll(proviso.arguments());
      }
    }
    Identifier name = new Identifier(head.name().text() + "$" + tag.text(), tag.span());
    Declaration.Struct struct =
        new Declaration.Struct(
            name, Trees.mentioned(head.parameters(), types), List.copyOf(fields), deriving, true);
    declarations.add(struct);
    return Trees.typeOf(struct);
  }

  void structure(StructureContext structure) {
    Head head = head(structure.typeApplication());
    List<Declaration.Field> fields = fields(structure.fieldTypes(), head.name());
    List<Name> deriving = deriving(structure.deriving());
    if (structure.STRUCT() != null) {
      declarations.add(
          new Declaration.Struct(head.name(), head.parameters(), fields, deriving, false));
      return;
    }
    List<Prototype> members = new ArrayList<>();
    for (FieldTypeContext field : structure.fieldTypes().fieldType()) {
      members.add(method(fields.get(members.size()), Pragmas.ofInterface(field.pragma())));
    }
    declarations.add(
        new Declaration.Interface(
            head.name(),
            head.parameters(),
            List.copyOf(members),
            Pragmas.ofInterface(structure.pragma()),
            deriving));
  }

  private static List<Declaration.Field> fields(FieldTypesContext written, Identifier owner) {
    List<Declaration.Field> fields = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (FieldTypeContext field : written.fieldType()) {
      Identifier name = Nodes.binder(field.start);
      Trees.checkDistinct(names, name, owner);
      Types.Signature signature = Types.signature(field.qualifiedType());
      fields.add(new Declaration.Field(name, signature.type(), signature.provisos()));
    }
    return List.copyOf(fields);
  }

  /** A method's arguments are numbered, unless a pragma names them. */
  private static Prototype method(Declaration.Field field, List<Attribute> pragmas) {
    List<Attribute> attributes = new ArrayList<>(pragmas);
    Attribute named = Attribute.find(pragmas, Pragmas.ARGUMENT_NAMES);
    attributes.remove(named);
    List<String> names = named == null ? List.of() : named.values();
    List<Parameter> parameters = new ArrayList<>();
    TypeExpr result = field.type();
    while (result instanceof TypeExpr.Function function) {
      int index = parameters.size();
      String name = index < names.size() ? names.get(index) : String.valueOf(index + 1);
      parameters.add(
          new Parameter(
              new Identifier(name, function.span()), function.parameter(), false, List.of()));
      result = function.result();
    }
    if (named != null && names.size() > parameters.size()) {
      throw SyntaxFault.SURPLUS_ARGUMENT_NAMES.error(
          named.span(), names.size(), field.name().text(), parameters.size());
    }
    return new Prototype(
        field.name(), List.copyOf(parameters), result, field.provisos(), List.copyOf(attributes));
  }

  private static List<Name> deriving(@Nullable DerivingContext deriving) {
    List<Name> classes = new ArrayList<>();
    for (TerminalNode name : deriving == null ? List.<TerminalNode>of() : deriving.UPPER()) {
      classes.add(Nodes.name(name.getSymbol()));
    }
    return List.copyOf(classes);
  }

  void typeclass(TypeclassContext typeclass, Scope scope) {
    List<TypeContext> parts = typeclass.qualifiedType().type();
    TypeContext written = parts.get(parts.size() - 1);
    if (written.ARROW() != null) {
      throw Nodes.unexpected(written.ARROW().getSymbol(), "`where`");
    }
    Head head = head(written.typeApplication());
    List<Declaration.Dependency> dependencies = new ArrayList<>();
    for (DependencyContext dependency : typeclass.dependency()) {
      dependencies.add(
          new Declaration.Dependency(binders(dependency.from), binders(dependency.to)));
    }
    List<Prototype> members = new ArrayList<>();
    List<Binding> defaults = new ArrayList<>();
    Set<String> names = new HashSet<>();
    DefinitionsContext body = typeclass.definitions();
    for (Definition member :
        body == null
            ? List.<Definition>of()
            : Definition.group(body, Definition.Place.CLASS, scope)) {
      Types.Signature signature = member.signature();
      if (signature == null) {
        throw SyntaxFault.SYNTAX.error(
            member.name().span(),
            "expected the type of `" + member.name().text() + "` just before its default");
      }
      Trees.checkDistinct(names, member.name(), head.name());
      members.add(
          new Prototype(
              member.name(), List.of(), signature.type(), signature.provisos(), List.of()));
      if (member.hasClauses()) {
        defaults.add(member.lower(scope));
      }
    }
    Declaration.Coherence coherence =
        typeclass.COHERENT() != null
            ? Declaration.Coherence.COHERENT
            : typeclass.INCOHERENT() != null
                ? Declaration.Coherence.INCOHERENT
                : Declaration.Coherence.DEFAULT;
    declarations.add(
        new Declaration.Typeclass(
            head.name(),
            head.parameters(),
            Types.context(typeclass.qualifiedType()),
            List.copyOf(dependencies),
            List.copyOf(members),
            List.copyOf(defaults),
            coherence));
    for (MemberContext member : body == null ? List.<MemberContext>of() : body.member()) {
      if (member.TYPE() != null) {
        associatedType(member, head.name());
      }
    }
  }

  private void associatedType(MemberContext member, Identifier owner) {
    Head head = head(member.typeApplication());
    if (!(Types.type(member.type()) instanceof TypeExpr.Variable result)) {
      throw Nodes.unexpected(member.type().start, "a parameter of the class");
    }
    declarations.add(
        new Declaration.AssociatedType(
            head.name(), head.parameters(), new Identifier(result.name(), result.span()), owner));
  }

  private static List<Identifier> binders(List<Token> tokens) {
    List<Identifier> names = new ArrayList<>();
    for (Token token : tokens) {
      names.add(Nodes.binder(token));
    }
    return List.copyOf(names);
  }
}
