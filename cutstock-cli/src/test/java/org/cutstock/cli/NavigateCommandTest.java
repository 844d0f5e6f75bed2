package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.json.CheckedPlan;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.Plan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigateCommandTest {
    private static final Path DOCS = Run.PROJECT.resolve("docs/navigator.md");

    @TempDir
    Path folder;

    private Path book;
    private Path plan;

    /** The book is the one in the manual: 1000 m of box + lid on the wide roll, and 50 m of 2 x lid on the narrow one. */
    @BeforeEach
    void writeTheBook() throws IOException {
        book = Files.writeString(folder.resolve("book.json"), manual("json"));
        plan = folder.resolve("plan.json");
    }

    private static String manual(String language) throws IOException {
        return Files.readString(DOCS)
                .replace("\r", "")
                .split("```" + language + "\n", 2)[1]
                .split("```", 2)[0];
    }

    private Run navigate(String script, Object... flags) {
        return Run.withInput(
                script,
                Stream.concat(Stream.of("navigate", book), Stream.of(flags)).toArray());
    }

    private CheckedPlan saved(Path problem) throws IOException {
        try (InputStream in = Files.newInputStream(plan);
                InputStream orders = Files.newInputStream(problem)) {
            return PlanJson.check(in, ProblemJson.read(orders));
        }
    }

    private List<String> savedSeries() throws IOException {
        return saved(book).result().plan().series().stream()
                .map(Object::toString)
                .toList();
    }

    @Test
    void theManualsDialogueRunsAsPrintedAndSavesARightPlan() throws IOException {
        String transcript = manual("text");
        String script = transcript
                .lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"));

        assertThat(navigate(script, "--output", plan)).isEqualTo(new Run(0, transcript, ""));
        assertThat(saved(book).violations()).isEmpty();
    }

    @Test
    void aSavedPlanKeepsItsPins() {
        navigate("pin 1", "--output", plan);

        assertThat(navigate("", "--start", plan).out()).contains("PINNED");
    }

    @Test
    void aPlanForTheLeastCostShowsItsCost() {
        assertThat(Run.of("navigate", Run.SAMPLES.resolve("orders.json"), "--objective", "cost")
                        .out())
                .contains(" %, cost ");
    }

    @Test
    void aScriptMayHaveCommentsAByteOrderMarkAndWindowsLineEnds() throws IOException {
        Run run = navigate(
                "\uFEFF# two steps\r\n\r\nDROP\r\nadd \"lid\" on 1.5 m\r\nsave " + plan + "\r\nquit\r\nundo\r\n");

        assertThat(run.status()).isZero();
        assertThat(run.out()).doesNotContain("Undone");
        assertThat(savedSeries()).contains("1 x lid on 1500 mm, 100 times");
    }

    @Test
    void pinsAndBansHoldWhenTheRestIsPlanned() throws IOException {
        Run run = navigate("pin box on 2000 for 100\nban roll 1500\nrest\nshow", "-o", plan, "--work-limit", 20);

        assertThat(run.out()).contains("1 x box on 2000 mm  PINNED", "Banned: roll 1500 mm");
        assertThat(saved(book).violations()).isEmpty();
        assertThat(savedSeries())
                .contains("1 x box on 2000 mm, 100 times")
                .allMatch(series -> series.contains("on 2000"));
    }

    @Test
    void aRushOrderJoinsAroundWhatIsPinned() throws IOException {
        Path rush = Files.writeString(
                folder.resolve("rush.json"),
                manual("json")
                        .replace(
                                "\"articles\": [",
                                "\"articles\": [{\"id\": \"rush\", \"width\": 400, \"length\": 600, \"quantity\": 900},"));

        Run run = navigate("pin 1\nrevise " + rush + "\nrest", "-o", plan, "--work-limit", 20);
        Plan joined = saved(rush).result().plan();

        assertThat(run.out()).contains("Article 'rush' would get 0 pieces");
        assertThat(saved(rush).violations()).isEmpty();
        assertThat(joined.series()).extracting(Object::toString).contains("1 x box + 1 x lid on 2000 mm, 1000 times");
    }

    @Test
    void aSavedPlanOpensAgainAndAWrongOneIsRefused() throws IOException {
        navigate("yes\nyes", "-o", plan);
        assertThat(navigate("", "--start", plan).out()).contains("2 x lid on 2000 mm");

        Files.writeString(book, manual("json").replace("1100", "1200"));
        assertThat(navigate("", "--start", plan).status()).isEqualTo(1);
    }

    @Test
    void thePlanGoesToStandardOutputWhenOnlyAFormatIsGiven() throws IOException {
        Run run = navigate("yes\nadd lid on 1500", "--format", "json");
        Files.writeString(plan, run.out());

        assertThat(run.err()).contains("Advice:");
        assertThat(saved(book).violations()).isEmpty();
    }

    @Test
    void endingWithNoPlanKeepsTheLastOneAndSaysSo() throws IOException {
        Run run = navigate("yes", "-o", plan);

        assertThat(run.status()).isEqualTo(3);
        assertThat(savedSeries()).contains("2 x lid on 1500 mm, 50 times");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "frobnicate | no command 'frobnicate'",
                "undo 3 | takes nothing",
                "drop 9 | no series 9",
                "drop 99999999999999999999 | neither a number nor a schema",
                "add | not the advice",
                "add 1 | no alternative 1",
                "add 2 x cup on 2000 | no article 'cup'",
                "add lid on 1234 | Choose from 2000 mm, 1500 mm",
                "ban roll wide | wide",
                "pin lid on 1500 | repetitions",
                "revise missing.json | no such file",
                "save | file name",
                "save plan.pdf | names no format"
            })
    void aLineThatMakesNoSenseIsNamedAndFailsTheScript(String line, String message) {
        Run run = navigate("show\n" + line + "\nhelp");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("Line 2: ").contains(message).doesNotContain("\tat ");
        assertThat(run.out()).contains("follow the advice\n");
    }

    @Test
    void theBookIsNeverWrittenOver() throws IOException {
        assertThat(navigate("save " + book).err()).contains("also an input");
        assertThat(navigate("", "-o", book).status()).isEqualTo(2);
        assertThat(book).hasContent(manual("json"));
    }

    @Test
    void anIdCannotSteerTheTerminal() throws IOException {
        Files.writeString(book, manual("json").replace("\"lid\"", "\"l\\u001b[2J\\nid\""));

        assertThat(navigate("yes\nyes\nreport").out()).contains("l [2J id").doesNotContain("\u001b");
    }
}
