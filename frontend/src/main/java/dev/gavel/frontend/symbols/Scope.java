package dev.gavel.frontend.symbols;

import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The top-level names that one package can see. Its own hide imported ones, and of two imported
 * ones, the later in the list of imports wins. A qualifier is the name of a package, or null.
 */
public final class Scope {
  enum Namespace {
    VALUE,
    TYPE,
    MEMBER;

    Map<String, List<QualifiedName>> exportsOf(CompiledPackage source) {
      return switch (this) {
        case VALUE -> source.exportedValues();
        case TYPE -> source.exportedTypes();
        case MEMBER -> source.exportedMembers();
      };
    }
  }

  /** An import. The names of a qualified one can be used only with their qualifier. */
  public record Import(CompiledPackage source, boolean isQualified) {}

  private final Packages packages;
  private final CompiledPackage own;
  private final List<Import> imports;
  private final Map<String, List<QualifiedName>> ownMembers = new HashMap<>();
  private final Map<String, ValueDecl> importedValues = new HashMap<>();
  private final Map<String, TypeDecl> importedTypes = new HashMap<>();
  private final IdentityHashMap<Type, Type> spellings = new IdentityHashMap<>();
  private final UnknownNames unknown;

  /** {@code own} is one of {@code packages}, and may still be growing. */
  public Scope(Packages packages, CompiledPackage own, List<Import> imports, List<String> macros) {
    this.unknown = new UnknownNames(this, macros);
    this.packages = packages;
    this.own = own;
    this.imports = List.copyOf(imports);
  }

  public Packages packages() {
    return packages;
  }

  public UnknownNames unknown() {
    return unknown;
  }

  /** Remembers, for messages, that this very object is the expansion of {@code synonym}. */
  public void noteSpelling(Type expansion, Type synonym) {
    spellings.put(expansion, synonym);
  }

  /** The synonym by which this package wrote {@code type}, if it did. */
  public @Nullable Type spellingOf(Type type) {
    return spellings.get(type);
  }

  /** All the names in sight. It is slow, and meant for messages. */
  Set<String> names(Namespace namespace) {
    Set<String> names =
        new HashSet<>(
            switch (namespace) {
              case VALUE -> own.values().keySet();
              case TYPE -> own.types().keySet();
              case MEMBER -> ownMembers.keySet();
            });
    for (Import imported : imports) {
      if (!imported.isQualified()) {
        addNames(imported.source(), namespace, names);
      }
    }
    return names;
  }

  private void addNames(CompiledPackage source, Namespace namespace, Set<String> into) {
    into.addAll(namespace.exportsOf(source).keySet());
    for (String reexport : source.reexports()) {
      CompiledPackage whole = packages.find(reexport);
      if (whole != null) {
        addNames(whole, namespace, into);
      }
    }
  }

  public String packageName() {
    return own.name();
  }

  public boolean isLibrary() {
    return own.isLibrary();
  }

  /** Makes a field or constructor of one of this package's own types visible. */
  public void declareMember(String member, QualifiedName owner) {
    ownMembers.computeIfAbsent(member, unused -> new ArrayList<>()).add(owner);
  }

  /** Finds a value. The compiler's own references see through export lists and shadowing. */
  public @Nullable ValueDecl findValue(Name name) {
    return name.library()
        ? packages.findValue(libraryName(name))
        : findValue(name.qualifier(), name.text());
  }

  /** Finds a value that the user names. */
  public @Nullable ValueDecl findValue(@Nullable String qualifier, String name) {
    ValueDecl found = mayBeOwn(qualifier) ? own.values().get(name) : null;
    if (found == null && qualifier == null) {
      found = importedValues.get(name);
    }
    if (found != null) {
      return found;
    }
    QualifiedName origin = origin(Namespace.VALUE, qualifier, name);
    found = origin == null ? null : packages.findValue(origin);
    if (found != null && qualifier == null) {
      importedValues.put(name, found);
    }
    return found;
  }

  /** Finds a type or a class. The compiler's own references are as for values. */
  public @Nullable TypeDecl findType(Name name) {
    return name.library()
        ? packages.findType(libraryName(name))
        : findType(name.qualifier(), name.text());
  }

  /** Finds a type or a class that the user names. */
  public @Nullable TypeDecl findType(@Nullable String qualifier, String name) {
    TypeDecl found = mayBeOwn(qualifier) ? own.types().get(name) : null;
    if (found == null && qualifier == null) {
      found = importedTypes.get(name);
    }
    if (found != null) {
      return found;
    }
    QualifiedName origin = origin(Namespace.TYPE, qualifier, name);
    found = origin == null ? null : packages.findType(origin);
    if (found != null && qualifier == null) {
      importedTypes.put(name, found);
    }
    return found;
  }

  /** Returns the unions and enums that have a visible constructor of this name, own ones first. */
  public List<TypeDecl.Union> unionsWith(@Nullable String qualifier, String constructor) {
    List<TypeDecl.Union> unions = new ArrayList<>();
    for (QualifiedName owner : owners(qualifier, constructor)) {
      if (packages.findType(owner) instanceof TypeDecl.Union union) {
        unions.add(union);
      }
    }
    return unions;
  }

  /** Returns the structs and interfaces that have a visible field of this name, own ones first. */
  public List<TypeDecl.Struct> structsWith(@Nullable String qualifier, String field) {
    List<TypeDecl.Struct> structs = new ArrayList<>();
    for (QualifiedName owner : owners(qualifier, field)) {
      if (packages.findType(owner) instanceof TypeDecl.Struct struct) {
        structs.add(struct);
      }
    }
    return structs;
  }

  /**
   * Whether a field or constructor of {@code owner} may be used here, with or without a qualifier.
   */
  public boolean isMemberVisible(QualifiedName owner, String member, boolean isQualified) {
    if (owner.packageName().equals(own.name())) {
      return true;
    }
    Set<QualifiedName> owners = new HashSet<>();
    for (Import imported : imports) {
      if (isQualified || !imported.isQualified()) {
        addExports(imported.source(), Namespace.MEMBER, member, owners);
      }
    }
    return owners.contains(owner);
  }

  private static QualifiedName libraryName(Name name) {
    return new QualifiedName(Objects.requireNonNull(name.qualifier()), name.text());
  }

  private boolean mayBeOwn(@Nullable String qualifier) {
    return qualifier == null || qualifier.equals(own.name());
  }

  private Set<QualifiedName> owners(@Nullable String qualifier, String member) {
    Set<QualifiedName> owners = new LinkedHashSet<>();
    if (mayBeOwn(qualifier)) {
      owners.addAll(ownMembers.getOrDefault(member, List.of()));
    }
    owners.addAll(imported(Namespace.MEMBER, qualifier, member));
    return owners;
  }

  private @Nullable QualifiedName origin(
      Namespace namespace, @Nullable String qualifier, String name) {
    Set<QualifiedName> origins = imported(namespace, qualifier, name);
    if (!origins.isEmpty()) {
      return origins.iterator().next();
    }
    // A package that is imported only indirectly can still be named.
    CompiledPackage named = qualifier == null ? null : packages.find(qualifier);
    if (named != null && !named.name().equals(own.name())) {
      addExports(named, namespace, name, origins);
    }
    return origins.isEmpty() ? null : origins.iterator().next();
  }

  /** Later imports come first. */
  private Set<QualifiedName> imported(
      Namespace namespace, @Nullable String qualifier, String name) {
    Set<QualifiedName> origins = new LinkedHashSet<>();
    for (int i = imports.size() - 1; i >= 0; i--) {
      Import imported = imports.get(i);
      if (qualifier == null && imported.isQualified()) {
        continue;
      }
      Set<QualifiedName> exported = new LinkedHashSet<>();
      addExports(imported.source(), namespace, name, exported);
      for (QualifiedName origin : exported) {
        if (qualifier == null
            || qualifier.equals(origin.packageName())
            || qualifier.equals(imported.source().name())) {
          origins.add(origin);
        }
      }
    }
    return origins;
  }

  private void addExports(
      CompiledPackage source, Namespace namespace, String name, Set<QualifiedName> into) {
    into.addAll(namespace.exportsOf(source).getOrDefault(name, List.of()));
    for (String reexport : source.reexports()) {
      CompiledPackage whole = packages.find(reexport);
      if (whole != null) {
        addExports(whole, namespace, name, into);
      }
    }
  }
}
