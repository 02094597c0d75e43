package dev.gavel.driver.make;

import dev.gavel.driver.build.Layout;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.packages.Provenance;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds every Verilog file that some top modules need, each after those that it instantiates. */
public final class VerilogFileList {
  private record Generated(Path file, List<String> instantiated) {}

  private final Layout layout;
  private final List<Path> searchPath;
  private final Map<String, Generated> generated = new HashMap<>();
  private final Set<String> visited = new HashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  private VerilogFileList(Layout layout, List<Path> searchPath) {
    this.layout = layout;
    this.searchPath = searchPath;
  }

  /** Imported Verilog is looked for beside its parent and then on {@code searchPath}. */
  public static String of(
      Collection<String> tops, List<PackageFile> packages, Layout layout, List<Path> searchPath) {
    VerilogFileList list = new VerilogFileList(layout, searchPath);
    for (PackageFile compiled : packages) {
      for (Map.Entry<String, Provenance.Module> module :
          compiled.provenance().modules().entrySet()) {
        Path file = compiled.locate(module.getValue().file());
        list.generated.put(module.getKey(), new Generated(file, module.getValue().instantiated()));
      }
    }
    tops.forEach(top -> list.add(top, null));
    StringBuilder text = new StringBuilder();
    list.files.forEach(file -> text.append(layout.shown(file)).append('\n'));
    return text.toString();
  }

  private void add(String module, @Nullable Path parent) {
    if (!visited.add(module)) {
      return;
    }
    Generated own = generated.get(module);
    Path file = own == null ? find(module, parent) : own.file();
    if (file == null) {
      throw DriverFault.VERILOG_NOT_FOUND.error(Span.NONE, module);
    }
    for (String child : own == null ? instantiatedBy(file) : own.instantiated()) {
      add(child, file);
    }
    files.add(file);
  }

  /** In hand-written Verilog, a name that starts an instantiation and has a file of its own. */
  private List<String> instantiatedBy(Path file) {
    String code = readLeniently(file).replaceAll("(?s)//[^\n]*|/\\*.*?\\*/", " ");
    return Pattern.compile("(?<![\\w$.])([A-Za-z_][\\w$]*)(?=\\s*#|\\s+[A-Za-z_][\\w$]*\\s*[(\\[])")
        .matcher(code)
        .results()
        .map(match -> match.group(1))
        .distinct()
        .filter(name -> find(name, file) != null)
        .toList();
  }

  private static String readLeniently(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(Span.NONE, file, OutputFiles.reason(e));
    }
  }

  private @Nullable Path find(String module, @Nullable Path parent) {
    List<Path> folders = new ArrayList<>(searchPath);
    if (parent != null) {
      folders.add(0, parent.resolveSibling(""));
    }
    for (Path folder : folders) {
      for (String extension : List.of(".v", ".sv")) {
        Path candidate = layout.resolve(folder.resolve(module + extension)).normalize();
        if (Files.isRegularFile(candidate)) {
          return candidate;
        }
      }
    }
    return null;
  }
}
