package dev.gavel.driver.cli;

import dev.gavel.ir.source.InputLimits;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code gavel lint} and {@code gavel widths} share. */
final class VerilogSearch {
  @Option(
      names = {"-y", "-I"},
      paramLabel = "DIR",
      description = "Seek modules and included files here.")
  private List<Path> folders = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME[=TEXT]", description = "Define a macro.")
  private List<String> defines = new ArrayList<>();

  @Option(
      names = "-G",
      paramLabel = "NAME=VALUE",
      description = "Set a parameter to a number or a string, in each module that has it.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Deepest nesting of statements and expressions.")
  private int nesting = InputLimits.DEFAULT.nesting();

  @Option(
      names = "--max-macro-depth",
      paramLabel = "N",
      description = "Deepest use of macros by macros.")
  private int macroDepth = InputLimits.DEFAULT.macroDepth();

  @Option(
      names = "--max-include-depth",
      paramLabel = "N",
      description = "Deepest inclusion of files by files.")
  private int includeDepth = InputLimits.DEFAULT.includeDepth();

  @Option(
      names = "--max-expansion",
      paramLabel = "N",
      description = "Most characters that macros and includes add to a file.")
  private int expansion = InputLimits.DEFAULT.expansion();

  /** The values of {@code -G}, each of which must be for one of these modules. */
  Map<String, Constant> parameters(Design design, List<String> modules) {
    Map<String, Constant> values = new LinkedHashMap<>();
    parameters.forEach(
        (name, text) -> {
          if (!modules.isEmpty()
              && modules.stream()
                  .noneMatch(module -> hasParameter(design.outline(module, Map.of()), name))) {
            throw new UsageError("no module in the files has a parameter `" + name + "`");
          }
          values.put(name, constant(text));
        });
    return values;
  }

  private static boolean hasParameter(@Nullable Unit unit, String name) {
    return unit != null
        && unit.parameters().stream().anyMatch(parameter -> parameter.name().equals(name));
  }

  private static Constant constant(String text) {
    if (text.matches("-?\\d+")) {
      BigInteger value = new BigInteger(text);
      return Constant.of(ValueType.INTEGER.atLeast(value.bitLength() + 1), value);
    } else if (text.matches("[\\d'.-].*")) {
      throw new UsageError("`-G` takes a decimal integer or a string, not `" + text + "`");
    }
    return Constant.of(text.replaceAll("^\"(.*)\"$", "$1"));
  }

  /** The given folders, then those of the files. */
  SearchPath path(Path workingDirectory, List<Path> files) {
    List<Path> all = new ArrayList<>(folders);
    files.stream().map(file -> file.resolveSibling("")).distinct().forEach(all::add);
    return new SearchPath(
        workingDirectory,
        all,
        defines,
        new InputLimits(nesting, macroDepth, includeDepth, expansion));
  }
}
