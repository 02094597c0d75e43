package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each file of regress/mistakes has a beginner's mistake, the change that the message asks for, and
 * a snapshot of all that the compiler says. {@code -Dgavel.snapshots=update} writes those afresh.
 */
class MistakesTest {
  private static final Pattern CURE = Pattern.compile("// cure: (.*) ==> (.*)\n");
  private static final String SNAPSHOT = "//| ";

  @TestFactory
  List<DynamicTest> mistakes(@TempDir Path scratch) throws IOException {
    List<Path> files = new Workspace(Workspace.PROJECT.resolve("regress/mistakes")).files(".bsv");
    assertThat(files).hasSizeGreaterThanOrEqualTo(20);
    return files.stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () -> check(file, new Workspace(Files.createTempDirectory(scratch, "case")))))
        .toList();
  }

  private static void check(Path file, Workspace work) throws IOException {
    String name = file.getFileName().toString();
    String text = Files.readString(file);
    Matcher cure = CURE.matcher(text);
    assertThat(cure.find()).as("%s has a cure", name).isTrue();
    String source = text.substring(0, cure.start());

    String said = compile(work, name, source);
    String snapshot =
        said.lines().map(line -> SNAPSHOT + line + "\n").collect(Collectors.joining());
    if ("update".equals(System.getProperty("gavel.snapshots"))) {
      Files.writeString(file, text.substring(0, cure.end()) + snapshot);
    } else {
      assertThat(snapshot).isNotEmpty().isEqualTo(text.substring(cure.end()));
    }
    String cured = source.replace(cure.group(1).replace("\\n", "\n"), cure.group(2));
    assertThat(compile(work, name, cured)).as("%s after its cure", name).isEmpty();
  }

  private static String compile(Workspace work, String name, String source) throws IOException {
    work.write(name, source);
    return work.gavel("-q", "-verilog", name).log();
  }
}
