package dev.gavel.driver.build;

import dev.gavel.driver.store.OutputFiles;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code .ba} files, which Makefiles written for bsc expect. Each holds one module's Verilog
 * under a line that says which back end it was made for.
 */
public final class ElaboratedModules {
  public static final String EXTENSION = ".ba";

  private static final String FOR_SIMULATION = "// Gavel module, format 1, for -sim\n";
  private static final String FOR_VERILOG = "// Gavel module, format 1, for -verilog\n";

  private ElaboratedModules() {}

  static String wrap(String verilog, boolean forSimulation) {
    return (forSimulation ? FOR_SIMULATION : FOR_VERILOG) + verilog;
  }

  /**
   * Copies the modules compiled for {@code -sim} into {@code folder} as Verilog files: those named,
   * then those on the path. Of two with one name the first counts.
   */
  public static void unpack(String top, List<Path> named, Layout layout, Path folder) {
    List<Path> files = new ArrayList<>(named);
    try {
      for (Path searched : layout.packagePath()) {
        if (Files.isDirectory(layout.resolve(searched))) {
          try (DirectoryStream<Path> found =
              Files.newDirectoryStream(layout.resolve(searched), "*" + EXTENSION)) {
            found.forEach(files::add);
          }
        }
      }
      for (Path file : files) {
        unpack(layout.resolve(file), folder.resolve(Layout.packageName(file) + ".v"));
      }
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(
          Span.NONE, "the " + EXTENSION + " files", OutputFiles.reason(e));
    }
    if (!Files.exists(folder.resolve(top + ".v"))) {
      throw DriverFault.MODULE_NOT_COMPILED.error(Span.NONE, top);
    }
  }

  /** A missing file is no fault: Makefiles also name those that bsc makes for C functions. */
  private static void unpack(Path file, Path verilog) throws IOException {
    if (Files.isRegularFile(file) && !Files.exists(verilog)) {
      byte[] content = Files.readAllBytes(file);
      if (new String(content, StandardCharsets.ISO_8859_1).startsWith(FOR_SIMULATION)) {
        Files.write(verilog, content);
      }
    }
  }
}
