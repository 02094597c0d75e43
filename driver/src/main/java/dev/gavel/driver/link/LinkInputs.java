package dev.gavel.driver.link;

import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.diag.VerilogFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.foreign.ForeignBinding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files and folders of a link, checked and made absolute. */
final class LinkInputs {
  /** A module's name, then its parameters or the start of an instance. */
  private static final Pattern INSTANTIATION =
      Pattern.compile("(?m)^[ \\t]*+([\\w$]++)\\s*+(?:#|[\\w$]++\\s*+\\()");

  private final List<Path> folders;
  private final Map<InputKind, Set<Path>> files = new EnumMap<>(InputKind.class);

  LinkInputs(LinkOptions options) {
    // Submodules are written beside their parents, so the files' own folders are searched too.
    Set<Path> path = new LinkedHashSet<>();
    options.searchPath().forEach(folder -> path.add(options.absolute(folder)));
    for (Path file : options.files()) {
      InputKind kind =
          InputKind.of(file).orElseThrow(() -> VerilogFault.NOT_LINKABLE.error(Span.NONE, file));
      if (kind != InputKind.ELABORATION && !Files.isRegularFile(options.absolute(file))) {
        throw DriverFault.CANNOT_READ.error(Span.NONE, file, "there is no such file");
      }
      files.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(options.absolute(file));
      if (kind == InputKind.VERILOG) {
        path.add(options.absolute(file.resolve("..")));
      }
    }
    path.add(options.absolute(Path.of("")));
    folders = path.stream().filter(Files::isDirectory).toList();
    Optional<Path> top = find(options.top());
    if (files(InputKind.VERILOG).isEmpty()) {
      String searched = folders.stream().map(Path::toString).collect(Collectors.joining(", "));
      Path found =
          top.orElseThrow(
              () -> VerilogFault.MODULE_NOT_FOUND.error(Span.NONE, options.top(), searched));
      files.put(InputKind.VERILOG, Set.of(found));
    }
  }

  List<Path> folders() {
    return folders;
  }

  List<Path> files(InputKind kind) {
    return List.copyOf(files.getOrDefault(kind, Set.of()));
  }

  /** The C functions that the Verilog files, or the modules that they instantiate, call. */
  List<ForeignBinding> bindings(String top) throws IOException {
    List<Path> pending = new ArrayList<>(files(InputKind.VERILOG));
    Set<String> seen = new HashSet<>();
    pending.forEach(file -> seen.add(file.getFileName().toString().replaceFirst("\\.s?v$", "")));
    if (seen.add(top)) {
      find(top).ifPresent(pending::add);
    }
    Set<ForeignBinding> bindings = new LinkedHashSet<>();
    for (int i = 0; i < pending.size(); i++) {
      String text = Files.readString(pending.get(i), StandardCharsets.ISO_8859_1);
      text.lines().forEach(line -> ForeignBinding.parse(line).ifPresent(bindings::add));
      Matcher instance = INSTANTIATION.matcher(text);
      while (instance.find()) {
        if (seen.add(instance.group(1))) {
          find(instance.group(1)).ifPresent(pending::add);
        }
      }
    }
    return List.copyOf(bindings);
  }

  private Optional<Path> find(String module) {
    return folders.stream()
        .map(folder -> folder.resolve(module + ".v"))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
