package org.cutstock.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Compilation;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.SmallWeek;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static Result search(Problem.Builder problem, Restrictions restrictions, List<Series> start) {
        Search search = new Search(new Compilation(problem.build(), restrictions), start, 0, 0, Crew.ALONE);
        search.run(Meter.unlimited().atMost(200 * Meter.MILLI));
        return search.snapshot().result().build();
    }

    private static Result search(Problem.Builder problem) {
        return search(problem, Restrictions.NONE, List.of());
    }

    @Test
    void hoursThatPinnedAndFurtherSeriesJustFillAreEnough() {
        Problem.Builder shift = book(
                        machine -> machine.conveyors(1).metresPerMinute(100).availableHours(8),
                        order("a", 1000, 1000, 48_000))
                .rolls(mm(1000));
        Restrictions pinned = Restrictions.builder()
                .pin(schema(shift.build(), 1000, "a"), 47_790)
                .build();

        Result result = search(shift, pinned, List.of());

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.plan().series()).extracting(Series::repetitions).containsExactlyInAnyOrder(47_790L, 210L);
    }

    @Test
    void freePaperIsStillNotWastedAndAPlanThatMeetsItsBoundIsOptimal() {
        Result result = search(book(
                        order("a", 750, 1000, 100).price(2),
                        order("b", 500, 700, 300).price(1))
                .objective(Objective.CONTRIBUTION));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.bound()).hasValue(500);
        assertThat(result.plan().totals().yield()).isGreaterThan(0.999);
    }

    @Test
    void aDayThatIsTooShortIsNamedWithWhatItLacks() {
        Result result = search(SmallWeek.week(machine -> machine.days(List.of(Day.of(Books.MONDAY, 0.1)))));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        // The least of the lids is 450 m at 50 m a minute, after 8 minutes of set-up and roll change.
        assertThat(result.obstacles()).singleElement().satisfies(obstacle -> {
            assertThat(obstacle.day()).contains(Books.MONDAY);
            assertThat(obstacle.hours().orElseThrow()).isCloseTo(17.0 / 60 - 0.1, within(1e-6));
        });
    }

    @Test
    void anOrderIsUpgradedAndCutEarlyWhereThatSavesMoreThanItCosts() {
        Problem week = SmallWeek.week().build();
        List<Article> odd = week.articles().stream()
                .map(each -> each.toBuilder()
                        .size(mm(each.id().equals("box") ? 900 : 1100), mm(1000))
                        .build())
                .toList();

        Plan plan = search(week.toBuilder().articles(odd)).plan();

        assertThat(plan.series())
                .singleElement()
                .satisfies(series -> assertThat(series.day()).contains(Books.MONDAY));
        assertThat(plan.upgrades())
                .extracting(upgrade -> upgrade.article().id())
                .containsExactly("box");
    }

    @Test
    void aStartingPlanGivesWayForARealGainButNotForATrifle() {
        for (int narrower : new int[] {1998, 1800}) {
            Problem.Builder book = book(order("a", 900, 1000, 1000)).rolls(mm(2000), mm(narrower));
            Plan start = Plan.builder(book.build())
                    .add(schema(book.build(), 2000, "a", "a"), 500)
                    .build();

            Plan plan = search(book, Restrictions.NONE, start.series()).plan();

            assertThat(plan.equals(start)).isEqualTo(narrower == 1998);
        }
    }
}
