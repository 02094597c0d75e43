package dev.gavel.driver.manual;

import dev.gavel.driver.manual.Manual.Command;
import dev.gavel.driver.manual.Manual.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Scripts with which shells complete Gavel's commands, flags and values. */
public final class Completion {
  private static final String BASH =
      """
      # Completes gavel in bash.
      _gavel() {
        local word=$2 before=$3 words
        # bash makes three words of --flag=value.
        [[ $word != = ]] || word=
        [[ $before != = ]] || before=${COMP_WORDS[COMP_CWORD - 2]}
        case ${COMP_WORDS[1]} in
      %s  esac
        if [[ $word != -* ]]; then
          ((COMP_CWORD == 1)) && words='%s' || words=
        fi
        case $before in
      %s  esac
        mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
      }
      complete -o default -F _gavel gavel bsc
      """;

  private static final String ZSH =
      """
      #compdef gavel bsc
      local -a flags commands
      commands=(%s
      )
      case $words[2] in
      %sesac
      if ((CURRENT == 2)) && [[ $PREFIX != -* ]]; then
        _describe command commands
        _files -g '*.(bsv|bs)'
      else
        _arguments $flags '*:file:_files'
      fi
      """;

  private Completion() {}

  public static String bash(Manual manual) {
    StringBuilder flags = new StringBuilder();
    List<Option> all = new ArrayList<>(manual.options());
    for (Command command : manual.commands()) {
      flags.append(bashCase(command.name(), spellings(command.options(), option -> true)));
      all.addAll(command.options());
    }
    flags.append(bashCase("*", spellings(manual.options(), option -> true)));
    StringBuilder values = new StringBuilder();
    all.stream()
        .filter(option -> !choices(option).isEmpty())
        .map(option -> bashCase(String.join(" | ", option.names()), choices(option)))
        .distinct()
        .forEach(values::append);
    List<String> folders = spellings(all, Completion::takesFolder);
    values.append("  ").append(String.join(" | ", folders));
    values.append(") compopt +o default -o dirnames 2>/dev/null ;;\n");
    String commands =
        manual.commands().stream().map(Command::name).collect(Collectors.joining(" "));
    return BASH.formatted(flags, commands, values);
  }

  public static String zsh(Manual manual) {
    StringBuilder commands = new StringBuilder();
    StringBuilder flags = new StringBuilder();
    for (Command command : manual.commands()) {
      commands.append("\n  ").append(quoted(command.name() + ":" + command.summary()));
      flags.append(zshCase(command.name(), command.options()));
    }
    return ZSH.formatted(commands, flags.append(zshCase("*", manual.options())));
  }

  private static String bashCase(String pattern, List<String> words) {
    return "  " + pattern + ") words=" + quoted(String.join(" ", words)) + " ;;\n";
  }

  private static String zshCase(String pattern, List<Option> options) {
    StringBuilder text = new StringBuilder(pattern + ") flags=(");
    for (Option option : options) {
      String help = "[" + option.help().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
      for (String name : option.spellings()) {
        boolean joins = name.startsWith("--") && !option.value().isEmpty();
        text.append("\n  ")
            .append(quoted("*" + name + (joins ? "=" : "") + help + zshValue(option)));
      }
    }
    return text.append("\n) ;;\n").toString();
  }

  private static String zshValue(Option option) {
    if (option.value().isEmpty()) {
      return "";
    }
    String action =
        takesFolder(option) ? "_files -/" : option.value().equals("FILE") ? "_files" : " ";
    List<String> choices = choices(option);
    return ":value:" + (choices.isEmpty() ? action : "(" + String.join(" ", choices) + ")");
  }

  private static List<String> spellings(List<Option> options, Predicate<Option> wanted) {
    return options.stream()
        .filter(wanted)
        .flatMap(option -> option.spellings().stream())
        .distinct()
        .toList();
  }

  /** A value that is shown as {@code a|b} is one of those words. */
  private static List<String> choices(Option option) {
    return option.value().contains("|") ? List.of(option.value().split("\\|", -1)) : List.of();
  }

  private static boolean takesFolder(Option option) {
    return option.value().startsWith("DIR");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
