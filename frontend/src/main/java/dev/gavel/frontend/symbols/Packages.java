package dev.gavel.frontend.symbols;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A set of packages that is closed under importing, for looking up qualified names. */
public final class Packages {
  private final Map<String, CompiledPackage> byName = new LinkedHashMap<>();
  private final Supplier<List<CompiledPackage>> importable;

  public Packages(Collection<CompiledPackage> packages) {
    this(packages, List::of);
  }

  /** {@code importable} is asked only after an error, for the package that has an unknown name. */
  public Packages(
      Collection<CompiledPackage> packages, Supplier<List<CompiledPackage>> importable) {
    this.importable = importable;
    for (CompiledPackage compiled : packages) {
      byName.put(compiled.name(), compiled);
    }
  }

  /** Returns these packages and one more. */
  public Packages with(CompiledPackage added) {
    List<CompiledPackage> all = new ArrayList<>(byName.values());
    all.add(added);
    return new Packages(all, importable);
  }

  /** Packages outside this set that a source could import. It may repeat those inside. */
  List<CompiledPackage> importable() {
    return importable.get();
  }

  public List<CompiledPackage> all() {
    return List.copyOf(byName.values());
  }

  public @Nullable CompiledPackage find(String packageName) {
    return byName.get(packageName);
  }

  public @Nullable TypeDecl findType(QualifiedName name) {
    CompiledPackage owner = byName.get(name.packageName());
    return owner == null ? null : owner.types().get(name.name());
  }

  /** Returns the declaration of the head of {@code type}; null for a function or a variable. */
  public @Nullable TypeDecl declarationOf(Type type) {
    return type.head() instanceof Type.Con con ? findType(con.name()) : null;
  }

  public @Nullable ValueDecl findValue(QualifiedName name) {
    CompiledPackage owner = byName.get(name.packageName());
    return owner == null ? null : owner.values().get(name.name());
  }

  /** Looks up a type that checked code, or the compiler, relies on. */
  public TypeDecl type(QualifiedName name) {
    return required(findType(name), name);
  }

  public TypeDecl.TypeClass typeClass(QualifiedName name) {
    return required(findType(name) instanceof TypeDecl.TypeClass found ? found : null, name);
  }

  public ValueDecl value(QualifiedName name) {
    return required(findValue(name), name);
  }

  /** Returns the code that a {@link Core.Global} stands for. */
  public Core body(QualifiedName name) {
    CompiledPackage owner = byName.get(name.packageName());
    return required(owner == null ? null : owner.bodies().get(name.name()), name);
  }

  /** Returns every instance of a class. Instances are seen whatever the export lists say. */
  public List<InstanceDecl> instances(QualifiedName className) {
    List<InstanceDecl> instances = new ArrayList<>();
    String key = className.toString();
    for (CompiledPackage compiled : byName.values()) {
      instances.addAll(compiled.instances().getOrDefault(key, List.of()));
    }
    return instances;
  }

  private static <T> T required(@Nullable T found, QualifiedName name) {
    if (found == null) {
      throw new InternalCompilerError("no declaration of " + name);
    }
    return found;
  }
}
