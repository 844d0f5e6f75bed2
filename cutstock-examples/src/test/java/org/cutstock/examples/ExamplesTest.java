package org.cutstock.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
    private static final String SAMPLES = "../samples/";
    private static final Path GUIDE = Path.of("../docs/guide.md");

    private static List<String> printed(ThrowingConsumer<String[]> main, String... args) throws Throwable {
        PrintStream console = System.out;
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            main.accept(args);
        } finally {
            System.setOut(console);
            Locale.setDefault(Locale.Category.FORMAT, locale);
        }
        return bytes.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void theFirstPlanLeavesOnlyTheEdgeTrimAndASliver() throws Throwable {
        assertThat(printed(FirstPlan::main))
                .containsExactly(
                        "The plan is optimal.",
                        "1 x tray + 2 x lid on 2000 mm, 1500 times",
                        "3 x pad on 1800 mm, 1000 times");
    }

    @Test
    void theGuideShowsWhatItsProgramsPrint() throws Throwable {
        assertThat(Files.readString(GUIDE))
                .contains(String.join("\n", printed(FirstPlan::main)), String.join("\n", printed(Shortage::main)));
    }

    @Test
    void theGuidesCommandRunsAProgramFromItsSource() throws Throwable {
        String command = Files.readAllLines(GUIDE).stream()
                .filter(line -> line.startsWith("java -cp "))
                .findFirst()
                .orElseThrow();
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "../" + command.substring(command.lastIndexOf(' ') + 1))
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsAll(printed(FirstPlan::main));
        assertThat(java.waitFor()).isZero();
    }

    @Test
    void aLighterOrderIsUpgradedAndCutEarlyToFillTheRoll() throws Throwable {
        assertThat(printed(Upgrades::main))
                .singleElement()
                .asString()
                .contains("1 x box + 1 x pad", "heavy", "2027-03-15", "3000 times");
    }

    @Test
    void theSampleWeekExplainsItsCostDaysAndPaper() throws Throwable {
        assertThat(printed(PlantWeek::main, "../samples/week.json"))
                .anyMatch(line -> line.startsWith("Cost of paper: "))
                .anyMatch(line -> line.matches("2027-03-15: [1-9]\\d* series in .* h"))
                .anyMatch(line -> line.startsWith("Fetch "));
    }

    @Test
    void aRushOrderJoinsTheRunningDayAndTheRestStartsTomorrow() throws Throwable {
        assertThat(printed(DuringTheDay::main, "../samples/week.json"))
                .anyMatch(line -> line.contains("would cost"))
                .endsWith("Tomorrow starts on 2027-03-16");
    }

    @Test
    void everyMaximalSchemaIsListedAndAnAnswerIsRoundedUp() throws Throwable {
        assertThat(printed(ListSchemas::main))
                .containsExactly(
                        "1 x box + 2 x lid on 2000 mm wastes 0 mm",
                        "4 x lid on 2000 mm wastes 200 mm",
                        "1 x box + 1 x lid on 1600 mm wastes 50 mm",
                        "3 x lid on 1600 mm wastes 250 mm",
                        "[1 x box + 2 x lid on 2000 mm, 100 times], violations: []");
    }

    @Test
    void aBackEndOfOnesOwnIsAsked() throws Throwable {
        assertThat(printed(OwnBackend::main))
                .anyMatch(line -> line.startsWith("Asked for 2 rows"))
                .endsWith("The programme needs 1200 m2.");
    }

    @Test
    void theSawNeedsSixBars() throws Throwable {
        String page = Files.readString(Path.of("../docs/one-dimension.md"));
        String shown = page.substring(page.indexOf("6 bars in"), page.indexOf("```", page.indexOf("6 bars in")));
        assertThat(printed(SawKerf::main)).containsAll(shown.lines().toList());
    }

    @Test
    void theMostContributionTakesMorePaperThanTheLeastArea() throws Throwable {
        assertThat(printed(AreaOrContribution::main))
                .containsExactly(
                        "Least area: 3700 m2 of the 1850 mm roll, 0 boxes for stock, contribution 1330",
                        "Most contribution: 5000 m2 of the 2000 mm roll, 1000 boxes for stock, contribution 1845",
                        "One more box costs 0.405.");
    }

    @Test
    void eachFurtherWidthSuitsOneMoreOrder() throws Throwable {
        assertThat(printed(WidthsToStock::main))
                .containsExactly(
                        "[2100 mm] saves 90 m2",
                        "[2100 mm, 1700 mm] saves 810 m2",
                        "[2100 mm, 1900 mm, 1700 mm] saves 930 m2");
    }

    @Test
    void aRollThatSuitsBothArticlesSavesMost() throws Throwable {
        assertThat(printed(OneMoreRoll::main))
                .containsExactly("2050 mm saves 210 m2", "2100 mm saves 630 m2", "2500 mm saves 0 m2");
    }

    @Test
    void aShortageOfStockIsNamedWithItsLength() throws Throwable {
        assertThat(String.join("\n", printed(Shortage::main)))
                .startsWith("INFEASIBLE")
                .contains("2000 mm roll is 1000 m short");
    }

    @Test
    void aRushOrderJoinsTheSeriesThatIsNotPinned() throws Throwable {
        assertThat(printed(RushOrder::main))
                .containsExactly("Out: 1 x wall on 1500 mm", "In: 1 x wall + 1 x rush on 2100 mm");
    }

    @Test
    void theNavigationGoesThroughAnInfeasibleStateToARunnablePlan() throws Throwable {
        assertThat(printed(Navigation::main))
                .containsExactly(
                        "Start: 2075 m2, 1 short",
                        "Dropped 2 x lid on 1500 mm: Article 'lid' would get 1000 pieces, but needs 1100.",
                        "Added 2 x lid on 2000 mm: 2100 m2, 1 short",
                        "Planned the rest: 2095 m2, 0 short");
    }

    @Test
    void eachLimitEndsItsSolve() throws Throwable {
        assertThat(printed(LimitsAndProgress::main, SAMPLES + "orders.json"))
                .startsWith("WORK_LIMIT, the same on one thread: true", "TARGET_GAP")
                .anyMatch(line -> line.contains(" ms: The plan is"))
                .endsWith("CANCELLED, with a plan: true");
    }

    @Test
    void anOrderListBecomesAPlanFileAndAReport(@TempDir Path folder) throws Throwable {
        assertThat(printed(FilesAndReports::main, SAMPLES + "orders.csv", SAMPLES + "machine.json", folder.toString()))
                .containsExactly("24 orders planned, violations: []");
        assertThat(folder.resolve("plan.html")).content(StandardCharsets.UTF_8).contains("Wine 6-pack");
    }
}
