package dev.gavel.regress.random;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A random, well-typed design. Its text is a regression case: the first line gives its flags.
 *
 * @param name of its package; its top module has {@code mk} before that
 */
record RandomDesign(String name, Set<Extension> extensions, Piece source) {
  private static final String FLAGS = "// flags:";

  /** Each package that the generator uses, and a word that shows the need for it. */
  private static final List<List<String>> PACKAGES =
      List.of(
          List.of("BRAMCore", "mkBRAMCore"),
          List.of("ConfigReg", "mkConfigReg"),
          List.of("Counter", "mkCounter"),
          List.of("DReg", "mkDReg"),
          List.of("FIFOF", "FIFOF#"),
          List.of("Pipelined", "mkPipelined"),
          List.of("RegFile", "RegFile#"),
          List.of("SpecialFIFOs", "mkBypassFIFOF", "mkPipelineFIFOF"),
          List.of("Vector", "Vector#"));

  private static final Pattern SPACES = Pattern.compile(" +");

  static RandomDesign of(long seed) {
    Dice dice = new Dice(seed);
    Set<Extension> extensions = EnumSet.noneOf(Extension.class);
    for (int count = dice.pick(List.of(0, 1, 1, 1, 2)); count > 0; count--) {
      extensions.add(dice.pick(List.of(Extension.values())));
    }
    String name = "Random" + seed;
    Piece flags = flags(dice, extensions);
    Piece modules = new RandomModule(dice, extensions, "mk" + name).text();
    String used = modules.text();
    List<Piece> imports = new ArrayList<>();
    for (List<String> entry : PACKAGES) {
      if (entry.stream().skip(1).anyMatch(used::contains)) {
        imports.add(Piece.of("import " + entry.get(0) + "::*;\n").optional());
      }
    }
    return new RandomDesign(
        name, extensions, Piece.of(FLAGS + "@\n@\n@", flags, Piece.joined("", imports), modules));
  }

  private static Piece flags(Dice dice, Set<Extension> extensions) {
    List<String> flags = new ArrayList<>();
    if (extensions.contains(Extension.ARBITER)) {
      flags.add(dice.pick("--arbiter=round-robin", "--arbiter=priority"));
    }
    if (extensions.contains(Extension.FORWARD_WRITES) && dice.percent(50)) {
      flags.add("--forward-writes");
    }
    if (extensions.contains(Extension.MERGED_CALLS)) {
      flags.add("--merge-identical-calls");
    }
    if (extensions.contains(Extension.BINDING) && dice.percent(85)) {
      flags.add("--bind-units");
    }
    if (dice.percent(40)) {
      flags.add("-aggressive-conditions");
    }
    for (String rare :
        List.of(
            "-split-if",
            "-keep-fires",
            "-remove-starved-rules",
            "-remove-dollar",
            "-unspecified-to " + dice.pick("0", "1"))) {
      if (dice.percent(6)) {
        flags.add(rare);
      }
    }
    return Piece.joined("", flags.stream().map(flag -> Piece.of(" " + flag).optional()).toList());
  }

  RandomDesign with(Piece simpler) {
    return new RandomDesign(name, extensions, simpler);
  }

  String top() {
    return "mk" + name;
  }

  List<String> flags() {
    String line = source.parts().get(0).text();
    return SPACES.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }
}
