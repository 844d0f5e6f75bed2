package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthsCommandTest {
    private static final String LIST = """
            Id,Width,Length,Quantity,Due
            <b>wrap</b>,1900,1000,100,2027-03-15
            tray,1100,2000,500,2027-03-16
            pad,750,3000,100,2027-03-17
            """;

    private static Run widths(String flags) {
        return Run.withInput(
                LIST,
                Stream.of(("widths - --rolls 2200,1900,1500 --conveyors 1 " + flags).split(" "))
                        .toArray());
    }

    @Test
    void theTextHasARowForEachSizeAndSaysThatStockDoesNotApply() {
        Run run = widths("--most 2");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsPattern("1 +2200 +1650.00 +8.18 +1 +-8.91")
                .containsPattern("2 +2200, 1500 +1545.00 +1.94 +2 +6.36 +-1.98")
                .containsPattern("Present +2200, 1900, 1500 +1515.00")
                .containsIgnoringWhitespaces("planned as one problem", "stock does not");
    }

    @Test
    void theJsonListsTheSetsThatServeTheOrdersAndApartThoseThatDoNot() {
        Run run = widths("--dates --candidates 1500..2200/100 --require 1500 --most 2 --format json");
        assertThat(run.status()).isZero();
        assertThat(run.out().replaceAll("\\s", ""))
                .contains("\"unit\":\"mm\"", "\"lookAhead\":2", "\"sets\":[{\"widths\":[2200,1500],\"value\":1545")
                .containsPattern("\"unserved\":\\[\\{\"widths\":\\[1500].*\"article\":\"<b>wrap</b>\"");
    }

    @Test
    void thePagePlotsEachSetThatHasAPlanAndKeepsAnOrdersNameAsText() {
        String page = widths("--require 1500 --format html").out();
        assertThat(page.split("<circle ", -1)).hasSize(3);
        assertThat(page).contains("Present: 3 widths", "&lt;b&gt;wrap").doesNotContain("<b>");
    }

    @Test
    void keepingThePresentWidthsStartsFromTheirNumber() {
        assertThat(widths("--keep-present --candidates 1000,1100").out())
                .containsPattern("3 +2200, 1900, 1500 ")
                .containsPattern("4 +2200, 1900, 1500, 1100 ")
                .doesNotContainPattern("(?m)^ +2 ");
    }

    @Test
    void aProblemFileCanBePlannedDayByDay() {
        Run run =
                Run.of("widths", Run.SAMPLES.resolve("week.json"), "--look-ahead", 1, "--most", 1, "--work-limit", 300);
        assertThat(run.out()).containsIgnoringWhitespaces("day by day with a look-ahead of 1 day.");
    }

    @Test
    void whereNoSetServesTheOrdersTheReportSaysWhyAndTheStatusIsThree() {
        Run run = widths("--candidates 1000,1200");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("Sets with no plan", "wrap");
    }

    @ParameterizedTest
    @CsvSource({
        "--candidates 2500..1600/50, is empty",
        "--candidates 1600..2500/1, 100 at most",
        "--candidates 1600..2500, with its step",
        "--candidates wide, --candidates",
        "--most 0, 1 or more",
        "--keep-present --most 2, 3 widths are required",
        "--format csv, 'text, json or html'"
    })
    void aBadFlagIsRefusedWithItsRemedy(String flags, String message) {
        Run run = widths(flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
