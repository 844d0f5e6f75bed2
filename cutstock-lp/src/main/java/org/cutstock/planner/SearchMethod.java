package org.cutstock.planner;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.engine.search.Search;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;

/**
 * Runs one solve by {@link Method#SEARCH}. The search has threads of its own. The caller's thread only watches, so a slow
 * listener cannot hold the search up, and a cancellation is seen at once.
 */
final class SearchMethod {
    private static final long LOOK_MILLIS = 10;

    private final long start = System.nanoTime();
    private final Planner.Builder settings;
    private final SolveOptions options;
    private volatile boolean abandoned;

    private SearchMethod(Planner.Builder settings, SolveOptions options) {
        this.settings = settings;
        this.options = options;
    }

    static Result solve(Problem problem, Planner.Builder settings, SolveOptions options) {
        return new SearchMethod(settings, options).solve(problem);
    }

    private Result solve(Problem problem) {
        Meter meter = meter(problem);
        Restrictions restrictions =
                Restrictions.of(problem, options.pinned, options.bannedSchemas, options.bannedRolls);
        Compilation compilation = new Compilation(restrictions);
        List<Obstacle> obstacles = restrictions.widthObstacles();
        if (!obstacles.isEmpty()) {
            return Result.builder(Status.INFEASIBLE).obstacles(obstacles).build();
        }
        try (Crew crew = new Crew(settings.threads)) {
            Search search =
                    new Search(compilation, unpinnedStart(restrictions), settings.targetGap, settings.seed, crew);
            abandoned = Thread.currentThread().isInterrupted();
            try {
                return watch(search, crew.lead(() -> search.run(meter)), meter);
            } finally {
                abandoned = true;
            }
        }
    }

    private Meter meter(Problem problem) {
        long defaultWork = Math.min(30_000, 35L * problem.articles().size() + 230);
        long work = settings.workLimit.orElse(settings.timeLimit.isPresent() ? Long.MAX_VALUE : defaultWork);
        long nanos = settings.timeLimit
                .filter(limit -> limit.toDays() < 10_000)
                .map(Duration::toNanos)
                .orElse(Meter.UNLIMITED);
        return new Meter(
                work < Meter.UNLIMITED / Meter.MILLI ? work * Meter.MILLI : Meter.UNLIMITED, nanos, this::isCancelled);
    }

    private boolean isCancelled() {
        return abandoned || options.cancellation.isCancelled();
    }

    /** The starting plan's series, less one for each that is pinned. */
    private List<Series> unpinnedStart(Restrictions restrictions) {
        List<Series> start =
                new ArrayList<>(options.startingPlan.map(Plan::series).orElse(List.of()));
        Problem problem = restrictions.pinned().problem();
        for (Series pin : restrictions.pinned().series()) {
            start.stream()
                    .filter(series -> series.repetitions() == pin.repetitions()
                            && series.schema().matchedTo(problem).equals(Optional.of(pin.schema())))
                    .findFirst()
                    .ifPresent(start::remove);
        }
        return start;
    }

    private Result watch(Search search, CompletableFuture<Optional<StopReason>> job, Meter meter) {
        Reporter reporter = new Reporter(options.listener, start, search.snapshot());
        while (!abandoned && !job.isDone()) {
            try {
                job.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                abandoned = true;
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                break;
            } catch (TimeoutException e) {
                reporter.report(search.snapshot(), meter.fraction());
            }
        }
        StopReason reason = Crew.await(job)
                .orElseGet(() -> isCancelled()
                        ? StopReason.CANCELLED
                        : meter.hasStepsLeft() ? StopReason.TIME_LIMIT : StopReason.WORK_LIMIT);
        return reporter.finish(search.snapshot(), reason, meter.fraction());
    }
}
