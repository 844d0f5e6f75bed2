package org.cutstock.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Plans;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Length;
import org.cutstock.problem.OrderLine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;

class RestTest {
    private static final Problem WEEK = week().build();

    private static long forecast(Article article) {
        return article.forecasts().stream().mapToLong(Forecast::quantity).sum();
    }

    @Property(seed = "15", tries = 500)
    void whatHasRunAndWhatIsLeftAddUp(@ForAll long seed) {
        Plan plan = Plans.randomWeek(seed);
        Plan run = plan.head(Math.floorMod(seed, plan.series().size() + 1));
        Problem rest = Rest.after(plan, run.series().size()).problem();
        for (Production made : run.production()) {
            Article whole = made.article();
            rest.article(whole.id())
                    .ifPresentOrElse(
                            left -> {
                                assertThat(left.quantity() + made.firm()).isEqualTo(whole.quantity());
                                assertThat(left.minQuantity())
                                        .isEqualTo(Math.max(0, whole.minQuantity() - made.produced()));
                                assertThat(left.maxQuantity() + made.firm() + made.overrun())
                                        .isEqualTo(whole.maxQuantity());
                                assertThat(forecast(left) + made.forStock()).isEqualTo(forecast(whole));
                                assertThat(left.lines().stream()
                                                .mapToLong(OrderLine::quantity)
                                                .sum())
                                        .isEqualTo(whole.lines().isEmpty() ? 0 : left.quantity());
                            },
                            () -> assertThat(made.shortfall()).isZero());
        }
        for (Roll roll : plan.problem().rolls()) {
            long drawn = run.series().stream()
                    .filter(series -> series.schema().roll().equals(roll))
                    .mapToLong(series -> series.consumedLength().toNanometres())
                    .sum();
            assertThat(rest.rolls()
                            .get(plan.problem().rolls().indexOf(roll))
                            .stock()
                            .map(Length::toNanometres))
                    .isEqualTo(roll.stock().map(stock -> Math.max(0, stock.toNanometres() - drawn)));
        }
        for (Paper paper : plan.problem().papers()) {
            paper.stock().orElse(Map.of()).forEach((width, stock) -> {
                long drawn = run.papers().stream()
                        .filter(use -> use.paper().equals(paper) && use.width().equals(width))
                        .mapToLong(use -> use.length().toNanometres())
                        .sum();
                assertThat(rest.paper(paper.name()).flatMap(Paper::stock).orElseThrow())
                        .containsEntry(width, Length.ofNanometres(Math.max(0, stock.toNanometres() - drawn)));
            });
        }
        plan.problem()
                .machine()
                .availableHours()
                .ifPresent(hours -> assertThat(rest.machine().availableHours())
                        .hasValue(Math.max(0, hours - run.totals().hours().orElseThrow())));
    }

    @Property(seed = "16", tries = 500)
    void noPastDayComesBackAndNoLaterOneIsLost(@ForAll long seed) {
        Plan plan = Plans.randomWeek(seed);
        List<Day> calendar = plan.problem().calendar();
        Assume.that(!calendar.isEmpty());
        int over = Math.floorMod(seed, calendar.size());
        LocalDate day = calendar.get(over).date();
        Problem rest = Rest.through(plan, day).problem();
        if (over + 1 < calendar.size()) {
            assertThat(rest.calendar()).isEqualTo(calendar.subList(over + 1, calendar.size()));
        } else {
            assertThat(rest.calendar()).isSubsetOf(Day.of(day.plusDays(1)));
        }
        assertThat(rest.articles())
                .filteredOn(article ->
                        article.due().filter(due -> !due.isAfter(day)).isPresent())
                .allSatisfy(overdue -> assertThat(
                                rest.timingCost(overdue, rest.calendar().get(0).date()))
                        .hasValue(0));
    }

    @Test
    void theRestOfAPlanAnswersTheRestOfItsProblemAtTheRestOfItsCost() {
        Plan plan = Plan.builder(WEEK)
                .add(on(WEEK, MONDAY, "heavy", "lid", "lid"), 500)
                .add(on(WEEK, MONDAY, "light", "box"), 300)
                .add(on(WEEK, TUESDAY, "light", "box", "box"), 350)
                .build();
        Problem rest = Rest.through(plan, MONDAY).problem();
        assertThat(rest.articles()).extracting(Article::id, Article::quantity).containsExactly(tuple("box", 700L));
        assertThat(rest.paper("fluting").flatMap(Paper::stock)).contains(Map.of(mm(2000), metres(3000 - 1.5 * 900)));
        Plan tail = Rest.through(plan, MONDAY).plan();
        assertThat(PlanChecker.check(tail)).isEmpty();
        assertThat(plan.head(2).totals().cost() + tail.totals().cost())
                .isCloseTo(plan.totals().cost(), within(1e-9));
        assertThat(Rest.after(plan, 1).problem().calendar()).containsExactly(Day.of(MONDAY, 0.7), Day.of(TUESDAY));
        assertThat(Rest.after(plan, 0).problem()).isEqualTo(WEEK);
    }

    @Property(seed = "17", tries = 300)
    void theSeriesThatAreLeftFillEveryOrderThatTheWholePlanFilled(@ForAll long seed) {
        Plan plan = Plans.randomWeek(seed);
        Plan left =
                Rest.after(plan, Math.floorMod(seed, plan.series().size() + 1)).plan();
        Assume.that(PlanChecker.check(plan).stream().noneMatch(violation -> violation.rule() == Violation.Rule.GRADE));
        assertThat(left.production())
                .allSatisfy(made -> assertThat(made.shortfall())
                        .isLessThanOrEqualTo(
                                plan.production(made.article().id()).shortfall()));
    }

    @Test
    void aSeriesThatLosesItsLongestArticleDoesNotOutgrowTheStock() {
        Problem problem = book(order("long", 1000, 1000, 10).maxQuantity(20), order("short", 1000, 300, 33))
                .rolls(List.of(Roll.builder(mm(2000)).stock(metres(20)).build()))
                .build();
        Plan plan = Plan.builder(problem)
                .add(schema(problem, 2000, "long"), 10)
                .add(schema(problem, 2000, "long", "short"), 10)
                .build();
        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(PlanChecker.check(Rest.after(plan, 1).plan())).isEmpty();
    }

    @Test
    void aRestWithinOneMountPaysForItsRollChangeAgain() {
        Problem problem = book(
                        machine -> machine.rollChangeWaste(metres(5)),
                        order("a", 2000, 1000, 10),
                        order("b", 2000, 1000, 10))
                .rolls(List.of(Roll.builder(mm(2000)).stock(metres(25)).build()))
                .build();
        Plan plan = Plan.builder(problem)
                .add(schema(problem, 2000, "a"), 10)
                .add(schema(problem, 2000, "b"), 10)
                .build();
        assertThat(PlanChecker.check(plan)).isEmpty();
        assertThat(PlanChecker.check(Rest.after(plan, 1).plan()))
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.STOCK);
    }

    @Test
    void theFrozenHeadAndThePinsLoseWhatHasRun() {
        Schema boxes = on(WEEK, TUESDAY, "light", "box", "box");
        Plan plan = Plan.builder(WEEK)
                .add(on(WEEK, MONDAY, "heavy", "lid", "lid"), 500)
                .add(on(WEEK, MONDAY, "heavy", "box", "lid"), 100, List.of(2, 1))
                .add(boxes, 450)
                .build();
        Restrictions before = Restrictions.builder()
                .freeze(plan, 2)
                .pin(plan.series().get(0).schema(), 500)
                .pin(boxes, 450)
                .bar("lid", Place.day(TUESDAY))
                .build();
        Rest rest = Rest.after(plan, 1);
        assertThat(rest.plan().series())
                .extracting(series -> series.schema().stripes().toString(), Series::conveyors)
                .containsExactly(tuple("[1 x box]", List.of(2)), tuple("[2 x box]", List.of(2)));
        assertThat(rest.restrictions(before))
                .isEqualTo(Restrictions.builder()
                        .freeze(rest.plan(), 1)
                        .pin(boxes, 450)
                        .build());
    }

    @Test
    void piecesMadeForStockFillTheBestForecastFirst() {
        Problem problem = book(order("a", 1000, 500, 100)
                        .forecast(Forecast.of(50, 1, 0.5))
                        .forecast(Forecast.of(30, 1, 0.9)))
                .build();
        Problem rest = Rest.after(
                        Plan.builder(problem)
                                .add(schema(problem, 2000, "a"), 140)
                                .build(),
                        1)
                .problem();
        assertThat(rest.articles())
                .containsExactly(order("a", 1000, 500, 0)
                        .forecast(Forecast.of(40, 1, 0.5))
                        .build());
    }

    @Test
    void anUpgradeStaysKnownWhenTheLastOrderOfItsGradeIsDone() {
        Problem problem = book(
                        order("a", 1000, 500, 1).grade("A").upgrades("B"),
                        order("b", 1000, 500, 1).grade("B"))
                .build();
        assertThat(Rest.after(
                                Plan.builder(problem)
                                        .add(schema(problem, 2000, "b"), 1)
                                        .build(),
                                1)
                        .problem()
                        .grade("B"))
                .isPresent();
    }

    @Test
    void aDateNeedsDaysThatAreInOrder() {
        Plan backwards = Plan.builder(WEEK)
                .add(on(WEEK, TUESDAY, "light", "box"), 1)
                .add(on(WEEK, MONDAY, "heavy", "lid"), 1)
                .build();
        assertThatThrownBy(() -> Rest.through(backwards, MONDAY)).hasMessageContaining("Series 2");
        assertThatThrownBy(() -> Rest.through(Plans.random(1), MONDAY)).hasMessageContaining("has no days");
    }
}
