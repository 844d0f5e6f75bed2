package org.cutstock.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.TwoDays.MONDAY;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.TwoDays;
import org.cutstock.io.Tools;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Article;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures are those of {@link TwoDays}. */
class ExplainedPlanTest {
    private static final Report REPORT = Report.of(TwoDays.result(TwoDays.problem(1)));

    private static List<String> csv(Report report, ReportTable table) throws IOException {
        return Tools.text(out -> report.withTable(table).write(ReportFormat.CSV, out))
                .lines()
                .toList();
    }

    private static List<String> rows(ReportTable table) throws IOException {
        return csv(REPORT, table).stream().skip(1).toList();
    }

    @Test
    void theTextExplainsThePlan() throws IOException {
        assertThat(Tools.text(out -> REPORT.write(ReportFormat.TEXT, out)).replaceAll("\\s+", " "))
                .containsSubsequence(
                        "1 series new, 1 gone and 2 kept; 1 order moved. The cost changes by +228.00.",
                        "Cost 3433.76",
                        "paper 3000.00 87.37",
                        "Mon 2027-03-15 2 0.15 8.00 7.85",
                        "case Mon 2027-03-15 late 1 2400 2400 228.00 3",
                        "tray Mon 2027-03-15 short 100 400 200.00 2",
                        "pad Light Heavy 1200 288.00 1",
                        "pad Tue 2027-03-16 early 1 1200 1200 5.76 1",
                        "Monday 15 March 2027",
                        "grade Heavy (mount it), frozen",
                        "upgraded from Light, 1 day early",
                        "grade Heavy, pinned",
                        "Tuesday 16 March 2027",
                        "grade Light (mount it), new",
                        "Mon 2027-03-15 test 2000 1350.0 270",
                        "lid 900 Customer: Dairy",
                        "pad pad-2 500 Customer: Brewery")
                .doesNotContain("Contribution");
    }

    @Test
    void thePageExplainsThePlan() {
        assertThat(Pages.words(REPORT.htmlBody()))
                .containsSubsequence(
                        "1 order moved",
                        "Cost 3 434",
                        "paper 3 000 87.37 %",
                        "Tue 2027-03-16 1 0.20 6.00 5.80 2 400 5.00 1 428.00",
                        "2 orders are late or short, at a cost of 428.00.",
                        "case 2000 mm of grade Light on 2027-03-15 2000 mm of grade Light on 2027-03-16",
                        "pad Light Heavy 1 200 288.00",
                        "1 order is cut before the due date",
                        "Monday 15 March 2027 2 series on 1 roll",
                        "frozen",
                        "lid Customer: Dairy",
                        "pinned",
                        "1.23 t in all",
                        "kraft 2000 900 360",
                        "pad pad-1 700 Customer: Bakery")
                .doesNotContain("Contribution");
    }

    @Test
    void theSeriesKeepTheirFirstColumnsAndGainThoseOfTheProblem() throws IOException {
        String first = "Series,Grade,Roll width (mm),Series length (m),Repetitions,Waste width (mm),Conveyor,Article,"
                + "Width (mm),Length (mm),Stripes,Pieces per stripe,Pieces,Start (min),End (min),Short";
        Report plain = Report.of(Result.of(Plan.builder(Books.random(5)).build()));
        assertThat(csv(plain, ReportTable.SERIES)).containsExactly(first);
        assertThat(csv(REPORT, ReportTable.SERIES))
                .startsWith(
                        first + ",Day,Due,Days early,Days late,Upgraded from,Upgrade cost,Order short by,Series cost,"
                                + "Scores (mm),Score type,Marks,Merged lines,Customer",
                        "1,Heavy,2000,600,600,40,1,lid,1000,1000,1,600,600,0.00,6.00,,"
                                + "2027-03-15,2027-03-15,,,,,,1205.76,250; 750,N,frozen,,Dairy",
                        "1,Heavy,2000,600,600,40,2,pad,480,1000,2,600,1200,0.00,6.00,,2027-03-15,2027-03-16,1,,"
                                + "Light,288,,1205.76,,,frozen,pad-1: 700; pad-2: 500,\"Bakery, Brewery\"");
    }

    @Test
    void eachTableIsACsvFile() throws IOException {
        assertThat(rows(ReportTable.COSTS))
                .extracting(row -> row.substring(0, row.lastIndexOf(',')))
                .containsExactly("paper,3000", "labour,0", "earliness,5.76", "lateness,228", "underruns,200");
        assertThat(rows(ReportTable.DAYS)).endsWith("2027-03-16,1,0.2,6,5.8,2400,5,1428");
        assertThat(rows(ReportTable.UPGRADES)).containsExactly("pad,Light,Heavy,1200,288,1");
        assertThat(rows(ReportTable.LATE))
                .containsExactly("case,2027-03-15,late,1,2400,2400,228,3", "tray,2027-03-15,short,,100,400,200,2");
        assertThat(rows(ReportTable.PAPER))
                .containsExactly(
                        "2027-03-15,kraft,2000,900,360",
                        "2027-03-15,test,2000,1350,270",
                        "2027-03-16,test,2000,3000,600");
        assertThat(rows(ReportTable.LINES))
                .containsExactly("lid,,900,Dairy", "pad,pad-1,700,Bakery", "pad,pad-2,500,Brewery");
        assertThat(rows(ReportTable.CHANGES))
                .containsExactly(
                        "new,3,2027-03-16,Light,2000,1200,2 x case", "gone,3,2027-03-15,Light,2000,1200,2 x case");
    }

    @Test
    void theWorkbookHasEveryTableAndDatesAsDates() throws IOException {
        byte[] file = Tools.bytes(out -> REPORT.write(ReportFormat.XLSX, out));
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .startsWith("Series", "Articles", "Rolls", "Summary")
                    .hasSameSizeAs(ReportTable.values());
            Row kraft = book.findSheet("Paper to fetch").orElseThrow().read().get(1);
            assertThat(kraft.getCell(0).asDate().toLocalDate()).isEqualTo(MONDAY);
            assertThat(kraft.getCell(4).asNumber()).isEqualByComparingTo("360");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML", "CSV"})
    void theProblemsNotesAreShown(ReportFormat format) throws IOException {
        Problem byArea =
                TwoDays.problem(1).toBuilder().objective(Objective.AREA).build();
        Report report = Report.of(Result.of(Plan.builder(byArea).build())).withTable(ReportTable.SUMMARY);
        assertThat(Tools.text(out -> report.write(format, out)))
                .contains("upgrades, lateness and underruns are unused");
    }

    @Test
    void aLabelsNameStaysTextAndTakesNoColumnsName() throws IOException {
        Problem problem = Books.book(
                        Books.order("a", 900, 1000, 10).label("=1+1", "<b>").label("Grade", "A"))
                .build();
        Report report = Report.of(Result.of(
                Plan.builder(problem).add(Books.schema(problem, 2000, "a"), 10).build()));
        assertThat(csv(report, ReportTable.SERIES).get(0)).endsWith(",Short,'=1+1,Label Grade");
        assertThat(report.htmlBody()).contains("&lt;b&gt;").doesNotContain("<b>");
    }

    @Test
    void aLongTableStartsFolded() {
        Article.Builder[] orders = Stream.iterate(0, i -> i + 1)
                .limit(GridView.MOST_OPEN_ROWS + 1)
                .map(i -> Books.order("a" + i, 500, 500, 0).maxQuantity(1))
                .toArray(Article.Builder[]::new);
        assertThat(Report.of(Result.of(Plan.builder(Books.book(orders).build()).build()))
                        .htmlBody())
                .contains("<details class=\"part articles\">");
        assertThat(REPORT.htmlBody()).contains("<details class=\"part articles\" open>");
    }
}
