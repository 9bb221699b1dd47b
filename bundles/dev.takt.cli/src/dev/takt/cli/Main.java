package dev.takt.cli;

import dev.takt.cli.console.ExitStatus;
import dev.takt.cli.console.StandardOutput;
import dev.takt.contention.NoAnswerException;
import dev.takt.model.problem.InputException;
import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;

/** The command line. Every command ends, well or badly, through here. */
public final class Main {

  private Main() {}

  public static void main(String[] args) {
    var out = new StandardOutput();
    int status = run(args, writer(out), writer(System.err));
    out.failure()
        .ifPresent(reason -> System.err.println("takt: cannot write the result: " + reason));
    System.exit(out.failure().isPresent() ? ExitStatus.BAD_INPUT : status);
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  /** Runs one command and returns its exit status. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      CommandLine takt =
          Commands.forArguments(args)
              .setOut(out)
              .setErr(err)
              .setParameterExceptionHandler((e, arguments) -> misused(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
      int status = takt.execute(args);
      return takt.<Commands>getCommand().wasCancelled() ? ExitStatus.CANCELLED : status;
    } catch (OutOfMemoryError e) {
      err.println("takt: out of memory; give Java more, as with TAKT_JAVA_OPTIONS=-Xmx4g");
      return ExitStatus.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(CommandLine.ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + command + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof InputException) {
      err.println(e.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (e instanceof CancellationException) {
      err.println(
          "takt: " + Objects.toString(e.getMessage(), "cancelled before there was a result"));
      return ExitStatus.CANCELLED;
    }
    if (e instanceof NoAnswerException) {
      err.println("takt: " + e.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    err.println("takt: a fault in Takt, not in your input: " + e);
    if (System.getenv("TAKT_DEBUG") == null) {
      err.println("Please report it, with the output of the same command under TAKT_DEBUG=1.");
    } else {
      e.printStackTrace(err);
    }
    return ExitStatus.FAULT;
  }
}
