package dev.gavel.verify.tasks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A design's files. A descriptor with its top bit set names one file; any other is a set of
 * channels, one for each bit. The standard input is always at its end.
 */
final class OpenFiles {
  private static final int STANDARD_OUTPUT = 0x8000_0001;
  private static final int STANDARD_ERROR = 0x8000_0002;
  private static final int OUTPUT_CHANNEL = 1;
  private static final int END = -1;
  private static final int PUSHBACK = 4096;

  private final Path directory;
  private final Consumer<String> errors;
  private final Map<Integer, Closeable> open = new TreeMap<>();

  OpenFiles(Path directory, Consumer<String> errors) {
    this.directory = directory;
    this.errors = errors;
  }

  /** Returns 0 if the file cannot be opened, which is for the design to deal with. */
  int open(String name, String mode) {
    int descriptor = STANDARD_ERROR + 1;
    while (open.containsKey(descriptor)) {
      descriptor++;
    }
    return openAs(descriptor, name, mode);
  }

  int openChannel(String name) {
    int channel = OUTPUT_CHANNEL << 1;
    while (channel > 0 && open.containsKey(channel)) {
      channel <<= 1;
    }
    return channel > 0 ? openAs(channel, name, "w") : 0;
  }

  private int openAs(int descriptor, String name, String mode) {
    try {
      Path file = directory.resolve(name);
      if (mode.startsWith("r")) {
        open.put(
            descriptor,
            new PushbackInputStream(new BufferedInputStream(Files.newInputStream(file)), PUSHBACK));
      } else if (mode.startsWith("w") || mode.startsWith("a")) {
        StandardOpenOption start =
            mode.startsWith("a") ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING;
        open.put(
            descriptor,
            new BufferedOutputStream(
                Files.newOutputStream(file, StandardOpenOption.CREATE, start)));
      }
      return open.containsKey(descriptor) ? descriptor : 0;
    } catch (IOException | InvalidPathException cannotOpen) {
      return 0;
    }
  }

  void write(int descriptor, String bytes, StringBuilder printed) throws IOException {
    for (int target : members(descriptor)) {
      if (target == STANDARD_OUTPUT || target == OUTPUT_CHANNEL) {
        printed.append(Formatter.decode(bytes));
      } else if (target == STANDARD_ERROR) {
        errors.accept(Formatter.decode(bytes));
      } else if (open.get(target) instanceof OutputStream file) {
        file.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
      }
    }
  }

  int read(int descriptor) throws IOException {
    return open.get(descriptor) instanceof PushbackInputStream file ? file.read() : END;
  }

  int unread(int character, int descriptor) throws IOException {
    if (open.get(descriptor) instanceof PushbackInputStream file) {
      file.unread(character);
      return 0;
    }
    return END;
  }

  void flush() throws IOException {
    for (Closeable file : open.values()) {
      if (file instanceof OutputStream written) {
        written.flush();
      }
    }
  }

  void close(int descriptor) throws IOException {
    for (int target : members(descriptor)) {
      Closeable file = open.remove(target);
      if (file != null) {
        file.close();
      }
    }
  }

  void closeAll() throws IOException {
    for (int descriptor : List.copyOf(open.keySet())) {
      close(descriptor);
    }
  }

  private static List<Integer> members(int descriptor) {
    if (descriptor < 0) {
      return List.of(descriptor);
    }
    List<Integer> channels = new ArrayList<>();
    for (int rest = descriptor; rest != 0; rest &= rest - 1) {
      channels.add(Integer.lowestOneBit(rest));
    }
    return channels;
  }
}
