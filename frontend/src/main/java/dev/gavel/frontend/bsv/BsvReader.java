package dev.gavel.frontend.bsv;

import dev.gavel.frontend.bsv.lower.Packages;
import dev.gavel.frontend.bsv.parse.Parsing;
import dev.gavel.frontend.parsing.PackageName;
import dev.gavel.frontend.preprocess.Preprocessor;
import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.ir.diag.Diagnostics;
import java.nio.file.Path;
import java.util.Set;

/** Reads one BSV file into the syntax tree. */
public final class BsvReader {
  /**
   * A package as read.
   *
   * @param macrosConsulted the names whose definition on the command line could have mattered
   */
  public record ParsedFile(CompilationUnit unit, Set<String> macrosConsulted) {}

  private BsvReader() {}

  /**
   * Reads {@code file}. If it has errors, the first is thrown as a {@code CompileError}, and any
   * others are reported.
   */
  public static ParsedFile read(Path file, ReaderOptions options, Diagnostics diagnostics) {
    Preprocessor.Result source = Preprocessor.run(file, options, diagnostics);

    var tree = Parsing.parse(source, options.limits().nesting(), diagnostics);
    CompilationUnit unit =
        Packages.lower(tree, PackageName.of(file), source.macrosDefined(), diagnostics);

    PackageName.check(unit.name(), file, diagnostics);
    return new ParsedFile(unit, source.macrosConsulted());
  }

  /** The text of {@code file} after preprocessing, without its comments. */
  public static String preprocess(Path file, ReaderOptions options) {
    return Preprocessor.run(file, options, new Diagnostics()).text().text();
  }
}
