package org.cutstock.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.mangled;
import static org.cutstock.io.Tools.stream;
import static org.cutstock.io.Tools.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.Plans;
import org.cutstock.io.InvalidFileException;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.cutstock.result.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanJsonTest {
    private static final Problem PROBLEM =
            Books.book(Books.order("pad", 900, 500, 200)).build();
    private static final String RIGHT = """
            {"status": "FEASIBLE", "objective": {"kind": "area", "value": 100, "bound": 95},
             "series": [{"rollWidth": 2000, "repetitions": 100, "length": 50000,
                         "stripes": [{"article": "pad", "count": 2, "conveyor": 1, "pieces": 200}]}],
             "articles": [{"id": "pad", "required": 200, "produced": 200, "scrap": 0}],
             "totals": {"consumedArea": 100, "usefulArea": 90, "yield": 0.9}}""";

    @Property(tries = 200, seed = "3")
    void aResultThatIsWrittenAndReadIsEqualAndStatesTrueFigures(@ForAll long seed, @ForAll LengthUnit unit)
            throws IOException {
        Plan metric = Plans.random(seed);
        Plan.Builder builder =
                Plan.builder(metric.problem().toBuilder().unit(unit).build());
        metric.series().forEach(series -> builder.add(series.schema(), series.repetitions()));
        Plan plan = builder.build();
        Result result = Result.builder(Status.FEASIBLE)
                .plan(plan)
                .bound(plan.objectiveValue())
                .stopReason(StopReason.WORK_LIMIT)
                .marginalCosts(Map.of("a0", 1 / 3.0))
                .build();
        String file = text(out -> PlanJson.write(result, out));
        assertThat(PlanJson.read(stream(file), plan.problem())).isEqualTo(result);
        assertThat(PlanJson.check(stream(file), plan.problem()).violations()).isEqualTo(PlanChecker.check(plan));
    }

    @Test
    void shortagesAreWrittenAndRead() throws IOException {
        Problem problem = Books.book(
                        machine -> machine.metresPerMinute(100).availableHours(1), Books.order("sleeve", 2300, 500, 1))
                .roll(Roll.builder(Length.mm(1200)).stock(Length.metres(5)).build())
                .build();
        Result result = Result.builder(Status.INFEASIBLE)
                .obstacles(List.of(
                        Obstacle.width(problem, problem.articles().get(0)),
                        Obstacle.stock(problem, problem.rolls().get(2), Length.metres(12.5)),
                        Obstacle.hours(problem, 0.75)))
                .build();
        assertThat(PlanJson.read(stream(text(out -> PlanJson.write(result, out))), problem))
                .isEqualTo(result);
    }

    @Property(tries = 700, seed = "4")
    void mangledBytesGiveAVerdictOrAMessage(@ForAll long seed) throws IOException {
        Plan plan = Plans.randomWeek(seed % 20);
        byte[] file = mangled(bytes(out -> PlanJson.write(Result.of(plan), out)), seed);
        try {
            assertThat(PlanJson.check(new ByteArrayInputStream(file), plan.problem())
                            .result()
                            .hasPlan())
                    .isTrue();
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception", "jackson");
        }
    }

    @Test
    void aPlanWorkedOutByHandIsRight() throws IOException {
        assertThat(PlanJson.check(stream(RIGHT), PROBLEM).violations()).isEmpty();
    }

    @Test
    void aFigureMayBeRoundedButOnlyTruly() throws IOException {
        Problem problem = Books.book(Books.order("pad", 912.34, 500, 200)).build();
        String rounded = RIGHT.replace("90, \"yield\": 0.9", "91.23, \"yield\": 0.9123");
        assertThat(PlanJson.check(stream(rounded), problem).violations()).isEmpty();
        assertThat(PlanJson.check(stream(rounded.replace("91.23", "91.24")), problem)
                        .violations())
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "length": 50000     | "length": 50500    | series[0].length
            "pieces": 200       | "pieces": 201      | stripes[0].pieces
            "scrap": 0          | "scrap": 1         | articles[0].scrap
            "yield": 0.9        | "yield": 0.95      | totals.yield
            "value": 100        | "value": 99        | objective.value
            "bound": 95         | "bound": 101       | this very plan is better
            "FEASIBLE"          | "OPTIMAL"          | no bound in the file proves it
            "article": "pad"    | "article": "cap"   | which the problem does not have
            "repetitions": 100  | "repetitions": 0.5 | whole number
            "repetitions": 100  | "repetitions": 99  | 198
            "rollWidth": 2000   | "rollWidth": 1999  | 1999
            """)
    void aMisstatementIsNamed(String right, String wrong, String named) throws IOException {
        assertThat(PlanJson.check(stream(RIGHT.replace(right, wrong)), PROBLEM).violations())
                .extracting(Violation::message)
                .anyMatch(message -> message.contains(named));
    }

    @Test
    void aFileIsCheckedAsAStreamIs(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.json"), RIGHT);
        assertThat(PlanJson.check(file, PROBLEM).violations()).isEmpty();
        assertThat(PlanJson.check(file, PROBLEM).result()).isEqualTo(PlanJson.read(stream(RIGHT), PROBLEM));
    }
}
