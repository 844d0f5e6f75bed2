package org.cutstock.bench.section;

import java.util.List;
import java.util.Optional;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.planner.SolveOptions;
import org.cutstock.problem.Problem;
import org.cutstock.replan.Replay;
import org.cutstock.result.Result;

/** What a look-ahead and upgrades are worth to a plant that plans each morning. */
final class ReplaySection {
    private static final int WORK_PER_ORDER = 4;

    private enum Way {
        ALONE("Each day alone", 0, false),
        LOOK_AHEAD("Looking " + ShopBooks.LOOK_AHEAD + " days ahead", ShopBooks.LOOK_AHEAD, false),
        UPGRADES("With upgrades", 0, true),
        BOTH("Both", ShopBooks.LOOK_AHEAD, true);

        final String title;
        final int lookAhead;
        final boolean upgrades;

        Way(String title, int lookAhead, boolean upgrades) {
            this.title = title;
            this.lookAhead = lookAhead;
            this.upgrades = upgrades;
        }
    }

    private ReplaySection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Replaying weeks",
                "Each morning is planned with " + WORK_PER_ORDER
                        + " units of work for each order, and that day's series"
                        + " run. All that has run passes the checker as one plan.");
        page.table("Book", "Planning", "Cost", "Saving", "Waste", "Upgraded", "Roll changes", "Time");
        setup.booksOr(setup.shop(2 * ShopBooks.WEEK)).forEach(book -> compare(setup.planner(), book, page));
    }

    private static void compare(Planner planner, Book book, Page page) {
        double alone = Double.NaN;
        for (Way way : Way.values()) {
            Problem history = way.upgrades ? book.problem() : ShopBooks.withoutUpgrades(book.problem());
            Timed<Optional<Plan>> run = Timed.of(() -> replay(planner, history, way.lookAhead));
            if (run.value().isEmpty()) {
                page.row(book.name(), way.title, "no plan");
                continue;
            }
            Plan plan = run.value().orElseThrow();
            alone = way == Way.ALONE ? plan.totals().cost() : alone;
            double upgraded = plan.upgrades().stream()
                    .mapToDouble(upgrade -> upgrade.article().area() * (double) upgrade.pieces())
                    .sum();
            page.row(
                    book.name(),
                    way.title,
                    Page.number(plan.totals().cost(), 0),
                    Page.percent(1 - plan.totals().cost() / alone),
                    Page.percent(1 - plan.totals().yield()),
                    Page.percent(upgraded / plan.totals().usefulArea()),
                    plan.series().stream().filter(Series::changesRoll).count(),
                    Page.seconds(run.seconds()));
        }
    }

    private static Optional<Plan> replay(Planner planner, Problem history, int lookAhead) {
        Replay replay = Replay.of(history, lookAhead);
        while (!replay.isOver()) {
            Problem morning = replay.problem();
            long work = 1 + (long) WORK_PER_ORDER * morning.articles().size();
            Result result = planner.solve(
                    morning, SolveOptions.builder().workLimit(work).build());
            if (!result.hasPlan()) {
                return Optional.empty();
            }
            replay = replay.next(result.plan());
        }
        List<Violation> violations = PlanChecker.check(replay.plan());
        if (!violations.isEmpty()) {
            throw new IllegalStateException("What has run is no valid plan: " + violations);
        }
        return Optional.of(replay.plan());
    }
}
