package dev.gavel.driver.link;

import dev.gavel.templates.VerilogTemplates;
import dev.gavel.verilog.foreign.ForeignBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stringtemplate.v4.ST;
import org.stringtemplate.v4.STGroup;
import org.stringtemplate.v4.STGroupString;

/** Builds a SystemC module with Verilator, as a header and objects with the names that bsc uses. */
final class SystemCBuild {
  /** A port in the header of a Verilated model. */
  private static final Pattern PORT =
      Pattern.compile("(?m)^\\s*((?:sc_core::)?sc_(?:in|out|inout)<.*>)\\s*&?(\\w+);");

  private final String top;
  private final Toolchain tools;
  private final BuildFolder build;
  private final Path generated;
  private final STGroup templates = new STGroupString("systemc.stg", VerilogTemplates.systemC());

  SystemCBuild(String top, Toolchain tools, BuildFolder build) {
    this.top = top;
    this.tools = tools;
    this.build = build;
    generated = build.resolve("objects");
  }

  /** The header, and the objects of the wrapper, the design and Verilator's run-time library. */
  static List<String> fileNames(String top) {
    return List.of(top + "_systemc.h", top + "_systemc.o", top + ".o", "model_" + top + ".o");
  }

  List<Product> run(List<ForeignBinding> bindings, List<String> cppFlags) throws IOException {
    List<String> arguments = new ArrayList<>(VerilatorBuild.commonArguments(generated));
    arguments.addAll(List.of("--sc", "--pins-bv", "2", "--no-timing", "--top-module", top));
    arguments.addAll(List.of("--prefix", "V" + top));
    tools.compileVerilog(arguments);

    String root = tools.run(List.of("verilator", "--getenv", "VERILATOR_ROOT"));
    List<String> flags = new ArrayList<>(List.of("-w", "-DVM_SC=1", "-I" + generated));
    flags.addAll(List.of("-I" + root + "/include", "-I" + root + "/include/vltstd"));
    flags.addAll(cppFlags);
    List<String> names = fileNames(top);
    Path header = build.write(names.get(0), wrapper("header"));
    String wrapper = tools.compile("c++", build.write("wrapper.cpp", wrapper("source")), flags);
    String runtimeSource = templates.getInstanceOf("runtime").render();
    String runtime = tools.compile("c++", build.write("runtime.cpp", runtimeSource), flags);

    Path design = build.resolve("design.o");
    List<String> join = new ArrayList<>(List.of("ld", "-r", "-o", design.toString()));
    join.add(tools.compile("c++", build.write("design.cpp", allGenerated()), flags));
    join.addAll(VerilatorBuild.forwarders(bindings, tools, build));
    join.addAll(tools.compileSources());
    tools.run(join);
    return List.of(
        new Product(header, names.get(0)),
        new Product(Path.of(wrapper), names.get(1)),
        new Product(design, names.get(2)),
        new Product(Path.of(runtime), names.get(3)));
  }

  private String wrapper(String template) throws IOException {
    ST text = templates.getInstanceOf(template).add("top", top);
    Matcher port = PORT.matcher(Files.readString(generated.resolve("V" + top + ".h")));
    while (port.find()) {
      text.addAggr("ports.{type,name}", port.group(1), port.group(2));
    }
    return text.render();
  }

  private String allGenerated() throws IOException {
    try (Stream<Path> files = Files.list(generated)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".cpp"))
          .sorted()
          .map(name -> "#include \"" + name + "\"\n")
          .collect(Collectors.joining());
    }
  }
}
