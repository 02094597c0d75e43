package dev.gavel.verify.tasks;

import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.model.Primitive;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the format of {@code $readmemh} and {@code $readmemb}. An unknown digit counts as 0. */
final class MemoryFile {
  private static final Pattern TOKEN = Pattern.compile("//[^\\n]*|/\\*(?s:.*?)\\*/|(/|[^\\s/]+)");
  private static final Pattern UNKNOWN_DIGIT = Pattern.compile("[xXzZ]");

  private MemoryFile() {}

  /** Words beyond the memory are dropped, as a simulator drops them. */
  static Map<BigInteger, BigInteger> read(Primitive.Memory memory, Path directory, Span span) {
    String name = Objects.requireNonNull(memory.file());
    String text;
    try {
      text = Files.readString(directory.resolve(name), StandardCharsets.ISO_8859_1);
    } catch (IOException | InvalidPathException e) {
      String why = e instanceof NoSuchFileException ? "there is no such file" : e.getMessage();
      throw RunFault.BAD_MEMORY_FILE.error(span, memory.name(), name, String.valueOf(why));
    }
    Map<BigInteger, BigInteger> words = new HashMap<>();
    BigInteger address = memory.first();
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group(1);
      if (token == null) {
        continue;
      }
      boolean isAddress = token.startsWith("@");
      int radix = isAddress || !memory.isBinary() ? 16 : 2;
      String digits =
          UNKNOWN_DIGIT
              .matcher(token.substring(isAddress ? 1 : 0).replace("_", ""))
              .replaceAll("0");
      if (digits.isEmpty() || digits.chars().anyMatch(digit -> Character.digit(digit, radix) < 0)) {
        long line = 1 + text.chars().limit(tokens.start()).filter(c -> c == '\n').count();
        String base = radix == 2 ? "binary" : "hexadecimal";
        throw RunFault.BAD_MEMORY_FILE.error(
            span, memory.name(), name, "line " + line + " has a word that is not " + base);
      }
      BigInteger number = new BigInteger(digits, radix);
      if (!isAddress && memory.has(address)) {
        words.put(address, BitVectors.truncate(number, memory.type().width()));
      }
      address = isAddress ? number : address.add(BigInteger.ONE);
    }
    return words;
  }
}
