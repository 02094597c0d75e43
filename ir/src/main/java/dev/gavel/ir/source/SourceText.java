package dev.gavel.ir.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a source file, however an editor saved it. No locale plays a part.
 *
 * @param text without a byte-order mark, and with {@code \n} at the end of each line
 * @param guessedLines the lines, counted from 1, that are not Unicode and were read as Windows-1252
 */
public record SourceText(String text, List<Integer> guessedLines) {
  private static final int SAMPLED_BYTES = 512;

  /** Decodes UTF-8, UTF-16 or UTF-32, or failing those a legacy code page. It never fails. */
  public static SourceText decode(byte[] bytes) {
    Charset wide = wideEncoding(bytes);
    List<Integer> guessed = new ArrayList<>();
    String text = wide != null ? new String(bytes, wide) : decodeNarrow(bytes, guessed);
    return new SourceText(withPlainLineEnds(withoutMarks(text)), List.copyOf(guessed));
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xff, 0xfe)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16BE;
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    int units = Math.min(bytes.length, SAMPLED_BYTES) / 2;
    int zeroSecond = 0;
    for (int i = 0; i < units; i++) {
      zeroSecond += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(zeroSecond) * 4 <= units) {
      return null;
    }
    return zeroSecond > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** Decides line by line, so that one stray byte in a comment spoils no other text. */
  private static String decodeNarrow(byte[] bytes, List<Integer> guessed) {
    String whole = new String(bytes, StandardCharsets.UTF_8);
    if (whole.indexOf('\ufffd') < 0) {
      return whole;
    }
    StringBuilder text = new StringBuilder();
    byte lineEnd = (byte) (whole.indexOf('\n') < 0 ? '\r' : '\n');
    int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
    for (int line = 1; start < bytes.length; line++) {
      int end = start + 1;
      while (end < bytes.length && bytes[end - 1] != lineEnd) {
        end++;
      }
      try {
        text.append(
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, end - start)));
      } catch (CharacterCodingException notUtf8) {
        text.append(new String(bytes, start, end - start, Charset.forName("windows-1252")));
        guessed.add(line);
      }
      start = end;
    }
    return text.toString();
  }

  /** Drops the byte-order mark, and the Ctrl-Z with which DOS tools end a file. */
  private static String withoutMarks(String text) {
    int start = text.startsWith("\ufeff") ? 1 : 0;
    return text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
  }

  /** A lone carriage return ends a line only in a file that has no other line ends. */
  private static String withPlainLineEnds(String text) {
    return text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text.replace("\r\n", "\n");
  }
}
