package org.cutstock.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;

/** The entry point of {@code bin/bench}. */
public final class Bench {
    private Bench() {}

    /** Runs the command, and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        return new CommandLine(new BenchCommand(out, err))
                .addSubcommand(new SoakCommand(out))
                .addSubcommand(new WriteCommand())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IllegalArgumentException || failure instanceof IOException)) {
                        throw failure;
                    }
                    err.println(failure instanceof IOException ? failure.toString() : failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args);
    }
}
