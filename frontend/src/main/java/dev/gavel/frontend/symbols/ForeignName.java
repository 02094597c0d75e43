package dev.gavel.frontend.symbols;

import dev.gavel.frontend.types.QualifiedName;
import org.jspecify.annotations.Nullable;

/**
 * An {@code import "BDPI"} function. Its code is a primitive whose name holds both of these names.
 *
 * @param linkName what C calls it
 */
public record ForeignName(QualifiedName definition, String linkName) {
  private static final String MARK = "BDPI ";

  public String primitiveName() {
    return MARK + linkName + " " + definition.packageName() + " " + definition.name();
  }

  /** Returns null for any other primitive. */
  public static @Nullable ForeignName ofPrimitive(String primitive) {
    if (!primitive.startsWith(MARK)) {
      return null;
    }
    String[] parts = primitive.split(" ", 4);
    return new ForeignName(new QualifiedName(parts[2], parts[3]), parts[1]);
  }
}
