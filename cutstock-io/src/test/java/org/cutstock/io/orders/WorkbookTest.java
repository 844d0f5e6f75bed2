package org.cutstock.io.orders;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.io.Tools.bytes;
import static org.cutstock.io.Tools.mangled;
import static org.cutstock.io.orders.OrderReaderTest.TWO;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.Tools;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet2.xml";

    private static byte[] workbook() throws IOException {
        return bytes(out -> {
            Workbook book = new Workbook(out, "Test", null);
            book.newWorksheet("Cover").value(0, 0, "Orders of week 9");
            Worksheet monday = book.newWorksheet("Monday");
            row(monday, 2, "Order", "Width", "Length", "Quantity", "Due");
            row(monday, 3, 42, 612.5, 118, 2399.9999999999995);
            monday.style(3, 1).format("0000").set();
            monday.style(3, 3).format("0 \"cm\"").set();
            monday.value(3, 5, LocalDate.of(2027, 3, 15));
            monday.style(3, 5).format("dd.mm.yyyy").set();
            row(monday, 5, "Étui", "20 in", "762", 750);
            Worksheet tuesday = book.newWorksheet("Tuesday");
            row(tuesday, 0, "id", "width", "length", "quantity", "overrun %");
            row(tuesday, 1, "t", 1.125, 400, 200, 0.05);
            tuesday.style(1, 5).format("0%").set();
            book.finish();
        });
    }

    private static void row(Worksheet sheet, int row, Object... cells) {
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Number number) {
                sheet.value(row, i + 1, number);
            } else {
                sheet.value(row, i + 1, (String) cells[i]);
            }
        }
    }

    private static InvalidFileException refusal(byte[] file) {
        return catchThrowableOfType(InvalidFileException.class, () -> read(OrderReader.builder(), file));
    }

    private static OrderList read(OrderReader.Builder reader, byte[] file) throws IOException {
        return reader.build().read(new ByteArrayInputStream(file));
    }

    private static byte[] edited(String part, UnaryOperator<String> edit) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook()))
                .get()) {
            return bytes(out -> {
                try (ZipOutputStream copy = new ZipOutputStream(out)) {
                    for (var entry : Collections.list(zip.getEntries())) {
                        String xml = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
                        copy.putNextEntry(new ZipEntry(entry.getName()));
                        copy.write((entry.getName().equals(part) ? edit.apply(xml) : xml).getBytes(UTF_8));
                    }
                }
            });
        }
    }

    @Test
    void theFirstSheetOfOrdersReadsAsItIsShown() throws IOException {
        OrderList list = read(OrderReader.builder(), workbook());
        assertThat(list.articles()).isEqualTo(TWO);
        assertThat(list.warnings()).singleElement().asString().contains("'Monday'", "'Tuesday'");
    }

    @Test
    void aSheetIsChosenByNameOrNumber() throws IOException {
        for (String sheet : new String[] {"tuesday", "3"}) {
            assertThat(read(OrderReader.builder().sheet(sheet), workbook()).articles())
                    .containsExactly(
                            order("t", 1.125, 400, 200).maxQuantity(210).build());
        }
        assertThatThrownBy(() -> read(OrderReader.builder().sheet("Friday"), workbook()))
                .hasMessageContaining("'Cover', 'Monday', 'Tuesday'");
    }

    @Test
    void rowsArePickedByADateCell() throws IOException {
        assertThat(read(OrderReader.builder().where("Due", "2027-03-15"), workbook())
                        .articles())
                .containsExactly(TWO.get(0));
    }

    @Test
    void aFormulaCountsByItsSavedResultAndIsRefusedWithoutOne() throws IOException {
        assertThat(read(
                                OrderReader.builder(),
                                edited(SHEET, xml -> xml.replace("<v>750</v>", "<f>700+50</f><v>750</v>")))
                        .articles())
                .isEqualTo(TWO);
        assertThat(refusal(edited(SHEET, xml -> xml.replace("<v>750</v>", "<f>700+50</f>"))))
                .hasMessageContainingAll("Row 6, column E", "no saved result");
    }

    @Test
    void aWorkbookSavedByLibreOfficeReads(@TempDir Path folder) throws Exception {
        Files.write(folder.resolve("orders.xlsx"), edited(SHEET, xml -> xml.replace("<v>750</v>", "<f>700+50</f>")));
        Tools.resave(folder, "orders.xlsx", "xlsx");
        assertThat(OrderReader.create()
                        .read(folder.resolve("saved/orders.xlsx"))
                        .articles())
                .isEqualTo(TWO);
    }

    @Test
    void whatWouldExhaustTheParserIsRefused() throws IOException {
        assertThat(refusal(edited(SHEET, xml -> xml.replace("r=\"B3\"", "r=\"ZZZZZZ3\""))))
                .hasMessageContaining("16,384 columns");
        assertThat(refusal(edited(SHEET, xml -> xml.replaceFirst("(t=\"s\"[^>]*><v>)\\d+", "$12000000000"))))
                .hasMessageContaining("damaged");
        assertThat(refusal(edited(SHEET, xml -> xml.replace("<v>750", "<v a='" + "7".repeat(3_000_000)))))
                .hasMessageContaining("2 MB");
        assertThat(refusal(edited(SHEET, xml -> xml.replace("<v>750", "<v>" + "7".repeat(1_500_000)))))
                .hasMessageContaining("32,768");
        assertThat(refusal(edited(SHEET, xml -> xml.replace("<v>750", "<v>1e999999999"))))
                .hasMessageContaining("Row 6");
        assertThat(refusal(edited(SHEET, xml -> xml.replace("<sheetData>", "<a>".repeat(200)))))
                .hasMessageContaining("nesting");
        assertThat(refusal(bytes(out -> {
                    try (ZipOutputStream zip = new ZipOutputStream(out)) {
                        zip.setLevel(1);
                        zip.putNextEntry(new ZipEntry(SHEET));
                        for (int i = 0; i < 301; i++) {
                            zip.write(new byte[1_000_000]);
                        }
                    }
                })))
                .hasMessageContaining("300 MB unzipped");
    }

    @Test
    void anOldWorkbookIsToldHowToBeSaved() {
        assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0, 0}))
                .hasMessageContaining("Save it as XLSX");
    }

    @Property(tries = 300, seed = "6")
    void mangledArchivesAndPartsGiveArticlesOrAMessage(@ForAll long seed) throws IOException {
        String[] parts = {
            SHEET, SHEET, "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml", "[Content_Types].xml"
        };
        byte[] file = seed % 3 == 0
                ? mangled(workbook(), seed)
                : edited(
                        parts[Math.floorMod(seed / 3, parts.length)],
                        xml -> new String(mangled(xml.getBytes(UTF_8), seed), UTF_8));
        try {
            assertThat(read(OrderReader.builder(), file).articles()).hasSizeLessThan(3);
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank().doesNotContain("Exception");
        }
    }
}
