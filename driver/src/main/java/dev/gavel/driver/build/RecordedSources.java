package dev.gavel.driver.build;

import dev.gavel.driver.packages.Provenance;
import dev.gavel.driver.store.Digests;
import dev.gavel.frontend.preprocess.SourceFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hands one package's files to the reader, noting exactly what it saw and what it missed. */
final class RecordedSources implements SourceFiles {
  private final Layout layout;
  private final Path source;
  private final @Nullable List<String> cppArguments;
  private final Map<Path, Long> seen = new LinkedHashMap<>();

  RecordedSources(Layout layout, Path source, @Nullable List<String> cppArguments) {
    this.layout = layout;
    this.source = source;
    this.cppArguments = cppArguments;
  }

  /** Digests, or {@link Provenance#ABSENT}, by absolute path. */
  Map<Path, Long> seen() {
    return seen;
  }

  @Override
  public byte @Nullable [] read(Path file) throws IOException {
    byte[] content = record(file);
    boolean isSource = layout.resolve(file).equals(layout.resolve(source));
    return content != null && isSource && cppArguments != null ? throughCpp(cppArguments) : content;
  }

  private byte @Nullable [] record(Path file) throws IOException {
    Path resolved = layout.resolve(file);
    byte[] content = SourceFiles.DISK.read(resolved);
    seen.putIfAbsent(resolved, content == null ? Provenance.ABSENT : Digests.of(content));
    return content;
  }

  private byte[] throughCpp(List<String> arguments) throws IOException {
    // In its traditional mode cpp leaves a lone quote, as in 8'hff, and all white space alone.
    List<String> command =
        new ArrayList<>(List.of("cc", "-E", "-nostdinc", "-traditional-cpp", "-undef", "-x", "c"));
    command.addAll(arguments);
    command.add(source.toString().startsWith("-") ? "./" + source : source.toString());
    byte[] output = Shell.run("the C preprocessor", command, layout.workingDirectory());
    Matcher marker =
        Pattern.compile("(?m)^# \\d+ \"([^<\"][^\"]*)\"")
            .matcher(new String(output, StandardCharsets.UTF_8));
    while (marker.find()) {
      record(Path.of(marker.group(1)));
    }
    return output;
  }
}
