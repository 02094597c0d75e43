package dev.gavel.frontend.symbols;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.types.QualifiedName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A checked package. Each map may be decoded entry by entry, so look names up in the maps of an
 * imported package rather than iterate over them.
 *
 * @param imports the packages that it imports directly, the Prelude included
 * @param types its own types and classes, exported or not
 * @param values its own values, exported or not
 * @param bodies the code of its values, its instances' dictionaries and its classes' defaults
 * @param instances its own instances, by the qualified name of their class
 * @param exportedValues where each value that it exports by name is defined
 * @param exportedTypes the same for types and classes
 * @param exportedMembers for each field and constructor that it exports, the types that have it
 * @param reexports the packages whose exports it exports whole
 * @param attributedValues the values that have pragmas, such as {@code synthesize}, in source order
 */
public record CompiledPackage(
    String name,
    boolean isLibrary,
    List<String> imports,
    Map<String, TypeDecl> types,
    Map<String, ValueDecl> values,
    Map<String, Core> bodies,
    Map<String, List<InstanceDecl>> instances,
    Map<String, List<QualifiedName>> exportedValues,
    Map<String, List<QualifiedName>> exportedTypes,
    Map<String, List<QualifiedName>> exportedMembers,
    List<String> reexports,
    List<String> attributedValues) {

  /** Returns a package that imports and declares nothing yet, with maps that can be filled. */
  public static CompiledPackage open(String name, boolean isLibrary) {
    return new CompiledPackage(
        name,
        isLibrary,
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new LinkedHashMap<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** Returns a copy with other code. */
  public CompiledPackage withBodies(Map<String, Core> replaced) {
    return new CompiledPackage(
        name,
        isLibrary,
        imports,
        types,
        values,
        replaced,
        instances,
        exportedValues,
        exportedTypes,
        exportedMembers,
        reexports,
        attributedValues);
  }

  @Override
  public String toString() {
    return name;
  }
}
