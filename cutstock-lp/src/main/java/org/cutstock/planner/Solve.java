package org.cutstock.planner;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.cutstock.backend.LpBackend;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.Obstacles;
import org.cutstock.engine.search.Search;
import org.cutstock.linear.RoundedProgramme;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Series;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One solve, by either method. The work has threads of its own. The caller's thread only watches, so a slow listener cannot
 * hold the work up, and a cancellation is seen at once.
 */
final class Solve {
    private static final Logger LOG = LoggerFactory.getLogger(Planner.class);
    private static final long LOOK_MILLIS = 10;

    /** Ends an LP method with no time limit that does not converge: about five rounds on 1,000 articles, or 500 on 200. */
    private static final long WORK_FOR_LP = 75_000;

    /**
     * Ordering, evaluating and checking the plan come after the search, and must fit in a time limit too. The first time they
     * take several times as long, since Java has yet to compile them, so a long limit also gives up a part of itself.
     */
    private static final long NANOS_TO_FINISH_AN_ARTICLE = 30_000;

    private static final int PARTS_OF_A_LIMIT = 50;

    private final long start = System.nanoTime();
    private final Problem problem;
    private final Planner planner;
    private final SolveOptions options;
    private final Meter meter;
    private volatile boolean abandoned = Thread.currentThread().isInterrupted();

    Solve(Problem problem, Planner planner, SolveOptions options) {
        this.problem = problem;
        this.planner = planner;
        this.options = options;
        boolean ownLimits =
                options.timeLimit().isPresent() || options.workLimit().isPresent();
        Optional<Duration> time = ownLimits ? options.timeLimit() : planner.timeLimit();
        OptionalLong given = ownLimits ? options.workLimit() : planner.workLimit();
        long fallback = time.isPresent() ? Long.MAX_VALUE : planner.method() == Method.LP ? WORK_FOR_LP : defaultWork();
        long work = planner.method() == Method.LP ? fallback : given.orElse(fallback);
        meter = Meter.of(work, time.map(this::timeToSearch), this::isCancelled);
    }

    private long defaultWork() {
        int articles = problem.articles().size();
        if ((problem.machine().keepTogether() || !problem.calendar().isEmpty()) && articles > 6) {
            // Chains, which also choose a week's mounts, gain from effort in proportion to the book, however large it
            // is.
            return Math.min(200_000, 24L * articles + 400);
        }
        // Nearly all such small books end in a proof long before, so the few that need more can have it.
        return articles <= 6 ? 1_000 : Math.min(30_000, 35L * articles + 230);
    }

    private Duration timeToSearch(Duration limit) {
        Duration toFinish = Duration.ofNanos(
                        NANOS_TO_FINISH_AN_ARTICLE * problem.articles().size())
                .plus(limit.dividedBy(PARTS_OF_A_LIMIT));
        return Collections.max(List.of(limit.dividedBy(2), limit.minus(toFinish)));
    }

    private boolean isCancelled() {
        return abandoned || options.cancellation().isCancelled();
    }

    Result run() {
        if (planner.method() == Method.LP) {
            refuseWhatTheProgrammeCannotHonour();
        }
        if (planner.exactQuantities() && problem.machine().keepTogether()) {
            throw new InvalidProblemException(List.of(Fault.of(
                    "machine.keepTogether",
                    "true",
                    "Exact quantities cannot be had with keepTogether, since the series that avoid scrap would split an order's stack. "
                            + "Turn one of them off.")));
        }
        problem.notes().forEach(LOG::warn);
        Compilation compilation = new Compilation(problem, options.restrictions(), planner.exactQuantities());
        options.restrictions().misfits(problem).forEach(LOG::warn);
        Optional<Result.Builder> unplaceable = Obstacles.unplaceable(compilation);
        if (unplaceable.isPresent()) {
            return finish(compilation, unplaceable.get(), StopReason.COMPLETED);
        }
        try (Crew crew = new Crew(planner.threads())) {
            try {
                Result result =
                        planner.method() == Method.LP ? byProgramme(compilation, crew) : bySearch(compilation, crew);
                if (planner.exactQuantities() && result.hasPlan()) {
                    warnOfScrap(result.plan());
                }
                return result;
            } finally {
                abandoned = true;
                crew.interrupt();
            }
        }
    }

    private static void warnOfScrap(Plan plan) {
        long pieces = plan.production().stream().mapToLong(Production::scrap).sum();
        if (pieces > 0) {
            LOG.warn(
                    "No plan with exact quantities was found: this one's scrap is {} pieces. "
                            + "Relax minSeriesLength, maxTrim, the restrictions or the stock, or allow an overrun.",
                    pieces);
        }
    }

    private void refuseWhatTheProgrammeCannotHonour() {
        if (options.startingPlan().isPresent()) {
            throw new IllegalArgumentException(
                    "The LP method takes no starting plan. Leave it out, or use Method.SEARCH.");
        }
        if (problem.machine().keepTogether()) {
            throw new InvalidProblemException(List.of(Fault.of(
                    "machine.keepTogether",
                    "true",
                    "The LP method cannot honour keepTogether, since a linear programme knows no running order. "
                            + "Use the search, or turn keepTogether off.")));
        }
    }

    private Result bySearch(Compilation compilation, Crew crew) {
        List<Series> series =
                options.startingPlan().map(compilation.fixed()::others).orElse(List.of());
        Search search = new Search(compilation, series, planner.targetGap(), planner.seed(), crew);
        Reporter reporter = new Reporter(
                options.listener(),
                start,
                search.snapshot(),
                (now, reason) -> finish(compilation, now.result(), reason));
        Optional<StopReason> reason =
                watch(crew, () -> search.run(meter), () -> reporter.report(search.snapshot(), meter.fraction()));
        return reporter.finish(search.snapshot(), reason.orElseGet(this::limitThatWasHit), meter.fraction());
    }

    private Result byProgramme(Compilation compilation, Crew crew) {
        LpBackend backend = planner.backend();
        Result none = Result.builder(Status.NOT_FOUND).build();
        Reporter.Pace pace = new Reporter.Pace();
        RoundedProgramme programme = watch(
                crew,
                () -> new RoundedProgramme(
                        compilation, backend, planner.stimulation(), planner.allSchemas(), crew, meter),
                () -> {
                    if (pace.isDue()) {
                        options.listener().onProgress(new Progress(elapsed(), meter.fraction(), none));
                    }
                });
        Result result = finish(
                compilation, programme.result(), programme.isComplete() ? StopReason.COMPLETED : limitThatWasHit());
        if (result.hasPlan()) {
            options.listener().onBetterPlan(new Progress(elapsed(), 1, result));
        }
        return result;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Runs a job on the crew, and looks at it now and then. A back end sees no meter, so a cancellation interrupts it. */
    private <T> T watch(Crew crew, Supplier<T> work, Runnable look) {
        CompletableFuture<T> job = crew.lead(work);
        while (!job.isDone() && !isCancelled()) {
            try {
                job.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                abandoned = true;
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                break;
            } catch (TimeoutException e) {
                look.run();
            }
        }
        crew.interrupt();
        return Crew.await(job);
    }

    private StopReason limitThatWasHit() {
        if (isCancelled()) {
            return StopReason.CANCELLED;
        }
        return meter.isOutOfTime() && meter.hasStepsLeft() ? StopReason.TIME_LIMIT : StopReason.WORK_LIMIT;
    }

    private Result finish(Compilation compilation, Result.Builder result, StopReason reason) {
        options.startingPlan().ifPresent(result::startingPlan);
        return result.restrictions(compilation.fixed().restrictions())
                .stopReason(reason)
                .build();
    }
}
