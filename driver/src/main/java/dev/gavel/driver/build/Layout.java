package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a build reads and writes. Paths stay as the user gave them, for messages; {@link #resolve}
 * makes them usable. An output folder that is null means "beside the source".
 */
public record Layout(
    Path workingDirectory,
    List<Path> searchPath,
    @Nullable Path packageFolder,
    @Nullable Path verilogFolder,
    @Nullable Path infoFolder,
    List<Path> verilogPath) {

  public Path resolve(Path path) {
    return workingDirectory.resolve(path);
  }

  /** An absolute path as a user would write it: relative, if it shares a folder with theirs. */
  public Path shown(Path absolute) {
    Path relative = workingDirectory.normalize().relativize(absolute);
    boolean climbsToRoot =
        relative.getNameCount() == workingDirectory.getNameCount() + absolute.getNameCount();
    return climbsToRoot ? absolute : relative;
  }

  /** Where compiled packages and modules are looked for. */
  public List<Path> packagePath() {
    List<Path> folders = new ArrayList<>(searchPath);
    if (packageFolder != null) {
      folders.add(0, packageFolder);
    }
    return folders;
  }

  /** Where the compiled package of {@code source} goes. */
  public Path packageFile(Path source) {
    return output(packageFolder, source, packageName(source) + PackageFile.EXTENSION);
  }

  public static Path output(@Nullable Path folder, Path source, String fileName) {
    return folder == null ? source.resolveSibling(fileName) : folder.resolve(fileName);
  }

  public static String packageName(Path source) {
    String fileName = String.valueOf(source.getFileName());
    return fileName.substring(0, fileName.lastIndexOf('.'));
  }
}
