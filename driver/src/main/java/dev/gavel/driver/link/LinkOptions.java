package dev.gavel.driver.link;

import java.nio.file.Path;
import java.util.List;

/**
 * What to link. Relative paths start at {@code workingDirectory}.
 *
 * @param top the module to simulate ({@code -e})
 * @param output the executable to write ({@code -o})
 * @param files the Verilog, C, C++ and object files on the command line
 * @param searchPath the folders in which {@code Name.v} is sought for any other module
 * @param defines Verilog macros as {@code NAME} or {@code NAME=VALUE} ({@code -D})
 * @param simulatorArguments further arguments for the simulator's compiler ({@code -Xv})
 */
public record LinkOptions(
    Simulator simulator,
    String top,
    Path output,
    List<Path> files,
    List<Path> searchPath,
    List<String> defines,
    List<String> simulatorArguments,
    NativeFlags nativeFlags,
    Path workingDirectory) {
  public LinkOptions {
    files = List.copyOf(files);
    searchPath = List.copyOf(searchPath);
    defines = List.copyOf(defines);
    simulatorArguments = List.copyOf(simulatorArguments);
  }

  Path absolute(Path path) {
    return workingDirectory.resolve(path).toAbsolutePath().normalize();
  }

  /** Whether the top module is a test bench with its own clock, which needs no harness. */
  boolean selfClocked() {
    return defines.stream().anyMatch(define -> define.split("=", 2)[0].equals("BSV_NO_MAIN_V"));
  }
}
