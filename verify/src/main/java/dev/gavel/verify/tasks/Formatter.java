package dev.gavel.verify.tasks;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of {@code $display} and its family. Where the standard leaves a choice, it is that of
 * Icarus Verilog. Verilog prints bytes, so the work is done on strings of one byte per character.
 */
public final class Formatter {
  private static final Pattern SPECIFIER =
      Pattern.compile("%([-+]*)(0*)(\\d{0,6})(?:\\.(\\d{0,4}))?(.?)", Pattern.DOTALL);

  private Formatter() {}

  /**
   * What a printing task prints, with the line's end if it has one.
   *
   * @param task such as {@code $displayh} or {@code $fwrite}
   * @param arguments without the file, if the task takes one
   * @param scope the text of {@code %m}
   */
  public static String print(String task, List<Datum> arguments, String scope) {
    return decode(bytes(task, arguments, scope));
  }

  /** The same, with one character for each byte. */
  public static String bytes(String task, List<Datum> arguments, String scope) {
    char last = task.charAt(task.length() - 1);
    Field plain = Field.plain(last == 'b' || last == 'o' || last == 'h' ? last : 'd');
    StringBuilder out = new StringBuilder();
    Iterator<Datum> rest = arguments.iterator();
    while (rest.hasNext()) {
      Datum next = rest.next();
      if (next instanceof Datum.Text format) {
        expand(encode(format.text()), rest, scope, out);
      } else {
        out.append(next instanceof Datum.Real real ? Field.bare(real) : plain.show(next));
      }
    }
    return task.contains("display") ? out.append('\n').toString() : out.toString();
  }

  private static void expand(String format, Iterator<Datum> rest, String scope, StringBuilder out) {
    Matcher found = SPECIFIER.matcher(format);
    int done = 0;
    while (found.find()) {
      out.append(format, done, found.start());
      done = found.end();
      Field field =
          new Field(
              found.group(5).isEmpty() ? '%' : found.group(5).charAt(0),
              found.group(3).isEmpty() ? Field.UNSET : Integer.parseInt(found.group(3)),
              found.group(4) == null ? Field.UNSET : Integer.parseInt("0" + found.group(4)),
              !found.group(2).isEmpty(),
              found.group(1).contains("-"),
              found.group(1).contains("+"));
      if (field.letter() == '%') {
        out.append('%');
      } else if (Character.toLowerCase(field.letter()) == 'm') {
        out.append(field.pad(encode(scope), 0));
      } else if (field.takesValue() && rest.hasNext()) {
        out.append(field.show(rest.next()));
      } else {
        out.append('<').append(found.group()).append('>');
      }
    }
    out.append(format, done, format.length());
  }

  static String encode(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  /** Bytes that are not UTF-8 stay the characters of their own codes. */
  static String decode(String bytes) {
    try {
      ByteBuffer buffer = ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1));
      return StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException notText) {
      return bytes;
    }
  }
}
