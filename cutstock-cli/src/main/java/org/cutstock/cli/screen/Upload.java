package org.cutstock.cli.screen;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.navigator.Navigator;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** Opens a file by what it holds. A problem replaces the work, an order list or a machine its part, and a plan joins it. */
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

    static Work opened(String fileName, Draft draft, List<String> warnings) {
        String file = label(fileName);
        return Work.opened("Opened " + file, file.replaceFirst("(\\.problem)?\\.\\w+$", ""), draft, warnings);
    }

    Work open(Planner planner) {
        Optional<Map<String, Object>> keys = Json.read(request.body());
        try {
            if (keys.filter(json -> json.containsKey("series") || json.containsKey("status"))
                    .isPresent()) {
                return plan(planner);
            }
            if (keys.isPresent() || file.matches("(?i).*\\.jsonc?")) {
                return problem(draft(keys));
            }
            OrderUpload orders = new OrderUpload(work.draft(), request, bytes());
            return opened(file, orders.draft(), orders.warnings());
        } catch (InvalidFileException e) {
            throw new Rejection(Rejection.REFUSED, file + " cannot be opened.", e.faults());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream bytes() {
        return new ByteArrayInputStream(request.body());
    }

    /** Keeps the file's own spelling, such as "97 in", unless that would read differently. Faults at cells are kept too. */
    private Draft draft(Optional<Map<String, Object>> keys) throws IOException {
        Optional<Draft> written = keys.filter(Draft::fitsTables).map(Draft::new);
        try {
            Problem problem = ProblemJson.read(bytes());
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
            return opened(file, draft, List.of());
        }
        return work.edited(
                "Took the machine from " + file,
                orders.isEmpty() ? draft : draft.with(orders, work.draft().unit()));
    }

    /** A file's bound cannot be checked, so it is left behind. Its LP area tells the navigator which method made it. */
    private Work plan(Planner planner) throws IOException {
        Problem problem = work.draft()
                .problem()
                .filter(read -> !read.articles().isEmpty())
                .orElseThrow(() -> Rejection.refused(file + " is a plan. Open its problem first, or both at once."));
        CheckedPlan checked = PlanJson.check(bytes(), problem);
        if (!checked.isComplete()) {
            throw Rejection.refused(file + " is not a plan for these orders. "
                    + checked.violations().get(0).message());
        }
        Result.Builder result =
                Result.builder(Status.FEASIBLE).plan(checked.result().plan());
        checked.result().lpArea().ifPresent(result::lpArea);
        return work.moved("Opened " + file, Navigator.start(planner, result.build()));
    }
}
