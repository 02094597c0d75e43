package dev.gavel.frontend.parsing;

import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.SyntaxFault;
import java.nio.file.Path;

/** A package is found by the name of its file, so the two should agree. */
public final class PackageName {
  private PackageName() {}

  /** The name under which {@code file} is imported. */
  public static String of(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Warns if the package in {@code file} calls itself something else. */
  public static void check(Identifier declared, Path file, Diagnostics diagnostics) {
    if (!declared.text().equals(of(file))) {
      diagnostics.report(
          SyntaxFault.FILE_NAME_DIFFERS
              .at(
                  Severity.WARNING,
                  declared.span(),
                  declared.text(),
                  String.valueOf(file.getFileName()))
              .withNote("give the file and the package the same name"));
    }
  }
}
