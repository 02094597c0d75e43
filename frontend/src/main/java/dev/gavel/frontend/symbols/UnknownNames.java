package dev.gavel.frontend.symbols;

import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.diag.TypeFault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words the error for a name that is not in scope, with what may have been meant. */
public final class UnknownNames {
  private static final int MOST_PACKAGES = 3;

  /** The names of the compiler and of the library's primitives, which are no use to a user. */
  private static final Pattern INTERNAL = Pattern.compile("^_|^prim[A-Z]|__|[ $']");

  private final Scope scope;
  private final List<String> macros;

  /** Errors that stand for every use of a name, since one change cures them all. */
  private final Map<String, CompileError> settled = new HashMap<>();

  private @Nullable List<CompiledPackage> importable;

  UnknownNames(Scope scope, List<String> macros) {
    this.scope = scope;
    this.macros = macros;
  }

  /** Notes that the declaration of a value failed, so that its uses add no errors of their own. */
  public void blame(String value, CompileError error) {
    settled.put(Scope.Namespace.VALUE + value, error);
  }

  /** The error for a variable; {@code locals} are the local variables in scope. */
  public CompileError value(Name name, Collection<String> locals) {
    CompileError error = TypeFault.UNBOUND_VARIABLE.error(name.span(), name.display());
    String text = name.text();
    if (name.library()) {
      String line = Notation.at(name.span()).importOf(Objects.requireNonNull(name.qualifier()));
      return settled.computeIfAbsent(
          line, unused -> error.withNote("this construct needs `" + line + "`"));
    }
    CompileError earlier = settled.get(Scope.Namespace.VALUE + name.display());
    if (earlier != null) {
      return earlier;
    } else if (!scope.unionsWith(null, capitalized(text)).isEmpty()) {
      return error.suggesting(text, List.of(capitalized(text)));
    }
    CompileError advised = advised(error, Scope.Namespace.VALUE, name, locals);
    for (TypeDecl.Struct owner : scope.structsWith(null, text)) {
      if (advised.equals(error) || owner.span().isInUserSource()) {
        return advised.withNote(
            "`"
                + owner.name().name()
                + "` has a member of this name; select it from a value, as in `x."
                + text
                + "`");
      }
    }
    return advised;
  }

  /** Adds advice to the error for an enum label or a tag. */
  public CompileError constructor(CompileError error, Name name, Collection<String> labels) {
    return advised(error, Scope.Namespace.MEMBER, name, labels);
  }

  /** Adds advice to the error for a type or class; {@code own} are those still being declared. */
  public CompileError type(CompileError error, Name name, Collection<String> own) {
    boolean exists = scope.findType(name) != null || own.contains(name.text());
    return exists
        ? error.withNote("it is a type, not a class")
        : advised(error, Scope.Namespace.TYPE, name, own);
  }

  /** Adds advice to the error for a type variable; {@code variables} are those in scope. */
  public CompileError typeVariable(CompileError error, String name, Collection<String> variables) {
    if (macros.contains(name)) {
      return error.withNote(needsBacktick(name));
    }
    List<String> known = new ArrayList<>(variables);
    scope.names(Scope.Namespace.TYPE).stream().filter(name::equalsIgnoreCase).forEach(known::add);
    return Suggestions.near(name, known).isEmpty()
        ? error.withNote(
            "a variable cannot stand in a type; name a size with `typedef 8 Size;`, or make `"
                + name
                + "` a parameter of the declaration")
        : error.suggesting(name, known);
  }

  private CompileError advised(
      CompileError error, Scope.Namespace namespace, Name name, Collection<String> more) {
    String text = name.text();
    CompileError earlier = settled.get(namespace + name.display());
    if (earlier != null) {
      return earlier;
    } else if (macros.contains(text)) {
      return error.withNote(needsBacktick(text));
    }
    Set<String> known = scope.names(namespace);
    known.addAll(more);
    known.removeIf(INTERNAL.asPredicate());
    List<String> exporters = exporters(namespace, name);
    if (!exporters.isEmpty()) {
      CompileError cured = withImport(error, exporters).suggesting(text, more);
      settled.put(namespace + name.display(), cured);
      return cured;
    }
    for (CompiledPackage imported : scope.packages().all()) {
      boolean defines =
          (namespace == Scope.Namespace.VALUE ? imported.values() : imported.types())
              .containsKey(text);
      if (namespace != Scope.Namespace.MEMBER
          && defines
          && !imported.isLibrary()
          && !imported.name().equals(scope.packageName())
          && !namespace.exportsOf(imported).containsKey(text)) {
        return error.withNote(
            "package `" + imported.name() + "` has it; add it to that package's exports");
      }
    }
    return error.suggesting(text, known);
  }

  private static CompileError withImport(CompileError error, List<String> packages) {
    Notation notation = Notation.at(error.diagnostic().span());
    StringJoiner lines = new StringJoiner("` or `", "add `", "`");
    packages.stream().limit(MOST_PACKAGES).forEach(name -> lines.add(notation.importOf(name)));
    return error.withNote(lines.toString());
  }

  /** The packages that define and export a name, the user's first, and then the shortest named. */
  private List<String> exporters(Scope.Namespace namespace, Name name) {
    if (importable == null) {
      importable = new ArrayList<>(scope.packages().all());
      importable.addAll(scope.packages().importable());
      importable.sort(
          Comparator.comparing(CompiledPackage::isLibrary)
              .thenComparingInt(candidate -> candidate.name().length())
              .thenComparing(CompiledPackage::name));
    }
    Set<String> found = new LinkedHashSet<>();
    for (CompiledPackage candidate : importable) {
      String owner = candidate.name();
      boolean isInternal =
          owner.endsWith("_")
              || owner.equals(QualifiedName.PRELUDE)
              || owner.equals(scope.packageName());
      List<QualifiedName> origins =
          namespace.exportsOf(candidate).getOrDefault(name.text(), List.of());
      if (!isInternal
          && (name.qualifier() == null || owner.equals(name.qualifier()))
          && origins.stream().anyMatch(origin -> !found.contains(origin.packageName()))) {
        origins.stream()
            .map(QualifiedName::packageName)
            .forEach(
                origin ->
                    found.add(origin.endsWith("_") || name.qualifier() != null ? owner : origin));
      }
    }
    return List.copyOf(found);
  }

  private static String needsBacktick(String macro) {
    return "`" + macro + "` is a macro; write a backtick before it";
  }

  private static String capitalized(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
