package org.cutstock.io.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.io.orders.Lists.read;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static OrderReader.Builder dated() {
        return OrderReader.builder().dates(true);
    }

    private static String list(String... dates) {
        return "width;length;qty;Due"
                + Arrays.stream(dates).map(date -> "¶610;1240;5;" + date).collect(Collectors.joining());
    }

    private static List<String> due(OrderList list) {
        return list.articles().stream()
                .map(article -> article.due().map(LocalDate::toString).orElse("none"))
                .toList();
    }

    private static LocalDate march(int day) {
        return LocalDate.of(2027, 3, day);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-03-15",
                "2027/3/15",
                "2027.03.15.",
                "2027-03-15T23:30:00+01:00",
                "2027-03-15 00:00:00.000",
                "15MAR2027:00:00:00",
                "20270315",
                "20270315143000",
                "1270315",
                "15032027",
                "03152027",
                "150327",
                "46461",
                "46461,75",
                "15.03.2027",
                "15.3.27",
                "15-03-2027 14:00",
                "15/03/2027 14.00",
                "3/15/2027 2:30 PM",
                "3/15/27",
                "15 March 2027",
                "Mar 15, 2027",
                "March 15th 27",
                "15-MAR-27",
                "15MAR2027",
                "Mon Mar 15 2027",
                "Mo., 15.03.2027",
                "15. März 2027",
                "15 de marzo de 2027",
                "lun. 15 mars 2027",
                "15 marca 2027 r.",
                "2027-Mar-15",
                "2027年3月15日",
                "2027년 3월 15일",
                "15/03/2570",
                "Mon Mar 15 08:00:00 CET 2027"
            })
    void aDateReadsAsPlantsWriteIt(String cell) throws IOException {
        OrderList list = read(dated(), list(cell));
        assertThat(due(list)).containsExactly("2027-03-15");
        assertThat(list.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "es", "fr", "it", "pt", "nl", "pl"})
    void everyMonthAndWeekdayIsKnownAsTheJdkWritesIt(String language) throws IOException {
        List<LocalDate> days = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> LocalDate.of(2027, i, i + 3))
                .toList();
        for (String pattern : List.of("EEE d MMM yyyy", "EEEE, d MMMM yyyy", "LLLL d, yy")) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
            assertThat(due(read(dated(), list(days.stream().map(format::format).toArray(String[]::new)))))
                    .isEqualTo(days.stream().map(LocalDate::toString).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/27, 13/04/27, 2027-04-03",
        "03/04/27, 04/13/27, 2027-03-04",
        "03.04.2027, 30.04.2027, 2027-04-03",
        "26.03.27, 27.03.27, 2027-03-26",
        "27-03-26, 27-03-30, 2027-03-26",
        "50327, 150327, 2027-03-05",
        "04/04/27, 2027-05-06, 2027-04-04"
    })
    void theWholeColumnSettlesTheOrderThoughOnlyOneRowIsPicked(String first, String second, LocalDate day)
            throws IOException {
        assertThat(due(read(OrderReader.builder().from(day).until(day), list(first, second))))
                .containsExactly(day.toString());
    }

    @ParameterizedTest
    @CsvSource({"03/04/27, 04/04/27", "03.04.2027, 05.04.2027", "13/04/27, 04/14/27", "25-03-27, 25-03-27"})
    void anOrderThatNoDateSettlesIsAskedForEvenWhereBadRowsAreSkipped(String first, String second) {
        assertThatThrownBy(() -> read(dated().skipInvalid(true), list("2027-01-01", first, second)))
                .hasMessageContainingAll("Row 3", "--date-order");
    }

    @ParameterizedTest
    @CsvSource({"25.03.27, 2027-03-25", "27-03-15, 2027-03-15"})
    void aYearThatIsOnlyLikelyToStandWhereItIsReadGetsAWarning(String cell, String day) throws IOException {
        OrderList list = read(dated(), list(cell));
        assertThat(due(list)).containsExactly(day);
        assertThat(list.warnings()).singleElement().asString().contains(day, "--date-order");
    }

    @Test
    void theUsersOrderHoldsForEveryDateThatShowsNone() throws IOException {
        assertThat(due(read(dated().dateOrder(DateOrder.MDY), list("03/04/27", "2027-05-06", "7 Aug 27"))))
                .containsExactly("2027-03-04", "2027-05-06", "2027-08-07");
        assertThatThrownBy(() -> read(dated().dateOrder(DateOrder.MDY), list("13/04/27")))
                .hasMessageContaining("no date in the order mdy");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ASAP",
                "15.03.",
                "Mar 2027",
                "KW 11/2027",
                "31.02.2027",
                "1900-01-01",
                "202711",
                "before 15/03/27",
                "12"
            })
    void whatIsNoDayIsAFaultOfItsCell(String cell) {
        assertThatThrownBy(() -> read(dated(), list("2027-03-15", "16.03.27", cell)))
                .hasMessageContainingAll("Row 4, column D", cell);
    }

    @Test
    void datesAreIgnoredUnlessTheyAreAskedFor() throws IOException {
        assertThat(due(read(list("2027-03-15", "ASAP")))).containsExactly("none", "none");
        assertThatThrownBy(() -> read(dated(), "width,length,qty¶610,1240,5")).hasMessageContaining("--column due=");
    }

    @Test
    void theDueDateIsPreferredToOtherDates() throws IOException {
        String rows =
                "Date,Entered,Not before,Delivery date,width,length,qty¶2027-03-01,2027-03-02,2027-03-10,2027-03-15,610,1240,5";
        Article article = read(dated(), rows).articles().get(0);
        assertThat(article.due()).contains(march(15));
        assertThat(article.earliest()).contains(march(10));
        assertThatThrownBy(() -> read(dated(), rows.replace("03-10", "03-20"))).hasMessageContaining("column C");
    }

    @Test
    void rowsArePickedByTheirDatesBeforeTheyAreJudged() throws IOException {
        String rows = list("2027-03-14", "2027-03-15", "0000-00-00", "2027-03-19 23:00") + "¶0;0;5;2027-03-20";
        OrderList list = read(OrderReader.builder().from(march(15)).until(march(19)), rows);
        assertThat(due(list)).containsExactly("2027-03-15", "2027-03-19");
        assertThat(list.warnings()).containsExactly("Rows with no due date are left out: 4.");
        assertThatThrownBy(() -> read(OrderReader.builder().from(march(21)), rows))
                .hasMessageContaining("due from 2027-03-14 to 2027-03-20");
    }

    @ParameterizedTest
    @CsvSource({"0, '0 11 12 12 15 22'", "1, '0 11 11 12 12 15'", "2, '0 11 11 11 11 12'"})
    void lookingAheadCountsThePlansDays(int days, String earliest) throws IOException {
        Machine machine = Machine.builder()
                .conveyors(2)
                .days(List.of(Day.of(march(11)), Day.of(march(12)), Day.of(march(15))))
                .build();
        String rows = list("2027-03-10", "2027-03-11", "2027-03-12", "2027-03-14", "2027-03-15", "2027-03-22");
        assertThat(read(OrderReader.builder().machine(machine).lookAhead(days), rows).articles().stream()
                        .map(article -> ""
                                + article.earliest()
                                        .map(LocalDate::getDayOfMonth)
                                        .orElse(0))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(earliest);
    }
}
