package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplanningTest {
    private static final String PAD = "{\"id\": \"pad\", \"width\": 900, \"length\": 500, \"quantity\": 200}";
    private static final String LID = "{\"id\": \"lid\", \"width\": 650, \"length\": 800, \"quantity\": 300}";

    /** One stripe of each, which no planner would choose. */
    private static final String WASTEFUL = """
            {"series": [{"rollWidth": 2000, "repetitions": 200, "stripes": [{"article": "pad", "count": 1}]},
                        {"rollWidth": 2000, "repetitions": 300, "stripes": [{"article": "lid", "count": 1}]}]}""";

    @TempDir
    Path folder;

    private Path problem(String roll, String... articles) throws IOException {
        return Files.writeString(
                folder.resolve("problem.json"),
                "{\"machine\": {\"conveyors\": 2}, \"rolls\": [" + roll + "], \"articles\": ["
                        + String.join(",", articles) + "]}");
    }

    private Path start() throws IOException {
        return Files.writeString(folder.resolve("start.json"), WASTEFUL);
    }

    @Test
    void aFrozenHeadStaysAndThePlanFileKeepsItFrozen() throws IOException {
        Path problem = problem("{\"width\": 2000}", PAD, LID);
        Path plan = folder.resolve("plan.json");

        assertThat(Run.of("plan", problem, "--start", start(), "--freeze", 1, "-o", plan)
                        .status())
                .isZero();
        Plan again = PlanJson.read(plan, ProblemJson.read(problem)).plan();

        assertThat(again.series()).extracting(Series::repetitions).containsExactly(200L, 100L);
        assertThat(Run.of("plan", problem, "--start", plan).out()).contains("1 frozen series");
    }

    @Test
    void aHeadThatCannotBeKeptIsRefused() throws IOException {
        Path problem = problem("{\"width\": 2000}", LID);

        assertThat(Run.of("plan", problem, "--freeze", 1).err()).contains("--start");
        assertThat(Run.of("plan", problem, "--start", start(), "--freeze", 3).err())
                .contains("--freeze is 3");
        assertThat(Run.of("plan", problem, "--start", start(), "--freeze", 1).err())
                .contains("--freeze 1", "'pad'");
    }

    @Test
    void aHeadThatOverdrawsTheStockIsBadInput() throws IOException {
        Path problem = problem("{\"width\": 2000, \"stock\": \"10 m\"}", PAD, LID);

        Run run = Run.of("plan", problem, "--start", start(), "--freeze", 1);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Freeze or pin fewer series.");
    }

    @Test
    void aResultWithNoPlanIsWrittenAsJsonToo() throws IOException {
        Run run = Run.of("plan", problem("{\"width\": 2000, \"stock\": \"10 m\"}", PAD), "--format", "json");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("\"INFEASIBLE\"", "\"obstacles\"", "40 m short");
    }
}
