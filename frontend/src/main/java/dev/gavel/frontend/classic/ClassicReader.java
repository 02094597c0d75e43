package dev.gavel.frontend.classic;

import dev.gavel.frontend.bsv.BsvReader;
import dev.gavel.frontend.classic.lower.Packages;
import dev.gavel.frontend.classic.parse.Parsing;
import dev.gavel.frontend.parsing.PackageName;
import dev.gavel.frontend.preprocess.GuessedLines;
import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.preprocess.SourceLoader;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.source.InputLimits;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one Classic file into the syntax tree. */
public final class ClassicReader {
  /** Tells how the operators of imported packages bind, which must be known to read their uses. */
  public interface Fixities {
    /** The {@link CompilationUnit#fixities} of a package. */
    Map<String, Fixity> of(Identifier importedPackage);
  }

  private ClassicReader() {}

  /** Reads {@code file}. Errors are passed on as {@link BsvReader#read} does. */
  public static BsvReader.ParsedFile read(
      Path file, ReaderOptions options, Fixities imported, Diagnostics diagnostics) {
    SourceLoader files = new SourceLoader(options);
    String text = files.read(file, Span.NONE);
    var tree =
        Parsing.parse(
            text,
            files.displayName(file),
            files.guessedLines(),
            options.limits().nesting(),
            diagnostics);
    CompilationUnit unit = Packages.lower(tree, imported::of, diagnostics);
    PackageName.check(unit.name(), file, diagnostics);
    return new BsvReader.ParsedFile(unit, Set.of());
  }

  /** Reads a declaration that BSV embeds, in the attribute {@code bluespec_classic_def}. */
  public static List<Declaration> readDeclaration(String text, Span at, Diagnostics diagnostics) {
    String unit =
        "package Embedded where {\n# " + at.line() + " \"" + at.file() + "\"\n" + text + "\n}";
    var tree =
        Parsing.parse(
            unit, at.file(), new GuessedLines(), InputLimits.DEFAULT.nesting(), diagnostics);
    return Packages.lower(tree, name -> Map.of(), diagnostics).declarations();
  }
}
