package dev.takt.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** Standard output that remembers a failed write, which {@code System.out} would hide. */
public final class StandardOutput extends FilterOutputStream {
  private Optional<String> failure = Optional.empty();

  public StandardOutput() {
    super(new FileOutputStream(FileDescriptor.out));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Why output was lost. A reader such as {@code head} that has had enough is no failure. */
  public Optional<String> failure() {
    return failure.filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe"));
  }
}
