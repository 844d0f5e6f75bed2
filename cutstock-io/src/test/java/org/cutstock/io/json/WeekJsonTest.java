package org.cutstock.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.stream;
import static org.cutstock.io.Tools.text;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Plans;
import org.cutstock.plan.Place;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeekJsonTest {
    private static final Problem WEEK =
            week(machine -> machine.keepTogether(true)).build();
    private static final Plan PLAN = Plan.builder(WEEK)
            .add(on(WEEK, MONDAY, "heavy", "box", "lid"), 1000)
            .build();
    private static final Result PROVED = Result.builder(Status.OPTIMAL)
            .plan(PLAN)
            .bound(PLAN.objectiveValue())
            .marginalCosts(Map.of("box", 0.4))
            .build();

    private static String written(Result result) throws IOException {
        return text(out -> PlanJson.write(result, out));
    }

    @Property(tries = 200, seed = "5")
    void aPlanAndItsRestrictionsComeBackEqualWithTrueFigures(@ForAll long seed, @ForAll LengthUnit unit)
            throws IOException {
        Plan metric = Plans.randomWeek(seed);
        Plan.Builder builder =
                Plan.builder(metric.problem().toBuilder().unit(unit).build());
        metric.series().forEach(builder::append);
        Plan plan = builder.build();
        // A schema that mixes in an article with no grade may have a roll that a file, which names only widths, cannot.
        Assume.that(PlanChecker.check(plan).stream().noneMatch(violation -> violation.rule() == Violation.Rule.ROLL));
        Schema first = plan.series().get(0).schema();
        Restrictions restrictions = Restrictions.builder()
                .freeze(plan, Math.floorMod(seed, plan.series().size()))
                .pin(first, 7)
                .ban(plan.series().get(plan.series().size() - 1).schema())
                .ban(first.roll())
                .confine("a0", Place.of(first.mount()))
                .bar("a0", Place.day(MONDAY))
                .bar("a0", Place.width(first.roll().width()))
                .build();
        Result result = Result.builder(Status.FEASIBLE)
                .plan(plan)
                .restrictions(restrictions)
                .startingPlan(plan.head(1))
                .build();
        String file = written(result);
        assertThat(PlanJson.read(stream(file), plan.problem())).isEqualTo(result);
        assertThat(PlanJson.check(stream(file), plan.problem()).violations()).isEqualTo(PlanChecker.check(plan));
    }

    @Test
    void everyKindOfObstacleComesBackWithTheRestrictionsThatCausedIt() throws IOException {
        Article box = WEEK.articles().get(0);
        Result result = Result.builder(Status.INFEASIBLE)
                .restrictions(Restrictions.builder().freeze(PLAN, 1).build())
                .obstacles(List.of(
                        Obstacle.dayHours(WEEK, MONDAY, 1.4),
                        Obstacle.paperStock(WEEK, WEEK.papers().get(1), mm(2000), metres(3)),
                        Obstacle.trim(WEEK, box),
                        Obstacle.scores(WEEK, box),
                        Obstacle.noDay(WEEK, box),
                        Obstacle.restricted(WEEK, box),
                        Obstacle.bannedWidth(WEEK, box)))
                .build();
        assertThat(PlanJson.read(stream(written(result)), WEEK)).isEqualTo(result);
    }

    @Test
    void aProofHoldsOnlyForTheProblemThatItWasMadeFor() throws IOException {
        String file = written(PROVED);
        assertThat(PlanJson.read(stream(file), WEEK)).isEqualTo(PROVED);
        Problem more =
                WEEK.toBuilder().article(order("cap", 300, 400, 10).build()).build();
        Problem less = WEEK.toBuilder()
                .articles(List.of(
                        WEEK.articles().get(0).toBuilder().quantity(10).build(),
                        WEEK.articles().get(1)))
                .build();
        Problem cheaper = WEEK.toBuilder().costs(Costs.NONE).build();
        for (Problem other : List.of(more, less, cheaper)) {
            assertThat(PlanJson.read(stream(file), other))
                    .extracting(Result::status, Result::bound, Result::marginalCosts)
                    .containsExactly(Status.FEASIBLE, OptionalDouble.empty(), Map.of());
        }
        assertThat(PlanJson.read(stream(file), more).summary()).isEqualTo("The plan leaves 1 order unfilled.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "conveyor": 1,       | ''                   | does not name each of its articles once
            "day": "2027-03-15", | ''                   | has no day
            "grade": "heavy"     | "grade": "light"     | may not be made in grade light
            "cost": 77           | "cost": 87           | totals.cost
            "metres": 1575       | "metres": 1500       | papers[1].metres
            "daysEarly": 1       | "daysEarly": 2       | articles[0].daysEarly
            """)
    void aMisstatementIsNamed(String right, String wrong, String named) throws IOException {
        assertThat(PlanJson.check(stream(written(PROVED).replace(right, wrong)), WEEK)
                        .violations())
                .extracting(Violation::message)
                .anyMatch(message -> message.contains(named));
    }

    @Test
    void theLargestProblemAndItsPlanAreReadBack() throws IOException {
        Problem.Builder book = week();
        for (int i = 2; i < 20_000; i++) {
            book.article(order("order " + i, 900, 500, 100)
                    .grade("light")
                    .due(TUESDAY)
                    .scores(mm(100), mm(800))
                    .labels(Map.of("Customer", "Mill " + i, "Dock", "2", "Lorry", "7"))
                    .build());
        }
        Problem problem = book.build();
        assertThat(ProblemJson.read(new ByteArrayInputStream(bytes(out -> ProblemJson.write(problem, out)))))
                .isEqualTo(problem);
        Plan.Builder plan = Plan.builder(problem);
        for (int i = 1; i < problem.articles().size(); i++) {
            plan.add(
                    on(
                            problem,
                            MONDAY,
                            "heavy",
                            problem.articles().get(i - 1).id(),
                            problem.articles().get(i).id()),
                    50);
        }
        Result result = Result.of(plan.build());
        assertThat(PlanJson.read(new ByteArrayInputStream(bytes(out -> PlanJson.write(result, out))), problem))
                .isEqualTo(result);
    }
}
