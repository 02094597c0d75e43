package dev.gavel.driver.manual;

import java.util.ArrayList;
import java.util.List;

/**
 * All that the command line accepts.
 *
 * @param sections the flags for compiling and linking
 */
public record Manual(String release, List<Section> sections, List<Command> commands) {
  static final String SUMMARY = "compiles Bluespec to Verilog";

  static final List<Entry> EXAMPLES =
      List.of(
          new Entry("gavel -verilog -u -vdir out Top.bsv", "Compile Top.bsv and its imports."),
          new Entry("gavel -verilog -vdir out -e mkTop -o sim", "Link a simulation of mkTop."),
          new Entry("gavel Top.bsv", "Only check the types."));

  /** A term, and the sentence that explains it. */
  record Entry(String term, String text) {}

  /**
   * A flag.
   *
   * @param value how its values are shown, as in {@code DIR}; empty if it takes none
   * @param isSwitch whether it also has a {@code -no-} form
   * @param isCommon whether the short help lists it
   */
  public record Option(
      List<String> names, String value, String help, boolean isSwitch, boolean isCommon) {
    Entry entry() {
      return new Entry((String.join(", ", names) + " " + value).strip(), help);
    }

    List<String> spellings() {
      List<String> all = new ArrayList<>(names);
      if (isSwitch) {
        all.add("-no" + names.get(0));
      }
      return all;
    }
  }

  /** Flags on one subject. */
  public record Section(String title, List<Option> options) {}

  /** A command such as {@code gavel lint}; {@code operands} shows what follows its options. */
  public record Command(String name, String operands, String summary, List<Option> options) {}

  List<Option> options() {
    return sections.stream().flatMap(section -> section.options().stream()).toList();
  }
}
