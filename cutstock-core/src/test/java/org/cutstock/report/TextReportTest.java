package org.cutstock.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Plans;
import org.cutstock.plan.Plan;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.junit.jupiter.api.Test;

class TextReportTest {
    private static Plan oneSeries(Problem problem, String... ids) {
        return Plan.builder(problem).add(schema(problem, 2100, ids), 1735).build();
    }

    private static Problem.Builder paper(String id) {
        return book(
                        machine -> machine.minSeriesLength(metres(1500)).metresPerMinute(100),
                        order(id, 945, 765, 1950).price(1),
                        order("9", 965, 860, 1700))
                .rolls(mm(2100));
    }

    @Test
    void itHoldsAllThatThePapersReportDoesAndExplainsThePlan() {
        Result result = Result.builder(Status.FEASIBLE)
                .plan(oneSeries(paper("1").build(), "1", "9"))
                .bound(3100)
                .marginalCosts(Map.of("1", 0.8))
                .build();
        assertThat(TextReport.of(result).replaceAll(" +", " "))
                .contains(
                        "Series 1: 1492.1 m of the 2100 mm roll",
                        "1735 repetitions of 860 mm, waste width 190 mm, from 0:00:00 to 0:14:55",
                        "2 1 945 x 765 mm 1 1950 1950",
                        "2100 mm 1 1492.1 m 3133.41",
                        "1 1950 1950 0 0 0.8000 1",
                        "9 1700 1735 0 35 1",
                        "Useful area 2820.53",
                        "Yield 90.01",
                        "1 series is shorter than the minimum of 1500 m",
                        "Side trim 283.50",
                        "Contribution 1950.00");
    }

    @Test
    void inchBooksGetFeet() {
        assertThat(TextReport.of(
                        Result.of(oneSeries(paper("1").unit(LengthUnit.INCH).build(), "1"))))
                .contains("4354.577 ft of the 82.677165 in roll");
    }

    @Property(seed = "9", tries = 100)
    void anyIdStaysTextWithinAHundredColumns(@ForAll String text) {
        String id = "x\n" + text;
        assertThat(TextReport.of(Result.of(oneSeries(paper(id).build(), id, "9")))
                        .split("\n"))
                .allMatch(line -> Lines.width(line) <= 100 && line.chars().noneMatch(Character::isISOControl))
                .anyMatch(line -> line.contains("x\\n"));
    }

    @Test
    void theLocaleChangesNothing() {
        Result result = Result.of(Plans.random(1));
        String expected = TextReport.of(result);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(TextReport.of(result)).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void noPlanGivesTheObstaclesAndAnEmptyPlanItsSummary() {
        Problem problem = book(order("lid", 2200, 500, 1)).build();
        assertThat(TextReport.of(Result.builder(Status.INFEASIBLE)
                        .obstacles(List.of(
                                Obstacle.width(problem, problem.articles().get(0))))
                        .build()))
                .startsWith("No plan exists.\n  Article 'lid'");
        assertThat(TextReport.of(Result.of(Plan.builder(book().build()).build())))
                .contains("Consumed area")
                .doesNotContain("NaN", "Waste");
    }
}
