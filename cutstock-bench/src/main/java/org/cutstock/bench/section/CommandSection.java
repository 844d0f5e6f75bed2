package org.cutstock.bench.section;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cutstock.bench.books.Book;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.result.Result;

/** The command in a JVM of its own, beside the same solve in this warm one. */
final class CommandSection {
    /** The system property that names the launcher. {@code bin/bench} sets it. */
    private static final String LAUNCHER = "cutstock.command";

    private CommandSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "The cold command",
                "The planner with its default work limit, so both make the same plan. The command's time includes starting"
                        + " Java, reading the problem and writing the plan.");
        Optional<String> launcher = Optional.ofNullable(System.getProperty(LAUNCHER));
        // The launcher builds the command on first use, which is no part of its time.
        launcher.ifPresent(command -> seconds(List.of(command, "--version")));
        page.table("Book", "Warm JVM", "Cold command", "Gap");
        for (Book book : setup.booksOr(setup.plant(200), setup.shop(140), setup.shop(800))) {
            Timed<Result> warm = Timed.of(() -> setup.planner().solve(book.problem()));
            page.row(
                    book.name(),
                    Page.seconds(warm.seconds()),
                    launcher.map(command -> Page.seconds(cold(command, book, setup)))
                            .orElse(Page.NONE),
                    Page.gap(warm.value()));
        }
    }

    private static double cold(String launcher, Book book, Setup setup) {
        try {
            Path file = Files.createTempFile("book", ".json");
            try {
                ProblemJson.write(book.problem(), file);
                String threads = String.valueOf(setup.planner().threads());
                return seconds(List.of(launcher, "plan", file.toString(), "--format", "json", "--threads", threads));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The time that a command takes, or not a number if it fails. */
    private static double seconds(List<String> command) {
        Timed<Integer> run = Timed.of(() -> {
            try {
                return new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .onExit()
                        .join()
                        .exitValue();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return run.value() == 0 ? run.seconds() : Double.NaN;
    }
}
