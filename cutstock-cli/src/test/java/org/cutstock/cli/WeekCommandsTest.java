package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeekCommandsTest {
    private static final String PROBLEM = """
            {"machine": {"conveyors": 2, "keepTogether": true}, "rolls": [{"width": 2000}], "costs": {"crew": 3},
             "articles": [{"id": "box", "width": 1000, "length": 1000, "quantity": 500, "due": "2027-03-16"},
                          {"id": "lid", "width": 1000, "length": 1000, "quantity": 200, "due": "2027-03-15"}]}""";
    private static final String MONDAYS_RUN = """
            {"series": [{"day": "2027-03-15", "rollWidth": 2000, "repetitions": 200, "stripes": [
              {"article": "box", "count": 1, "conveyor": 1}, {"article": "lid", "count": 1, "conveyor": 2}]}]}""";

    @TempDir
    Path folder;

    private static Problem printed(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        return ProblemJson.read(new ByteArrayInputStream(run.out().getBytes(StandardCharsets.UTF_8)));
    }

    private Run rest(String... flags) throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), MONDAYS_RUN);
        return Run.withInput(
                PROBLEM,
                Stream.concat(Stream.of("rest", "-", plan), Stream.of(flags)).toArray());
    }

    @Test
    void restPrintsWhatIsLeftAfterADayOrSomeSeries() throws IOException {
        Problem tomorrow = printed(rest("--through", "2027-03-15"));
        assertThat(tomorrow.articles())
                .extracting(Article::id, Article::quantity)
                .containsExactly(tuple("box", 300L));
        assertThat(tomorrow.calendar()).extracting(day -> day.date().toString()).containsExactly("2027-03-16");
        assertThat(printed(rest("--series", "1")).calendar()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --unit mm                       | either --through DATE or --series N
            --series 1 --through 2027-03-15 | either --through DATE or --series N
            --series 2                      | Give from 0 to 1
            --through 2027-02-30            | is not a date
            """)
    void restRefusesWhatCannotHaveRun(String flags, String message) throws IOException {
        Run run = rest(flags.split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void restWarnsOfADayBeforeThePlan() throws IOException {
        assertThat(rest("--through", "2026-03-15").err()).contains("runs by 2026-03-15, so every order is left");
        assertThat(rest("--through", "2027-03-15").err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan - --conveyors two                      | 2 | '--conveyors': 'two' is not a whole number
            plan - --speed 1,5                          | 2 | '--speed': '1,5' is not a number. Write it like
            plan - --format run-sheet --for-day 15.3.27 | 2 | '15.3.27' is not a date. Write it like 2027-03-15
            plan - --method lp                          | 2 | Give --method search, or --no-keep-together
            plan .                                      | 2 | it is a folder
            widths - --format run-sheet                 | 2 | as run-sheet. Give --format text, json or html
            serve --port 0 --start plan.json            | 2 | Name that FILE too
            convert - --min-series 300                  | 0 | --min-series is only 300 mm. If you mean 300 m, write 300m.
            """)
    void aSlipIsNamedWithItsRemedy(String command, int status, String message) {
        Run run = Run.withInput(PROBLEM, (Object[]) command.split(" ", -1));

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }

    @Test
    void aProblemUnderAnotherFormatsNameIsWarnedOf() {
        assertThat(Run.withInput(PROBLEM, "convert", "-", "-o", folder.resolve("week.xlsx"))
                        .err())
                .contains("will hold JSON");
        assertThat(Run.withInput(PROBLEM, "convert", "-", "-o", folder.resolve("week.json"))
                        .err())
                .isEmpty();
    }

    @Test
    void theProgressLineNamesACostAsACost() {
        Result result = TwoDays.result(TwoDays.problem(1));

        assertThat(ProgressLine.describe(result)).startsWith("cost 3433.76");
    }

    @Test
    void flagsChangeTheirOwnKeysAndNoOthers() throws IOException {
        String flags =
                "convert - --objective cost --max-trim 3in --max-scores 8 --scores-apart X:N --no-keep-together --speed 150"
                        + " --setup-minutes 1 --roll-change-minutes 4 --days 2027-03-15=7.5,2027-03-16 --early-cost 0.01 --late-cost 0.2";
        Problem problem = printed(Run.withInput(PROBLEM, (Object[]) flags.split(" ", -1)));
        LocalDate monday = LocalDate.of(2027, 3, 15);
        assertThat(problem.objective()).isEqualTo(Objective.COST);
        assertThat(problem.machine())
                .isEqualTo(Machine.builder()
                        .conveyors(2)
                        .maxTrim(Length.inches(3))
                        .maxScores(8)
                        .scoreTypesApart("X", "N")
                        .metresPerMinute(150)
                        .setupMinutes(1)
                        .rollChangeMinutes(4)
                        .day(Day.of(monday, 7.5))
                        .day(Day.of(monday.plusDays(1)))
                        .build());
        assertThat(problem.costs())
                .isEqualTo(Costs.builder()
                        .crew(3)
                        .earlyPerSquareMetreDay(0.01)
                        .latePerSquareMetreDay(0.2)
                        .build());
        assertThat(printed(Run.withInput(PROBLEM, "convert", "-")).machine().keepTogether())
                .isTrue();
        assertThat(printed(Run.of("convert", Run.SAMPLES.resolve("orders.json"), "--keep-together"))
                        .machine()
                        .keepTogether())
                .isTrue();
    }

    @Test
    void aMachineFileBringsItsPapersAndGradesToAnOrderList() throws IOException {
        Path week = Run.SAMPLES.resolve("week.json");
        Problem problem = printed(Run.withInput(
                "Id,Width,Length,Quantity,Grade\nbox,500,700,100,B-std\n", "convert", "-", "--machine", week));
        assertThat(problem)
                .isEqualTo(ProblemJson.read(week).toBuilder()
                        .articles(problem.articles())
                        .build());
    }
}
