package dev.gavel.frontend.bsv;

import dev.gavel.frontend.preprocess.ReaderOptions;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.CompilationUnit;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.ir.diag.Diagnostics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads BSV text from a test through a temporary file. */
final class Sources {
  private Sources() {}

  static CompilationUnit read(Path folder, String text) throws IOException {
    Files.writeString(folder.resolve("A.bsv"), text);
    ReaderOptions options = new ReaderOptions(folder, List.of(), Map.of(), null);
    return BsvReader.read(Path.of("A.bsv"), options, new Diagnostics()).unit();
  }

  /** The last top-level value of {@code text}. */
  static Binding lastValue(Path folder, String text) throws IOException {
    List<Declaration> declarations = read(folder, text).declarations();
    return ((Declaration.Value) declarations.get(declarations.size() - 1)).binding();
  }
}
