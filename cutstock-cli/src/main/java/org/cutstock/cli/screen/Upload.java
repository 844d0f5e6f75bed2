package org.cutstock.cli.screen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.plant.PlantReader;
import org.cutstock.io.plant.PlantReading;
import org.cutstock.io.plant.PlantTable;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** Opens a file by what it holds. A problem replaces the work, an order list, a machine or a table its part, and a plan joins it. */
final class Upload {
    private static final int LONGEST_NAME = 100;

    private final Work work;
    private final Request request;
    private final String file;

    Upload(Work work, Request request) {
        this.work = work;
        this.request = request;
        file = label(request.text("name"));
    }

    Upload(Work work, String name, byte[] bytes) {
        this(work, new Request(Map.of("name", name), bytes));
    }

    /** A file's name is only ever shown, or offered to the browser as the name of a download. */
    private static String label(String name) {
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return last.substring(Math.max(0, last.length() - LONGEST_NAME)).replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }

    static Work opened(Work work, String fileName, Draft draft, List<String> warnings) {
        String file = label(fileName);
        return work.replaced("Opened " + file, stem(file), draft, warnings);
    }

    private static String stem(String file) {
        return file.replaceFirst("(\\.problem)?\\.\\w+$", "");
    }

    @FunctionalInterface
    private interface Reading<T> {
        T run() throws IOException;
    }

    private <T> T reading(Reading<T> reading) {
        try {
            return reading.run();
        } catch (InvalidFileException e) {
            throw new Rejection(Rejection.REFUSED, file + " cannot be opened.", e.faults());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@return how the file would be read as an order list} */
    Map<String, Object> preview() {
        return reading(() -> new OrderUpload(work, request).preview());
    }

    Work open(Planner planner) {
        Optional<Map<String, Object>> keys = Json.read(request.body());
        Optional<PlantTable> table = request.choice("table", PlantTable.values());
        return reading(() -> {
            if (keys.filter(json -> json.containsKey("series") || json.containsKey("status"))
                    .isPresent()) {
                return plan();
            }
            if (keys.isPresent() || file.matches("(?i).*\\.jsonc?")) {
                return Repair.attempted(problem(draft(keys)), planner);
            }
            return Repair.attempted(
                    table.isPresent()
                            ? table(table.get())
                            : new OrderUpload(work, request).taken("Opened " + file, stem(file)),
                    planner);
        });
    }

    /** The orders may have faults that this very table mends, so it is read into the plant alone. */
    private Work table(PlantTable table) throws IOException {
        Draft whole = work.draft();
        Draft plant = whole.with(List.of(), whole.unit());
        PlantReading read = PlantReader.create().read(table, request.stream(), plant.requireProblem());
        return work.edited(
                        "Took the " + table.name().toLowerCase(Locale.ROOT) + " from " + file,
                        plant.becoming(read.problem()).with(whole.rows(Draft.ARTICLES), whole.unit()))
                .noting(Stream.concat(Stream.of(read.summary()), read.warnings().stream())
                        .collect(Collectors.joining(" ")));
    }

    /** Keeps the file's own spelling, such as "97 in", unless that would read differently. Faults at cells are kept too. */
    private Draft draft(Optional<Map<String, Object>> keys) throws IOException {
        Optional<Draft> written = keys.filter(Draft::fitsTables).map(Draft::new);
        try {
            Problem problem = ProblemJson.read(request.stream());
            return written.filter(draft -> draft.problem().equals(Optional.of(problem)))
                    .orElseGet(() -> Draft.of(problem));
        } catch (InvalidFileException e) {
            boolean atCells = e.faults().stream()
                    .noneMatch(fault -> fault.place().isEmpty() || fault.place().equals("format"));
            return written.filter(
                            draft -> atCells && !draft.rows(Draft.ARTICLES).isEmpty())
                    .orElseThrow(() -> e);
        }
    }

    private Work problem(Draft draft) {
        List<?> orders = work.draft().rows(Draft.ARTICLES);
        if (!draft.rows(Draft.ARTICLES).isEmpty()) {
            return opened(work, file, draft, List.of());
        }
        return work.edited(
                "Took the machine from " + file,
                orders.isEmpty() ? draft : draft.with(orders, work.draft().unit()));
    }

    /** A file's bound cannot be checked, so it is left behind. Its LP area tells the navigator which method made it. */
    private Work plan() throws IOException {
        Problem problem = work.draft()
                .problem()
                .filter(read -> !read.articles().isEmpty())
                .orElseThrow(() -> Rejection.refused(file + " is a plan. Open its problem first, or both at once."));
        CheckedPlan checked = PlanJson.check(request.stream(), problem);
        if (!checked.isComplete()) {
            throw Rejection.refused(file + " is not a plan for these orders. "
                    + checked.violations().get(0).message());
        }
        // As in the navigator, a plan may have short runs, and break no other rule.
        PlanChecker.check(checked.result().plan()).stream()
                .filter(violation -> violation.rule() != Violation.Rule.MIN_SERIES_LENGTH)
                .findFirst()
                .ifPresent(violation -> {
                    throw Rejection.refused(file + " breaks a rule of this problem. " + violation.message());
                });
        Result.Builder result = Result.builder(Status.FEASIBLE)
                .plan(checked.result().plan())
                .restrictions(checked.result().restrictions());
        checked.result().lpArea().ifPresent(result::lpArea);
        return work.moved("Opened " + file, Planned.of(result.build()));
    }
}
