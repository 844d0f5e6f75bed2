package org.cutstock.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cutstock.bench.books.RandomBook;
import org.cutstock.bench.soak.Soak;
import org.cutstock.io.json.ProblemJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the soak over a range of seeds. */
@Command(
        name = "soak",
        showDefaultValues = true,
        sortOptions = false,
        description =
                "Solves random problems of every feature in several ways. Exits with 1 on an invalid plan, a false"
                        + " bound, a crash, a hang or a leaked thread.")
final class SoakCommand implements Callable<Integer> {
    private static final int SEEDS_BETWEEN_REPORTS = 100;

    @Option(names = "--seed", description = "The first problem's seed.")
    long first;

    @Option(names = "--count", description = "How many problems.")
    int count = 2000;

    @Option(names = "--work", description = "The most work for a search; each gets from 1 to this.")
    long work = 60;

    @Option(names = "--patience", description = "The seconds after which a problem's solves have hung.")
    long patience = 60;

    @Option(names = "--write", paramLabel = "FOLDER", description = "Where to write each failing problem's file.")
    @Nullable
    Path folder;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintWriter out;

    SoakCommand(PrintWriter out) {
        this.out = out;
    }

    @Override
    public Integer call() throws InterruptedException, IOException {
        if (count < 1 || work < 1 || patience < 1) {
            throw new IllegalArgumentException("--count, --work and --patience must each be 1 or more.");
        }
        Soak soak = new Soak(work, Duration.ofSeconds(patience));
        List<Long> failed = new ArrayList<>();
        for (int done = 1; done <= count; done++) {
            long seed = first + done - 1;
            List<String> faults = soak.faults(seed);
            if (!faults.isEmpty()) {
                failed.add(seed);
                report(seed, faults);
            }
            if (done % SEEDS_BETWEEN_REPORTS == 0 || done == count) {
                out.println(done + " of " + count + " problems, " + failed.size() + " failed");
            }
        }
        if (failed.isEmpty()) {
            return 0;
        }
        out.println("Failed seeds: " + failed);
        out.println("Repeat one with: bin/bench soak --count 1 --work " + work + " --write . --seed " + failed.get(0));
        return 1;
    }

    private void report(long seed, List<String> faults) throws IOException {
        faults.forEach(fault -> out.println("Seed " + seed + ", " + fault));
        if (folder != null) {
            ProblemJson.write(
                    RandomBook.of(seed), Files.createDirectories(folder).resolve("soak-" + seed + ".json"));
        }
    }
}
