package dev.gavel.frontend.declare;

import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.Ambiguity;
import dev.gavel.frontend.solve.InstanceIndex;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Unifier;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The package being checked, which each pass adds to, and what the passes share. */
final class PackageState {
  private final CompilationUnit unit;
  private final CompiledPackage own;
  private final Scope scope;
  private final TypeResolver resolver;
  private final InstanceIndex instances;
  private final Diagnostics diagnostics;
  private final int earlierErrors;

  private PackageState(
      CompilationUnit unit, CompiledPackage own, Scope scope, Diagnostics diagnostics) {
    this.unit = unit;
    this.own = own;
    this.scope = scope;
    this.resolver = new TypeResolver(scope);
    this.instances = new InstanceIndex(scope.packages());
    this.diagnostics = diagnostics;
    this.earlierErrors = diagnostics.errorCount();
  }

  static PackageState open(CompilationUnit unit, Packages imported, Diagnostics diagnostics) {
    boolean isLibrary = unit.name().span().file().startsWith(Span.LIBRARY_PREFIX);
    CompiledPackage own = CompiledPackage.open(unit.name().text(), isLibrary);
    List<Identifier> names = new ArrayList<>(unit.imports());
    if (!own.name().equals(QualifiedName.PRELUDE)) {
      names.add(0, new Identifier(QualifiedName.PRELUDE, unit.name().span()));
    }
    for (Identifier name : names) {
      if (imported.find(name.text()) == null) {
        throw DriverFault.PACKAGE_NOT_FOUND.error(name.span(), name.text());
      }
      if (imported.find(own.name()) != null
          && ImportOrder.reaches(name.text(), own.name(), imported)) {
        throw DeclarationFault.NAMED_AS_AN_IMPORT
            .error(unit.name().span(), own.name())
            .withNote(
                name.span(), "this import brings in the other; name this package after its file");
      }
      if (!own.imports().contains(name.text())) {
        own.imports().add(name.text());
      }
    }
    List<Scope.Import> imports = new ArrayList<>();
    for (CompiledPackage source : ImportOrder.weakestFirst(own.imports(), imported)) {
      imports.add(new Scope.Import(source, unit.qualifiedOnly().contains(source.name())));
    }
    return new PackageState(
        unit, own, new Scope(imported.with(own), own, imports, unit.macros()), diagnostics);
  }

  CompilationUnit unit() {
    return unit;
  }

  CompiledPackage own() {
    return own;
  }

  Scope scope() {
    return scope;
  }

  Packages packages() {
    return scope.packages();
  }

  TypeResolver resolver() {
    return resolver;
  }

  InstanceIndex instances() {
    return instances;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  Solver newSolver() {
    return new Solver(instances, new Unifier());
  }

  QualifiedName qualify(String name) {
    return new QualifiedName(own.name(), name);
  }

  /** The declarations of one sort, in source order. */
  <T extends Declaration> List<T> declarations(Class<T> sort) {
    List<T> found = new ArrayList<>();
    for (Declaration declaration : unit.declarations()) {
      if (sort.isInstance(declaration)) {
        found.add(sort.cast(declaration));
      }
    }
    return found;
  }

  /** The checked form of one of this package's types. */
  TypeDecl declared(Declaration.OfType declaration) {
    return packages().type(qualify(declaration.name().text()));
  }

  /** Runs a step whose error, which is reported, need not stop the others of its pass. */
  boolean attempt(Runnable step) {
    return diagnostics.attempt(step);
  }

  void report(CompileError error) {
    diagnostics.report(error.diagnostic());
  }

  boolean hasFailed() {
    return diagnostics.errorCount() > earlierErrors;
  }

  /** Reports a scheme that has variables which no use could determine, and then returns false. */
  boolean checkUnambiguous(Scheme scheme, String owner, Span span) {
    StringJoiner names = new StringJoiner(", ");
    for (Type.Var variable : Ambiguity.undetermined(scheme, packages())) {
      names.add("`" + variable.name() + "`");
    }
    if (names.length() > 0) {
      diagnostics.error(DeclarationFault.UNDETERMINED_VARIABLES, span, owner, names);
    }
    return names.length() == 0;
  }
}
