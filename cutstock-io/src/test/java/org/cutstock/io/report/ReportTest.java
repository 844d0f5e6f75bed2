package org.cutstock.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.fixture.Books.schema;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.fixture.Books;
import org.cutstock.fixture.Plans;
import org.cutstock.io.Tools;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.result.Obstacle;
import org.cutstock.result.Result;
import org.cutstock.result.Status;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
    private static final int ARTICLE = 7;

    /** 1,200 m of the 2000 mm roll with two stripes of the first article and one of the second. */
    private static Report report(String first, String second) {
        Problem problem = Books.book(
                        machine -> machine.edgeTrim(Length.mm(40))
                                .minSeriesLength(Length.metres(1500))
                                .metresPerMinute(100),
                        order(first, 600, 1200, 2000),
                        order(second, 500, 800, 1400))
                .build();
        return Report.of(Result.of(Plan.builder(problem)
                .add(schema(problem, 2000, first, first, second), 1000)
                .build()));
    }

    private static String text(Report report, ReportFormat format) throws IOException {
        return Tools.text(out -> report.write(format, out));
    }

    @Test
    void thePageDrawsEachSeriesToScale() {
        assertThat(report("lid", "pad").htmlBody())
                .contains(
                        "data-series=\"0\"",
                        "x=\"1.000%\" width=\"60.000%\"",
                        "x=\"61.000%\" width=\"25.000%\"",
                        "<line x1=\"50.000%\"",
                        "conveyor 2",
                        "0:00–0:12");
    }

    @Test
    void thePageWarnsOfShortSeriesScrapAndWhatItIsTold() {
        assertThat(report("lid", "pad")
                        .withWarnings(List.of("Row 9 is left out."))
                        .htmlBody())
                .containsSubsequence(
                        "Yield",
                        "83.3",
                        "Waste by cause",
                        "Row 9 is left out.",
                        "minimum",
                        "100 of &#39;pad&#39;",
                        "too short");
    }

    @Test
    void thePageNeedsNothingElseAndKeepsTextAsText() throws IOException {
        String markup = "\"><script>{{title}}</script>";
        Report report = report(markup, "<b>").withTitle(markup).withWarnings(List.of(markup));
        assertThat(text(report, ReportFormat.HTML))
                .contains(report.htmlBody(), Report.stylesheet(), "&lt;b&gt;", "&lt;script&gt;{{title}}")
                .doesNotContain("<script", "<b>", "http:", "https:", " src=", " href=", " style=");
    }

    @Test
    void inchesHaveFractionsAndRunsAreInFeet() {
        Problem problem =
                Books.book(order("a", 568.325, 762, 300)).unit(LengthUnit.INCH).build();
        Plan plan = Plan.builder(problem)
                .add(schema(problem, 2000, "a", "a", "a"), 100)
                .build();
        assertThat(Report.of(Result.of(plan)).htmlBody()).contains("22\u00A03/8 × 30", "250\u00A0ft");
    }

    @Test
    void csvHasARowForEachArticleOfASeries() throws IOException {
        assertThat(text(report("lid", "pad"), ReportFormat.CSV).lines().skip(1))
                .containsExactly(
                        "1,,2000,1200,1000,300,1,lid,600,1200,2,1000,2000,0.00,12.00,yes",
                        "1,,2000,1200,1000,300,2,pad,500,800,1,1500,1500,0.00,12.00,yes");
    }

    @Test
    void csvKeepsFormulasAndLineBreaksAsText() throws IOException {
        String csv = text(report("=1+1", "é,\"a\"\nb;@c"), ReportFormat.CSV);
        assertThat(csv.charAt(0)).isEqualTo((char) 0xFEFF);
        try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv)) {
            assertThat(records.stream().map(row -> row.getField(ARTICLE)))
                    .containsExactly("Article", "'=1+1", "é,\"a\"\nb;'@c");
        }
    }

    @Test
    void theWorkbookHasNumbersAsNumbersAndIdsAsText() throws IOException {
        byte[] file = Tools.bytes(out -> report("=1+1", "007").write(ReportFormat.XLSX, out));
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(book.getSheets().map(Sheet::getName)).containsExactly("Series", "Articles", "Rolls", "Summary");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows).extracting(row -> row.getCell(ARTICLE).getType()).containsOnly(CellType.STRING);
            assertThat(rows).extracting(row -> row.getCellText(ARTICLE)).containsExactly("Article", "=1+1", "007");
            assertThat(rows.get(2).getCell(12).asNumber()).isEqualByComparingTo("1500");
        }
    }

    @Test
    void libreOfficeOpensTheWorkbook(@TempDir Path folder) throws Exception {
        report("=1+1", "a_x0041_\u0007<b>").write(ReportFormat.XLSX, folder.resolve("plan.xlsx"));
        Tools.resave(folder, "plan.xlsx", "csv");
        assertThat(Files.readString(folder.resolve("saved/plan.csv")))
                .contains("Roll width (mm)", ",=1+1,600,1200,", "a_x0041_", "<b>");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "XLSX")
    void theLocaleChangesNothing(ReportFormat format) throws IOException {
        Report report = Report.of(Result.of(Plans.random(11)));
        String usual = text(report, format);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG-u-nu-arab")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(text(report, format)).isEqualTo(usual);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anEmptyPlanAndNoPlanHaveAReportToo(ReportFormat format) throws IOException {
        Problem wide = Books.book(order("sleeve", 2300, 500, 1)).build();
        Result none = Result.builder(Status.INFEASIBLE)
                .obstacles(List.of(Obstacle.width(wide, wide.articles().get(0))))
                .build();
        assertThat(text(Report.of(none), format))
                .contains(
                        switch (format) {
                            case CSV -> "Series,";
                            case XLSX -> "workbook.xml";
                            default -> "sleeve";
                        });
        assertThat(text(Report.of(Result.of(Plan.builder(Books.book().build()).build())), format))
                .isNotBlank()
                .doesNotContain("NaN");
    }

    @Property(tries = 100, seed = "7")
    void everySeriesAndArticleIsOnThePage(@ForAll long seed) {
        Plan plan = Plans.random(seed);
        String body = Report.of(Result.of(plan)).htmlBody();
        assertThat(body.lines().filter(line -> line.contains("data-series="))).hasSameSizeAs(plan.series());
        assertThat(body.lines().filter(line -> line.contains("data-article="))).hasSameSizeAs(plan.production());
    }
}
