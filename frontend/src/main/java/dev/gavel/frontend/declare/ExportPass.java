package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills in what a package exports. */
final class ExportPass {
  private final PackageState state;
  private final CompiledPackage own;

  private ExportPass(PackageState state) {
    this.state = state;
    this.own = state.own();
  }

  static void run(PackageState state) {
    ExportPass pass = new ExportPass(state);
    if (state.unit().exportsAll()) {
      pass.exportEverything();
      pass.hide(state.unit().exports());
    } else {
      pass.exportListed();
    }
    // The library keeps its helper classes to itself.
    if (!state.own().isLibrary() && !state.unit().exports().isEmpty() && !state.hasFailed()) {
      HiddenTypes.check(state);
    }
  }

  private void exportListed() {
    Set<String> listed = new HashSet<>();
    for (CompilationUnit.Export export : state.unit().exports()) {
      state.attempt(
          () -> {
            if (export.form() != CompilationUnit.Export.Form.PACKAGE
                && !listed.add(export.name().display())) {
              throw DeclarationFault.DUPLICATE_EXPORT.error(
                  export.name().span(), export.name().display());
            }
            export(export.name(), export.form());
          });
    }
  }

  private void exportEverything() {
    for (ValueDecl value : own.values().values()) {
      add(own.exportedValues(), value.name().name(), value.name());
    }
    for (TypeDecl type : own.types().values()) {
      add(own.exportedTypes(), type.name().name(), type.name());
      exportMembers(type);
    }
  }

  private void hide(List<CompilationUnit.Export> hidden) {
    for (CompilationUnit.Export export : hidden) {
      String name = export.name().text();
      if (own.exportedValues().remove(name) == null && own.exportedTypes().remove(name) == null) {
        state.diagnostics().error(DeclarationFault.UNKNOWN_EXPORT, export.name().span(), name);
      }
      for (List<QualifiedName> owners : own.exportedMembers().values()) {
        owners.remove(state.qualify(name));
      }
    }
  }

  private void export(Name name, CompilationUnit.Export.Form form) {
    if (form == CompilationUnit.Export.Form.PACKAGE) {
      exportPackage(name);
      return;
    }
    TypeDecl type = state.scope().findType(name);
    ValueDecl value =
        form == CompilationUnit.Export.Form.NAME ? state.scope().findValue(name) : null;
    if (type != null) {
      add(own.exportedTypes(), name.text(), type.name());
      if (form == CompilationUnit.Export.Form.WITH_MEMBERS) {
        exportMembers(type);
      }
    } else if (value != null) {
      add(own.exportedValues(), name.text(), value.name());
    } else {
      throw DeclarationFault.UNKNOWN_EXPORT.error(name.span(), name.display());
    }
  }

  private void exportPackage(Name name) {
    if (name.text().equals(own.name())) {
      exportEverything();
    } else if (!own.imports().contains(name.text())) {
      throw DeclarationFault.PACKAGE_NOT_IMPORTED.error(name.span(), name.text());
    } else if (!own.reexports().contains(name.text())) {
      own.reexports().add(name.text());
    }
  }

  private void exportMembers(TypeDecl type) {
    if (type instanceof TypeDecl.Struct struct) {
      for (FieldDecl field : struct.fields()) {
        exportMember(type, field.name());
      }
    } else if (type instanceof TypeDecl.Union union) {
      for (ConstructorDecl constructor : union.constructors()) {
        exportMember(type, constructor.name());
      }
    } else if (type instanceof TypeDecl.TypeClass typeClass) {
      for (TypeDecl other : own.types().values()) {
        if (other instanceof TypeDecl.Associated associated
            && associated.owner().equals(type.name())) {
          add(own.exportedTypes(), other.name().name(), other.name());
        }
      }
      for (FieldDecl method : typeClass.methods()) {
        add(
            own.exportedValues(),
            method.name(),
            new QualifiedName(type.name().packageName(), method.name()));
      }
    }
  }

  private void exportMember(TypeDecl owner, String member) {
    QualifiedName name = owner.name();
    if (!state.scope().isMemberVisible(name, member, true)) {
      return;
    }
    add(own.exportedMembers(), member, name);
    TypeDecl anonymous =
        state
            .packages()
            .findType(new QualifiedName(name.packageName(), name.name() + "$" + member));
    if (anonymous != null) {
      exportMembers(anonymous);
    }
  }

  private static void add(
      Map<String, List<QualifiedName>> exports, String key, QualifiedName origin) {
    List<QualifiedName> origins = exports.computeIfAbsent(key, unused -> new ArrayList<>());
    if (!origins.contains(origin)) {
      origins.add(origin);
    }
  }
}
