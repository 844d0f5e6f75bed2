package org.cutstock.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutstock.backend.LpBackend;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.peer.MipSolver;
import org.cutstock.bench.peer.Peer;
import org.cutstock.bench.section.Section;
import org.cutstock.bench.section.Setup;
import org.cutstock.planner.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the sections of the benchmark. */
@Command(
        name = "bin/bench",
        showDefaultValues = true,
        sortOptions = false,
        description = "Measures the planner, and prints Markdown tables. Run it on an idle machine.")
final class BenchCommand implements Callable<Integer> {
    @Option(
            names = "--sections",
            split = ",",
            paramLabel = "NAME",
            description = "Of ${COMPLETION-CANDIDATES}. All by default; with --books, PEER.")
    @Nullable
    List<Section> sections;

    @Option(
            names = "--books",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Problem files, or folders of them, in place of the generated books.")
    @Nullable
    List<Path> paths;

    @Option(names = "--seed", description = "The seed of the generated books.")
    long seed;

    @Option(names = "--scale", description = "A factor on the size of the generated books.")
    double scale = 1;

    @Option(names = "--limits", split = ",", paramLabel = "SECONDS", description = "The planner's time limits.")
    double[] limits = {0.5, 2, 10};

    @Option(names = "--threads", description = "The planner's threads.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--peer", description = "The peer's solver: ${COMPLETION-CANDIDATES}.")
    MipSolver solver = MipSolver.HIGHS;

    @Option(names = "--peer-time", paramLabel = "SECONDS", description = "The peer's time limit.")
    double peerTime = 60;

    @Option(
            names = "--shortlist",
            description = "The schemas that the peer gets for each article; of chains, three times as many.")
    int shortlist = 10;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintWriter out;
    private final PrintWriter err;

    BenchCommand(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    @Override
    public Integer call() throws IOException {
        List<Book> books = new ArrayList<>();
        for (Path path : paths == null ? List.<Path>of() : paths) {
            books.addAll(Book.read(path, err::println));
        }
        Setup setup = new Setup(
                books,
                seed,
                positive("--scale", scale),
                Planner.builder().threads(threads).backend(LpBackend.ojAlgo()).build(),
                Arrays.stream(limits)
                        .mapToObj(limit -> time("--limits", limit))
                        .sorted()
                        .distinct()
                        .toList(),
                new Peer(solver, time("--peer-time", peerTime), (int) positive("--shortlist", shortlist)));
        out.println("# Benchmark");
        out.println();
        out.println("Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", " + Runtime.getRuntime().availableProcessors() + " processors, "
                + threads + " threads, " + (books.isEmpty() ? "books of seed " + seed : "given books")
                + ". Times are by the wall clock, in a warm JVM.");
        setup.warmUp();
        List<Section> usual = books.isEmpty() ? List.of(Section.values()) : List.of(Section.PEER);
        (sections == null ? usual : sections).forEach(section -> section.run(setup, out));
        return 0;
    }

    private static Duration time(String flag, double seconds) {
        return Duration.ofMillis((long) Math.ceil(1000 * positive(flag, seconds)));
    }

    private static double positive(String flag, double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException(flag + " is " + value + ". Give a number above zero.");
        }
        return value;
    }
}
