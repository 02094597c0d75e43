package dev.gavel.ir.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every way of saving a text gives the same characters. */
class SourceTextTest {
  private static final String CLEAN = "// caf\u00e9 \u2013 \u20ac\nInteger n = 1;\n";

  @Test
  void readsUnicodeWithAndWithoutAMarkAndWithAnyLineEnd() {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      for (String mark : List.of("", "\ufeff")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          byte[] saved = (mark + CLEAN.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
          assertEquals(new SourceText(CLEAN, List.of()), SourceText.decode(saved), encoding);
        }
      }
    }
  }

  @Test
  void readsUtf32ByItsMark() {
    for (String encoding : List.of("UTF-32LE", "UTF-32BE")) {
      byte[] saved = ("\ufeff" + CLEAN).getBytes(Charset.forName(encoding));
      assertEquals(CLEAN, SourceText.decode(saved).text());
    }
  }

  @Test
  void namesTheLinesWhoseCodePageItGuessed() {
    byte[] saved = CLEAN.getBytes(Charset.forName("windows-1252"));
    assertEquals(new SourceText(CLEAN, List.of(1)), SourceText.decode(saved));
  }

  @Test
  void aStrayByteSpoilsNoOtherLine() {
    byte[] saved = "\u00c3\u00a9\n\u00e9".getBytes(StandardCharsets.ISO_8859_1);
    assertEquals(new SourceText("\u00e9\n\u00e9", List.of(2)), SourceText.decode(saved));
  }

  @Test
  void readsAnEmptyFile() {
    assertEquals("", SourceText.decode(new byte[0]).text());
  }
}
