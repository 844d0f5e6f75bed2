package org.cutstock.io.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.mangled;
import static org.cutstock.io.orders.Lists.brief;
import static org.cutstock.io.orders.Workbooks.markup;
import static org.cutstock.io.orders.Workbooks.ods;
import static org.cutstock.io.orders.Workbooks.odsCell;
import static org.cutstock.io.orders.Workbooks.xls;
import static org.cutstock.io.orders.Workbooks.xlsx;
import static org.cutstock.io.orders.Workbooks.xlsxCell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.Tools;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a workbook holds beside its values, in each format. */
class WorkbookFormatsTest {
    private static final List<Object> HEADER = List.of("id", "width", "length", "qty", "overrun", "grade", "due");
    private static final List<Object> ORDER = List.of("a", 610, 1240, 3000, "", "B", LocalDate.of(2027, 3, 15));
    private static final String XLSX_HEADER = markup(List.of(HEADER), "row", Workbooks::xlsxCell);
    private static final String ODS_HEADER = markup(List.of(HEADER), "t:table-row", Workbooks::odsCell);

    private static OrderList read(byte[] file) throws IOException {
        return OrderReader.builder().dates(true).build().read(new ByteArrayInputStream(file));
    }

    private static byte[] withCell(String column, String cell, String styles) throws IOException {
        return xlsx(sheetWith(column, cell), styles, "");
    }

    private static String sheetWith(String column, String cell) {
        List<String> cells =
                new ArrayList<>(ORDER.stream().map(Workbooks::xlsxCell).toList());
        cells.set(HEADER.indexOf(column), cell);
        return "<sheetData>" + XLSX_HEADER + "<row>" + String.join("", cells) + "</row></sheetData>";
    }

    private static byte[] formatted(String column, String value, String code) throws IOException {
        return withCell(
                column,
                "<c s='1'><v>" + value + "</v></c>",
                "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs>"
                        + "<dxfs><dxf><numFmt numFmtId='164' formatCode='0%'/></dxf></dxfs>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            width   ~ 24.5   ~ #\\ ??/??\\"           ~ a 622.3x1240 3000 B
            width   ~ 24.5   ~ # ?/16" in"            ~ a 622.3x1240 3000 B
            width   ~ 61.25  ~ 0\\ \\c\\m             ~ a 612.5x1240 3000 B
            width   ~ 0.61   ~ General" m"            ~ a 610x1240 3000 B
            width   ~ 61     ~ "cm "0.0               ~ a 610x1240 3000 B
            width   ~ 612.5  ~ _-* #,##0_-;-* #,##0_- ~ a 612.5x1240 3000 B
            width   ~ 61     ~ 0 [$cm-407]            ~ a 610x1240 3000 B
            width   ~ 0.61   ~ [>=10]0" mm";0.00" m"  ~ a 610x1240 3000 B
            width   ~ 610    ~ [>=10]0" mm";0.00" m"  ~ a 610x1240 3000 B
            qty     ~ 30     ~ 0" x100"               ~ a 610x1240 3000 B
            qty     ~ 3000   ~ #,##0" boxes"          ~ a 610x1240 3000 B
            qty     ~ 3000   ~ 0.0,"k"                ~ a 610x1240 3000 B
            qty     ~ 2.5    ~ 0.0" Tsd."             ~ a 610x1240 2500 B
            overrun ~ 5      ~ 0\\%                   ~ a 610x1240 3000..3150 B
            overrun ~ 0.5    ~ 0.0" %"                ~ a 610x1240 3000..3015 B
            overrun ~ 0.05   ~ [Blue]0.0\\ %          ~ a 610x1240 3000..3150 B
            id      ~ 71     ~ "SO-"00000             ~ SO-00071 610x1240 3000 B
            id      ~ 270071 ~ 00\\-0000;@            ~ 27-0071 610x1240 3000 B
            id      ~ 4101   ~ #,##0.00               ~ 4101 610x1240 3000 B
            grade   ~ 125    ~ "B"0"K"                ~ a 610x1240 3000 B125K
            """)
    void aNumberFormatGivesItsUnitOrPrefixButNeverRounds(String column, String value, String code, String expected)
            throws IOException {
        assertThat(brief(read(formatted(column, value, code)))).isEqualTo(expected);
    }

    @Test
    void aNumberFormatOfAnotherMeasureIsRefused() {
        assertThatThrownBy(() -> read(formatted("qty", "3000", "0\" kg\""))).hasMessageContaining("'3000 kg'");
    }

    @Test
    void aNumberThatIsStoredAsTextTakesItsFormatsPrefix() throws IOException {
        String styles =
                "<numFmts><numFmt numFmtId='164' formatCode='\"SO-\"@'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs>";
        assertThat(brief(read(withCell("id", "<c s='1' t='inlineStr'><is><t>071</t></is></c>", styles))))
                .isEqualTo("SO-071 610x1240 3000 B");
    }

    @Test
    void aPageKeepsTheUnitThatItShowsInAnyLanguage() throws IOException {
        String page =
                "<table><tr><td>id<td>width<td>length<td>qty<tr><td>a<td sdval='610' sdnum='1031;0;Standard'>610<td>1240<td sdval='3000'>3000";
        assertThat(brief(Lists.read(page))).isEqualTo("a 610x1240 3000");
        assertThatThrownBy(() -> Lists.read(page + " m2")).hasMessageContaining("'3000 m2'");
    }

    @Test
    void anAsianDateFormatMakesADateAndNoSize() throws IOException {
        String builtIn = "<cellXfs><xf/><xf numFmtId='31'/></cellXfs>";
        assertThatThrownBy(() -> read(withCell("width", "<c s='1'><v>46461</v></c>", builtIn)))
                .hasMessageContaining("'2027-03-15'");
        assertThat(read(formatted("id", "46461", "[$-411]ggge\"年\"m\"月\"d\"日\""))
                        .articles()
                        .get(0)
                        .id())
                .isEqualTo("2027-03-15");
    }

    @Test
    void aPhoneticRunIsNoPartOfItsText() throws IOException {
        String cell = "<c t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is></c>";
        assertThat(read(withCell("id", cell, "")).articles().get(0).id()).isEqualTo("東京");
    }

    @Test
    void aFormulaWhoseResultIsEmptyTextIsAnEmptyCellAndOneWithNoneIsAFault() throws IOException {
        assertThat(brief(read(withCell("grade", "<c t='str'><f>\"\"</f><v></v></c>", ""))))
                .isEqualTo("a 610x1240 3000");
        assertThatThrownBy(() -> read(withCell("grade", "<c><f t='shared' si='0'/><v/></c>", "")))
                .hasMessageContaining("no saved result");
        assertThatThrownBy(() -> read(ods(ODS_HEADER + "<t:table-row><t:table-cell t:formula='of:=[.H2]'/>"
                        + odsCell(610) + odsCell(1240) + odsCell(5) + "</t:table-row>")))
                .hasMessageContaining("no saved result");
    }

    @Test
    void aZeroIsNoResultWhereTheWriterLeftTheFormulasToTheSpreadsheet() throws IOException {
        String sheet = sheetWith("qty", "<c><f>H2-I2</f><v>0</v></c>");
        assertThat(brief(read(xlsx(sheet, "", "")))).isEqualTo("a 610x1240 0 B");
        assertThatThrownBy(() -> read(xlsx(sheet, "", "<calcPr fullCalcOnLoad='1'/>")))
                .hasMessageContaining("no saved result");
    }

    @Test
    void anErrorWhereRowsArePickedIsAFaultAndNoReasonToLeaveTheRowOut() {
        assertThatThrownBy(() -> OrderReader.builder()
                        .where("due", "2027-03-15")
                        .build()
                        .read(new ByteArrayInputStream(withCell("due", "<c t='e'><v>#REF!</v></c>", ""))))
                .hasMessageContainingAll("column G", "#REF!");
    }

    @Test
    void anOrderThatIsMergedOverTwoRowsIsOneOrder() throws IOException {
        List<List<Object>> rows = List.of(HEADER, ORDER, List.of("", "", "", "", "", "", "", "a note"));
        assertThat(brief(read(xls(rows, sheet -> {
                    for (int column = 0; column < HEADER.size(); column++) {
                        sheet.addMergedRegion(new CellRangeAddress(1, 2, column, column));
                    }
                }))))
                .isEqualTo("a 610x1240 3000 B");
    }

    @Test
    void anErrorInAnOldWorkbookIsAFault() {
        assertThatThrownBy(() -> read(xls(
                        List.of(HEADER, ORDER),
                        sheet -> sheet.getRow(1).getCell(5).setCellErrorValue(FormulaError.NA))))
                .hasMessageContainingAll("Row 2, column F", "#N/A");
    }

    @Test
    void anEarlierSheetWithADamagedHeadingIsNotPassedOverInSilence() throws IOException {
        byte[] file = xls(List.of(List.of("id", "width", "#REF!", "qty"), ORDER), first -> {
            var second = first.getWorkbook().createSheet("Last week").createRow(0);
            HEADER.forEach(text -> second.createCell(HEADER.indexOf(text)).setCellValue(text.toString()));
        });
        assertThat(read(file).warnings()).anyMatch(warning -> warning.contains("'Open' may hold orders"));
    }

    @Test
    void aPageIsReadInItsCodePageWithItsSpansAndItsCaption() throws IOException {
        String page = """
                <meta http-equiv=Content-Type content="text/html; charset=windows-1250"><script>"<tr><td>1"</script>
                <table><tr><td><h1>Wymiary w cm</h1></table>
                <table><tr><td><table>
                <tr><th rowspan=2>Zlecenie<th colspan=2>Arkusz<th rowspan=2>Ilość<th rowspan=2>Fala<th rowspan=2>Termin
                <tr><th>Szerokość<th>Długość
                <tr><td><b>Łódź</b><td x:num="61.25">61<td>124<td>3&nbsp;000<td rowspan=9>B<td>15.03.2027
                <tr><td>b<td>42<td>88<td>1500</table></table>""";
        assertThat(brief(read(page.getBytes(Charset.forName("windows-1250")))))
                .isEqualTo("Łódź 612.5x1240 3000 B; b 420x880 1500 B");
    }

    @Test
    void whatLibreOfficeSavesInAnyFormatReadsTheSame(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("orders.xlsx"), bytes(out -> {
            Workbook book = new Workbook(out, "Test", null);
            Worksheet sheet = book.newWorksheet("Open");
            HEADER.forEach(text -> sheet.value(0, HEADER.indexOf(text), text.toString()));
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, 70 + row);
                sheet.style(row, 0).format("\"SO-\"0000").set();
                sheet.value(row, 1, 24.125);
                sheet.style(row, 1).format("0.0\\\"").set();
                sheet.value(row, 2, 1240);
                sheet.formula(row, 3, "1500*" + row);
                sheet.style(row, 3).format("#,##0").set();
                sheet.value(row, 4, 0.05);
                sheet.style(row, 4).format("0%").set();
                sheet.value(row, 6, LocalDate.of(2027, 3, 4));
                sheet.style(row, 6).format("mm/dd/yy").set();
            }
            sheet.formula(1, 5, "CONCATENATE(\"B\",\"C\")");
            sheet.range(1, 5, 2, 5).merge();
            book.finish();
        }));
        for (String format : List.of("ods", "xls", "html")) {
            Tools.resave(folder, "orders.xlsx", format);
            OrderList list = read(Files.readAllBytes(folder.resolve("saved/orders." + format)));
            assertThat(brief(list))
                    .as(format)
                    .isEqualTo("SO-0071 612.775x1240 1500..1575 BC; SO-0072 612.775x1240 3000..3150 BC");
            assertThat(list.articles().get(1).due()).as(format).contains(LocalDate.of(2027, 3, 4));
        }
    }

    @Test
    void aSmallFileCannotAskForMoreCellsThanTheLimits() throws IOException {
        String many = "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='%d'>%s"
                + "</t:table-cell></t:table-row>";
        assertThatThrownBy(() -> read(ods(many.formatted(1_000_000, 16_000, "<x:p>1</x:p>"))))
                .hasMessageContaining("20,000,000 cells");
        assertThatThrownBy(() -> read(ods(many.formatted(2_000_000, 1, "<x:p>1</x:p>"))))
                .hasMessageContaining("1,048,576 rows");
        assertThatThrownBy(() -> read(ods(many.formatted(1, 1, "<x:p>" + "<x:s x:c='30000'/>".repeat(9) + "</x:p>"))))
                .hasMessageContaining("32,768 characters");
        assertThatThrownBy(() -> read(("<table><tr>" + "<td colspan=1000>x".repeat(20)).getBytes(UTF_8)))
                .hasMessageContaining("16,384 columns");
        String order = markup(List.of(ORDER), "t:table-row", Workbooks::odsCell);
        assertThat(read(ods(ODS_HEADER + order + many.formatted(1_048_574, 16_384, "")))
                        .articles())
                .hasSize(1);
    }

    @Test
    void theApplicationsStaxProviderIsNotAskedFor() throws IOException {
        byte[] file = withCell("id", xlsxCell("&".repeat(9)), "");
        System.setProperty(XMLInputFactory.class.getName(), "no.such.Provider");
        try {
            assertThat(read(file).articles()).hasSize(1);
        } finally {
            System.clearProperty(XMLInputFactory.class.getName());
        }
    }

    @Property(tries = 200, seed = "14")
    void aMangledFileOfAnyFormatGivesArticlesOrAMessage(@ForAll long seed) throws IOException {
        List<List<Object>> rows = List.of(HEADER, ORDER, ORDER);
        byte[] file = switch (Math.floorMod(seed, 4)) {
            case 0 -> mangled(xls(rows, sheet -> {}), seed);
            case 1 ->
                ods(new String(
                        mangled(markup(rows, "t:table-row", Workbooks::odsCell).getBytes(UTF_8), seed), UTF_8));
            case 2 -> mangled(Workbooks.html(rows), seed);
            default -> mangled(Workbooks.xmlSpreadsheet(rows), seed);
        };
        try {
            assertThat(read(file).articles()).hasSizeLessThan(3);
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }
}
