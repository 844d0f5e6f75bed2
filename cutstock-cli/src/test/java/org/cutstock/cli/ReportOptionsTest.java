package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTheFiles() throws IOException {
        Problem problem = TwoDays.problem(1);
        ProblemJson.write(problem, folder.resolve("problem.json"));
        PlanJson.write(TwoDays.result(problem), folder.resolve("plan.json"));
    }

    private Run check(Object... flags) {
        return Run.of(Stream.concat(
                        Stream.of("check", folder.resolve("problem.json"), folder.resolve("plan.json")),
                        Stream.of(flags))
                .toArray());
    }

    @Test
    void theRunSheetIsAskedForByNameOrByItsFilesEnding() throws IOException {
        Path file = folder.resolve("week.run-sheet.html");
        check("-o", file);
        assertThat(check("--format", "run-sheet").out())
                .contains("Monday 15 March", "Tuesday 16 March", "ENDS")
                .isEqualTo(Files.readString(file));
        assertThat(check("--format", "pdf").err()).contains("'pdf' is not a format", "run-sheet");
    }

    @Test
    void theManualsCommandWritesARunSheet() throws IOException {
        assertThat(Files.readString(Run.PROJECT.resolve("docs/reports.md")))
                .contains("bin/cutstock plan samples/orders.json --format run-sheet -o runs.html");
        Path file = folder.resolve("runs.html");
        Run.of("plan", Run.SAMPLES.resolve("orders.json"), "--work-limit", 50, "--format", "run-sheet", "-o", file);
        assertThat(Files.readString(file)).contains("data-run=\"1\"", "Paper to fetch");
    }

    @Test
    void aRunSheetCanKeepToOneOfThePlansDays() {
        assertThat(check("--format", "run-sheet", "--for-day", "2027-03-16").out())
                .contains("Tuesday")
                .doesNotContain("Monday");
        Run other = check("--format", "run-sheet", "--for-day", "2027-03-17");
        assertThat(other.status()).isEqualTo(Refusal.BAD_INPUT);
        assertThat(other.err()).contains("no day 2027-03-17", "from 2027-03-15 to 2027-03-16");
    }

    @Test
    void aCsvFileHoldsTheTableThatIsNamed() {
        assertThat(check("--format", "csv", "--table", "paper").out())
                .startsWith("Day,Paper,Width (mm),Length (m),Weight (kg)");
    }

    @Test
    void aFlagThatTheFormatWouldIgnoreIsRefused() {
        assertThat(check("--table", "paper").err()).contains("Add --format csv");
        assertThat(check("--for-day", "2027-03-16").err()).contains("Add --format run-sheet");
    }

    @Test
    void aComparisonSetsTheCostsSideBySide() {
        assertThat(check("--against", folder.resolve("plan.json")).out().replaceAll(" +", " "))
                .contains("Cost 3433.76 3433.76 none", "lateness 228.00", "Upgraded orders 1 1");
    }
}
