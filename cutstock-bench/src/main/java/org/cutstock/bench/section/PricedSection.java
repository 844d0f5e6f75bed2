package org.cutstock.bench.section;

import static org.cutstock.problem.Length.metres;

import java.time.Duration;
import java.util.List;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.CorrugatorBooks;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.result.Result;

/** Books with prices, stock and roll changes. */
final class PricedSection {
    private static final Length ROLL_CHANGE = metres(100);

    private PricedSection() {}

    static void printContribution(Setup setup, Page page) {
        page.heading(
                "Prices, stock and hours",
                "The generated book has four grades, forecasts, fillers, scarce rolls, roll changes and limited hours.");
        page.table("Book", "Time limit", "Time", "Gap", "Contribution or area", "Series", "Rolls mounted");
        for (Book book : setup.booksOr(CorrugatorBooks.priced(setup.size(200), setup.seed()))) {
            for (Duration limit : setup.limits()) {
                Timed<Result> run = Timed.of(() -> setup.within(limit).solve(book.problem()));
                page.row(book.name(), Page.seconds(limit), Page.seconds(run.seconds()), figures(run.value()));
            }
        }
    }

    static void printRollChange(Setup setup, Page page) {
        page.heading(
                "Roll changes",
                "The planner with its default work limit, without and with a waste at each change of roll.");
        page.table("Book", "Roll change", "Gap", "Contribution or area", "Series", "Rolls mounted");
        for (Book book : setup.booksOr(setup.plant(60))) {
            for (Length waste : List.of(Length.ZERO, ROLL_CHANGE)) {
                Machine machine = book.problem().machine().toBuilder()
                        .rollChangeWaste(waste)
                        .build();
                Result result = setup.planner()
                        .solve(book.problem().toBuilder().machine(machine).build());
                page.row(book.name(), Page.number(waste.toMetres(), 0) + " m", figures(result));
            }
        }
    }

    private static List<Object> figures(Result result) {
        if (!result.hasPlan()) {
            return List.of("no plan");
        }
        Plan plan = result.plan();
        return List.of(
                Page.gap(result),
                Page.number(plan.objectiveValue(), 0),
                plan.series().size(),
                plan.rolls().size());
    }
}
