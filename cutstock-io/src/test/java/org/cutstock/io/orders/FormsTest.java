package org.cutstock.io.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.cutstock.io.Tools.stream;
import static org.cutstock.io.Tools.text;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;
import static org.cutstock.problem.LengthUnit.CENTIMETRE;
import static org.cutstock.problem.LengthUnit.METRE;
import static org.cutstock.problem.LengthUnit.MILLIMETRE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.cutstock.io.InvalidFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a form needs of the reader: a preview, kinds of faults, typed cells, and a reading to keep. */
class FormsTest {
    private static final String EXPORT =
            "Week 9\nOrder;Slit;Slit;Qty;Ship;\na;610;1240;3.000;3/15/27;x\nb;420;880;1.250;4/1/27;\n";

    private static OrderPreview preview(OrderReader.Builder reader, String text) throws IOException {
        return reader.build().preview(stream(text));
    }

    @Test
    void aListThatCannotBeReadYetShowsItsColumnsAndFirstRows() throws IOException {
        OrderPreview preview = preview(OrderReader.builder(), EXPORT);
        assertThat(preview.orders()).isEmpty();
        assertThat(preview.layout().headerRow()).isEqualTo(2);
        assertThat(preview.layout().columns())
                .extracting(ListColumn::name, column -> column.meaning().orElse(null))
                .containsExactly(
                        tuple("Order", OrderColumn.ID),
                        tuple("@B", null),
                        tuple("@C", null),
                        tuple("Qty", OrderColumn.QUANTITY),
                        tuple("Ship", null),
                        tuple("@F", null));
        assertThat(preview.layout().firstRows()).startsWith(List.of("a", "610", "1240", "3.000", "3/15/27", "x"));
        assertThat(preview.findings())
                .extracting(Finding::kind, Finding::column)
                .containsExactly(
                        tuple(Finding.Kind.MISSING_COLUMN, Optional.of(OrderColumn.WIDTH)),
                        tuple(Finding.Kind.MISSING_COLUMN, Optional.of(OrderColumn.LENGTH)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            300;400;2.000;2027-03-15   ~ DECIMAL_MARK ~ C2
            22 3/8;400;5;2027-03-15    ~ UNIT         ~ A2
            300;400;5;3/4/27           ~ DATE_ORDER   ~ D2
            3OO;400;5;2027-03-15       ~ BAD_CELL     ~ A2
            300;400;5;2026-03-15       ~ NO_MATCH     ~ ''
            "300;400;5;2027-03-15      ~ ROWS         ~ ''
            """)
    void aFaultIsKnownByItsKindAndPlace(String row, Finding.Kind kind, String place) throws IOException {
        assertThat(preview(OrderReader.builder().from(LocalDate.of(2027, 1, 1)), "width;length;qty;due\n" + row)
                        .findings())
                .filteredOn(Finding::isFault)
                .extracting(Finding::kind, Finding::place)
                .containsExactly(tuple(kind, place));
    }

    @Test
    void aSavedReadingKeepsWhatTodaysListShowedForTomorrows() throws IOException {
        OrderList today = preview(
                        OrderReader.builder()
                                .column(OrderColumn.WIDTH, "@B")
                                .column(OrderColumn.LENGTH, "@C")
                                .until(LocalDate.of(2027, 3, 31)),
                        EXPORT)
                .orders()
                .orElseThrow();
        OrderList tomorrow = OrderReader.load(stream(text(today.reader()::save)))
                .read(stream("Order;Slit;Slit;Qty;Ship\nc;500;900;2.000;4/2/27"));
        assertThat(Lists.brief(tomorrow)).isEqualTo("c 500x900 2000");
        assertThat(tomorrow.articles().get(0).due()).contains(LocalDate.of(2027, 4, 2));
    }

    @Test
    void everySettingThatDescribesAnExportIsSavedAndLoaded() throws IOException {
        OrderReader reader = OrderReader.builder()
                .sheet("Open \"A\"")
                .encoding(Charset.forName("windows-1250"))
                .noHeader(true)
                .column(OrderColumn.SCORE_TYPE, "Š")
                .label("B")
                .ignore("C")
                .where("D", "x")
                .where("D", "y")
                .unit(CENTIMETRE)
                .piecesPerUnit(1000)
                .decimalMark(',')
                .dates(true)
                .dateOrder(DateOrder.YMD)
                .lookAhead(2)
                .scores(true)
                .scoreNotation(ScoreNotation.PANELS)
                .merge(true)
                .skipInvalid(true)
                .lengthsOnly(true)
                .build();
        assertThat(OrderReader.load(stream(text(reader::save))))
                .isEqualTo(reader)
                .isNotEqualTo(OrderReader.create());
        assertThat(text(OrderReader.create()::save))
                .isEqualToIgnoringWhitespace("{\"format\": \"cutstock-reading/1\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            {"format": "cutstock-reading/2"}                             ~ of format cutstock-reading/1
            {"merge": true}                                              ~ no saved reading
            {"format": "cutstock-reading/1", "marge": true}              ~ marge
            {"format": "cutstock-reading/1", "columns": {"wide": "B"}}   ~ 'columns.wide'
            {"format": "cutstock-reading/1", "lookAhead": -1}            ~ 0 or more
            {"format": "cutstock-reading/1", "labels": ["a"              ~ ends too early
            """)
    void aBadSavedReadingIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> OrderReader.load(stream(json)))
                .isInstanceOf(InvalidFileException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void twoReadingsOfOneListAreEqual(@TempDir Path folder) throws IOException {
        String list = "id,width,length,qty\na,610,1240,3000\nb,wide,880,1500";
        OrderReader.Builder lenient = OrderReader.builder().skipInvalid(true);
        OrderPreview first = lenient.build().preview(Files.writeString(folder.resolve("list.csv"), list));
        assertThat(first)
                .isEqualTo(preview(lenient, list))
                .hasSameHashCodeAs(preview(lenient, list))
                .isNotEqualTo(preview(lenient, list.replace("1500", "1600")));
        assertThat(first.findings().get(0).value()).isEqualTo("wide");
    }

    @Test
    void conditionsOnSeveralHeadersLoadAsTheyWereSaved() throws IOException {
        OrderReader reader = OrderReader.builder()
                .where("A", "x")
                .where("B", "y")
                .where("A", "z")
                .build();
        assertThat(OrderReader.load(stream(text(reader::save)))).isEqualTo(reader);
    }

    @Test
    void typedCellsReadAsThoseOfAFile() {
        CellReader cells = OrderReader.create().cells();
        assertThat(List.of("8,000", "8.000", "8 000 pcs", "8k")).allMatch(text -> cells.pieces(text) == 8000);
        assertThat(cells.size("59,6", CENTIMETRE)).isEqualTo(mm(596));
        assertThat(cells.size("1,250", MILLIMETRE)).isEqualTo(mm(1250));
        assertThat(cells.size("1,250 m", MILLIMETRE)).isEqualTo(mm(1250));
        assertThat(cells.run("8,000", METRE)).isEqualTo(metres(8000));
        assertThat(cells.number("0,42 €")).isEqualTo(0.42);
        assertThat(cells.share("7,5 %")).isEqualTo(0.075);
        assertThat(cells.date("15.3.27")).isEqualTo(LocalDate.of(2027, 3, 15));
        assertThat(cells.scores("100+308+100", mm(508), MILLIMETRE)).containsExactly(mm(100), mm(408));
    }

    @Test
    void aTypedCellWithTwoReadingsNeedsTheReadersSetting() {
        CellReader plain = OrderReader.create().cells();
        CellReader set = OrderReader.builder()
                .decimalMark(',')
                .dateOrder(DateOrder.DMY)
                .build()
                .cells();
        assertThat(catchThrowableOfType(InvalidCellException.class, () -> plain.number("1,250"))
                        .kind())
                .isEqualTo(Finding.Kind.DECIMAL_MARK);
        assertThat(catchThrowableOfType(InvalidCellException.class, () -> plain.date("3.4.27"))
                        .kind())
                .isEqualTo(Finding.Kind.DATE_ORDER);
        assertThat(set.number("1,250")).isEqualTo(1.25);
        assertThat(set.date("3.4.27")).isEqualTo(LocalDate.of(2027, 4, 3));
        assertThatThrownBy(() -> plain.pieces("19,5")).hasMessageContainingAll("'19,5'", "whole number");
    }
}
