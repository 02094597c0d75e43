package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Prototype;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reports an exported declaration that names one of the package's unexported types. */
final class HiddenTypes {
  private final PackageState state;
  private final CompiledPackage own;

  private HiddenTypes(PackageState state) {
    this.state = state;
    this.own = state.own();
  }

  static void check(PackageState state) {
    HiddenTypes pass = new HiddenTypes(state);
    for (Declaration declaration : state.unit().declarations()) {
      pass.check(declaration);
    }
  }

  private void check(Declaration declaration) {
    if (declaration instanceof Declaration.Value value) {
      Binding binding = value.binding();
      TypeExpr signature = binding.signature();
      if (signature != null && isExported(own.exportedValues(), binding.name(), binding.name())) {
        check(signature, binding.name());
      }
    } else if (declaration instanceof Declaration.Synonym synonym) {
      if (isExported(own.exportedTypes(), synonym.name(), synonym.name())) {
        check(synonym.type(), synonym.name());
      }
    } else if (declaration instanceof Declaration.Struct struct) {
      for (Declaration.Field field : struct.fields()) {
        checkMember(struct, field.name(), field.type());
      }
    } else if (declaration instanceof Declaration.Union union) {
      for (Declaration.Variant variant : union.variants()) {
        checkMember(union, variant.name(), variant.payload());
      }
    } else if (declaration instanceof Declaration.Interface anInterface) {
      for (Prototype member : anInterface.members()) {
        checkMember(anInterface, member.name(), member.type());
      }
    }
  }

  private boolean isExported(
      Map<String, List<QualifiedName>> exports, Identifier name, Identifier origin) {
    return exports.getOrDefault(name.text(), List.of()).contains(state.qualify(origin.text()));
  }

  private void checkMember(Declaration.OfType owner, Identifier member, @Nullable TypeExpr type) {
    if (type != null && isExported(own.exportedMembers(), member, owner.name())) {
      check(type, owner.name());
    }
  }

  private void check(TypeExpr type, Identifier user) {
    if (type instanceof TypeExpr.Constructor constructor) {
      check(constructor.name(), user);
    } else if (type instanceof TypeExpr.Apply apply) {
      check(apply.head(), user);
      for (TypeExpr argument : apply.arguments()) {
        check(argument, user);
      }
    } else if (type instanceof TypeExpr.Function function) {
      check(function.parameter(), user);
      check(function.result(), user);
    }
  }

  private void check(Name name, Identifier user) {
    TypeDecl type = state.scope().findType(name);
    boolean isAnonymous = name.text().contains("$");
    if (type != null
        && !isAnonymous
        && type.name().packageName().equals(own.name())
        && !own.exportedTypes().containsKey(name.text())) {
      state.report(
          DeclarationFault.HIDDEN_TYPE_IN_EXPORT
              .error(type.span(), user.text(), name.text())
              .withNote(name.span(), "it is used here")
              .withNote("add it to the exports"));
    }
  }
}
