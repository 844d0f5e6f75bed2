package org.cutstock.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cutstock.fixture.TwoDays.MONDAY;
import static org.cutstock.fixture.TwoDays.TUESDAY;

import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.Plans;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.Tools;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.junit.jupiter.api.Test;

class RunSheetTest {
    private static final Report REPORT = Report.of(TwoDays.result(TwoDays.problem(1)));

    private static String page(Report report) throws IOException {
        return Tools.text(out -> report.write(ReportFormat.RUN_SHEET, out));
    }

    private static String words(Report report) throws IOException {
        return Pages.words(page(report));
    }

    @Test
    void eachDayHasItsRunsInOrderAndThenItsPaper() throws IOException {
        assertThat(words(REPORT))
                .containsSubsequence(
                        "Monday 15 March 2027",
                        "2 runs · 1 roll change · 900 m · 0:09 h",
                        "Order · Customer",
                        "Heavy · flute C · 2000 mm kraft / test",
                        "1 Heavy · 2000 0:00 6 600 m 40",
                        "1 lid Dairy 1 1000 × 1000 250, 750 (N) 600 600 goes on",
                        "2 pad (for Light)",
                        "700 for pad-1 · Bakery 500 for pad-2 · Brewery 2 480 × 1000 600 1 200 ENDS",
                        "2 Heavy · 2000 0:06 3 300 m 100",
                        "300 300 ENDS 2 tray 1 900 × 1000 300 300 ENDS 100 short",
                        "Paper to fetch",
                        "kraft 2000 900 360 test 2000 1 350 270",
                        "Tuesday 16 March 2027",
                        "3 Light · 2000 0:00 12 1 200 m",
                        "test 2000 3 000 600")
                .doesNotContain("breaks a rule");
    }

    @Test
    void noPriceOrCostChangesAByte() throws IOException {
        Report dearer = Report.of(TwoDays.result(TwoDays.problem(7.3))).withWarnings(List.of("Row 9: price 4,5x"));
        assertThat(dearer.htmlBody()).isNotEqualTo(REPORT.htmlBody());
        assertThat(page(dearer)).isEqualTo(page(REPORT));
        assertThat(words(REPORT)).doesNotContainIgnoringCase("cost", "price", "contribution", "income");
    }

    @Test
    void oneDayKeepsThePlansRunNumbers() throws IOException {
        assertThat(page(REPORT.withDay(TUESDAY))).contains("data-run=\"3\"").doesNotContain("Monday", "kraft");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> REPORT.withDay(MONDAY.minusDays(1)))
                .withMessageContainingAll("2027-03-14", "from 2027-03-15 to 2027-03-16");
    }

    @Test
    void aWrongPlanAndAnIdleDaySaySo() throws IOException {
        Report head =
                Report.of(Result.of(TwoDays.result(TwoDays.problem(1)).plan().head(1)));
        assertThat(words(head)).contains("Ask the planner");
        assertThat(words(head.withDay(TUESDAY))).contains("There is nothing to run on Tuesday 16 March 2027.");
    }

    @Test
    void aPlantWithNoPapersFetchesRollsAndAnOrderSaysWhereItResumes() throws IOException {
        String markup = "<script>{{title}}";
        Problem problem = Books.book(
                        Books.order(markup, 900, 1000, 300).label(markup, markup), Books.order("b", 700, 1000, 50))
                .build();
        Report report = Report.of(Result.of(Plan.builder(problem)
                        .add(Books.schema(problem, 2000, markup), 100)
                        .add(Books.schema(problem, 1500, "b"), 50)
                        .add(Books.schema(problem, 2000, markup), 200)
                        .build()))
                .withTitle(markup);
        assertThat(words(report)).contains("100 100 run 3", "roll 2000 300 roll 1500 50.00");
        assertThat(page(report)).doesNotContain("<script", "http:", "https:", " src=", " href=");
    }

    @Test
    void itsFilesHaveTheirOwnEnding() {
        assertThat(ReportFormat.ofFileName("Monday.Run-Sheet.html")).contains(ReportFormat.RUN_SHEET);
        assertThat(ReportFormat.ofFileName("monday.html")).contains(ReportFormat.HTML);
        assertThat(ReportFormat.values()).extracting(ReportFormat::extension).doesNotHaveDuplicates();
    }

    @Property(tries = 50, seed = "3")
    void everySeriesIsARunAndEveryOrderEndsOnce(@ForAll long seed) throws IOException {
        Plan plan = Plans.random(seed);
        List<String> lines = page(Report.of(Result.of(plan))).lines().toList();
        assertThat(lines).filteredOn(line -> line.contains("data-run=")).hasSameSizeAs(plan.series());
        assertThat(lines)
                .filteredOn(line -> line.contains("ENDS"))
                .hasSameSizeAs(plan.production().stream()
                        .filter(made -> !made.series().isEmpty())
                        .toList());
    }
}
