package dev.gavel.frontend.declare;

import dev.gavel.frontend.resolve.KindChecker;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.syntax.TypeParameter;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Declares a package's synonyms, structs, unions, interfaces and classes. */
final class TypePass {
  private final PackageState state;
  private final Map<String, Declaration.Synonym> unexpanded = new LinkedHashMap<>();
  private final Set<String> expanding = new HashSet<>();

  private TypePass(PackageState state) {
    this.state = state;
  }

  static void run(PackageState state, Map<String, KindChecker.Pending> kinds) {
    TypePass pass = new TypePass(state);
    List<Declaration.OfType> declarations = state.declarations(Declaration.OfType.class);
    for (Declaration.OfType declaration : declarations) {
      pass.declareAbstractly(
          declaration, Objects.requireNonNull(kinds.get(declaration.name().text())));
    }
    try {
      while (!pass.unexpanded.isEmpty()) {
        pass.expand(pass.unexpanded.values().iterator().next());
      }
    } catch (CompileError error) {
      state.report(error);
      return;
    }
    for (Declaration.OfType declaration : declarations) {
      state.attempt(
          () -> state.own().types().put(declaration.name().text(), pass.complete(declaration)));
    }
    for (Declaration.AssociatedType associated :
        state.declarations(Declaration.AssociatedType.class)) {
      pass.checkDetermined((TypeDecl.Associated) state.declared(associated));
    }
    for (Declaration.Typeclass typeClass : state.declarations(Declaration.Typeclass.class)) {
      QualifiedName name = state.declared(typeClass).name();
      if (pass.inherits(name, name, new HashSet<>())) {
        state.diagnostics().error(DeclarationFault.SUPERCLASS_CYCLE, typeClass.span(), name.name());
      }
    }
  }

  /** Enters only the name and kind, which is all that other declarations need to refer to it. */
  private void declareAbstractly(Declaration.OfType declaration, KindChecker.Pending kind) {
    List<Type.Var> parameters = new ArrayList<>();
    for (int i = 0; i < declaration.parameters().size(); i++) {
      String parameter = declaration.parameters().get(i).name().text();
      parameters.add(TypeResolver.topLevelVariable(parameter, kind.parameters().get(i).toKind()));
    }
    QualifiedName name = state.qualify(declaration.name().text());
    TypeDecl declared =
        kind.isClass()
            ? new TypeDecl.TypeClass(
                name,
                parameters,
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                Declaration.Coherence.DEFAULT,
                declaration.span())
            : new TypeDecl.Primitive(name, parameters, kind.result().toKind(), declaration.span());
    if (declaration instanceof Declaration.AssociatedType associated) {
      Type.Var result =
          TypeResolver.topLevelVariable(associated.result().text(), kind.result().toKind());
      declared =
          new TypeDecl.Associated(
              name,
              parameters,
              result,
              state.qualify(associated.owner().text()),
              declaration.span());
    }
    state.own().types().put(name.name(), declared);
    if (declaration instanceof Declaration.Synonym synonym) {
      unexpanded.put(name.name(), synonym);
    }
  }

  private void expand(Declaration.Synonym synonym) {
    String name = synonym.name().text();
    if (!expanding.add(name)) {
      throw DeclarationFault.SYNONYM_CYCLE.error(synonym.span(), name);
    }
    expandSynonymsIn(synonym.type());
    TypeDecl header = state.declared(synonym);
    Type body =
        state.resolver().type(synonym.type(), null, Headers.inScope(header.parameters()), null);
    state
        .own()
        .types()
        .put(name, new TypeDecl.Synonym(header.name(), header.parameters(), body, header.span()));
    unexpanded.remove(name);
  }

  private void expandSynonymsIn(TypeExpr type) {
    if (type instanceof TypeExpr.Constructor constructor) {
      Declaration.Synonym used = unexpanded.get(constructor.name().text());
      if (used != null && state.declared(used).equals(state.scope().findType(constructor.name()))) {
        expand(used);
      }
    } else if (type instanceof TypeExpr.Apply apply) {
      expandSynonymsIn(apply.head());
      for (TypeExpr argument : apply.arguments()) {
        expandSynonymsIn(argument);
      }
    } else if (type instanceof TypeExpr.Function function) {
      expandSynonymsIn(function.parameter());
      expandSynonymsIn(function.result());
    }
  }

  private TypeDecl complete(Declaration.OfType declaration) {
    TypeDecl header = state.declared(declaration);
    if (declaration instanceof Declaration.Union union) {
      return union(union, header);
    }
    if (declaration instanceof Declaration.Struct struct) {
      List<Prototype> members = new ArrayList<>();
      for (Declaration.Field field : struct.fields()) {
        members.add(
            new Prototype(field.name(), List.of(), field.type(), field.provisos(), List.of()));
      }
      return struct(header, members, false, List.of());
    }
    if (declaration instanceof Declaration.Interface anInterface) {
      return struct(header, anInterface.members(), true, anInterface.attributes());
    }
    return declaration instanceof Declaration.Typeclass typeClass
        ? typeClass(typeClass, header)
        : header;
  }

  private TypeDecl union(Declaration.Union union, TypeDecl header) {
    UniqueNames names = new UniqueNames(state.diagnostics());
    Map<String, Type> inScope = Headers.inScope(header.parameters());
    List<ConstructorDecl> constructors = new ArrayList<>();
    for (Declaration.Variant variant : union.variants()) {
      Identifier name = variant.name();
      names.add(name);
      Type payload =
          variant.payload() == null
              ? PreludeTypes.VOID
              : state.resolver().type(variant.payload(), Kind.Base.VALUE, inScope, null);
      constructors.add(
          new ConstructorDecl(
              name.text(), constructors.size(), variant.encoding(), payload, name.span()));
      state.scope().declareMember(name.text(), header.name());
    }
    return new TypeDecl.Union(
        header.name(), header.parameters(), constructors, union.isEnum(), header.span());
  }

  private TypeDecl struct(
      TypeDecl header, List<Prototype> members, boolean isInterface, List<Attribute> attributes) {
    List<FieldDecl> fields = fields(header, members);
    for (FieldDecl field : fields) {
      state.scope().declareMember(field.name(), header.name());
    }
    return new TypeDecl.Struct(
        header.name(),
        header.parameters(),
        fields,
        isInterface,
        Headers.pragmas(attributes),
        header.span());
  }

  private List<FieldDecl> fields(TypeDecl owner, List<Prototype> members) {
    UniqueNames names = new UniqueNames(state.diagnostics());
    Map<String, Type> inScope = Headers.inScope(owner.parameters());
    List<FieldDecl> fields = new ArrayList<>();
    for (Prototype member : members) {
      names.add(member.name());
      Scheme scheme =
          state
              .resolver()
              .scheme(member.type(), member.provisos(), inScope, TypeResolver::topLevelVariable);
      fields.add(
          new FieldDecl(
              member.name().text(),
              fields.size(),
              scheme,
              Headers.parameters(member.parameters()),
              Headers.pragmas(member.attributes()),
              member.name().span()));
    }
    return fields;
  }

  private TypeDecl typeClass(Declaration.Typeclass typeClass, TypeDecl header) {
    Map<String, Type> inScope = Headers.inScope(header.parameters());
    List<Predicate> superclasses =
        state.resolver().resolve(List.of(), typeClass.superclasses(), inScope, null).provisos();
    List<TypeDecl.Dependency> dependencies = new ArrayList<>();
    for (Declaration.Dependency dependency : typeClass.dependencies()) {
      List<Integer> from = positions(typeClass, dependency.from());
      List<Integer> to = positions(typeClass, dependency.to());
      for (int i = 0; i < to.size(); i++) {
        if (from.contains(to.get(i))) {
          throw DeclarationFault.DEPENDENCY_OVERLAP.error(
              typeClass.span(), dependency.to().get(i).text(), header.name().name());
        }
      }
      for (int i = 0; i < header.parameters().size(); i++) {
        if (!from.contains(i) && !to.contains(i)) {
          throw DeclarationFault.DEPENDENCY_PARTIAL.error(
              typeClass.span(), header.name().name(), header.parameters().get(i));
        }
      }
      dependencies.add(new TypeDecl.Dependency(from, to));
    }
    Map<String, String> defaults = new LinkedHashMap<>();
    for (Binding binding : typeClass.defaults()) {
      String method = binding.name().text();
      defaults.put(method, "default " + method);
    }
    return new TypeDecl.TypeClass(
        header.name(),
        header.parameters(),
        superclasses,
        dependencies,
        fields(header, typeClass.members()),
        defaults,
        typeClass.coherence(),
        header.span());
  }

  private static List<Integer> positions(Declaration.Typeclass typeClass, List<Identifier> names) {
    if (names.isEmpty()) {
      throw DeclarationFault.DEPENDENCY_EMPTY.error(typeClass.span(), typeClass.name().text());
    }
    List<String> parameters = new ArrayList<>();
    for (TypeParameter parameter : typeClass.parameters()) {
      parameters.add(parameter.name().text());
    }
    List<Integer> positions = new ArrayList<>();
    for (Identifier name : names) {
      if (!parameters.contains(name.text())) {
        throw DeclarationFault.DEPENDENCY_UNKNOWN.error(
            name.span(), name.text(), typeClass.name().text());
      }
      positions.add(parameters.indexOf(name.text()));
    }
    return positions;
  }

  private void checkDetermined(TypeDecl.Associated associated) {
    TypeDecl.TypeClass owner = state.packages().typeClass(associated.owner());
    List<Integer> inputs = new ArrayList<>();
    for (Type.Var parameter : associated.parameters()) {
      inputs.add(owner.parameters().indexOf(parameter));
    }
    int result = owner.parameters().indexOf(associated.result());
    boolean isDetermined = false;
    for (TypeDecl.Dependency dependency : owner.dependencies()) {
      isDetermined |= inputs.containsAll(dependency.from());
    }
    if (inputs.contains(result) || !isDetermined) {
      state
          .diagnostics()
          .error(
              DeclarationFault.ASSOCIATED_UNDETERMINED,
              associated.span(),
              associated.name().name(),
              associated.result());
    }
  }

  private boolean inherits(
      QualifiedName subclass, QualifiedName ancestor, Set<QualifiedName> visited) {
    for (Predicate superclass : state.packages().typeClass(subclass).superclasses()) {
      QualifiedName name = superclass.className();
      if (name.equals(ancestor) || (visited.add(name) && inherits(name, ancestor, visited))) {
        return true;
      }
    }
    return false;
  }
}
