package org.cutstock.bench.section;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.cutstock.bench.books.Draws;
import org.cutstock.io.WholeFile;
import org.cutstock.io.orders.OrderReader;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** How long an export of orders takes to read. */
final class ReadingSection {
    private static final List<String> HEADERS =
            List.of("Order", "Customer", "Due", "Grade", "Width (mm)", "Length (mm)", "Quantity", "Price");
    private static final int REPEATS = 3;

    private ReadingSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Reading order lists",
                "An export of " + HEADERS.size()
                        + " columns, read from memory with its dates: the first time, and the median of " + REPEATS
                        + " more. The first row of each format includes loading its reader, but for XLS, whose library also writes the file.");
        page.table("Format", "Orders read", "Size", "First", "Median");
        for (int rows : List.of(setup.size(40_000), setup.size(400_000))) {
            measure("CSV", csv(table(rows, setup.seed())), page);
            measure("XLSX", xlsx(table(rows, setup.seed())), page);
        }
        // The larger export is past these formats' limits.
        List<List<?>> table = table(setup.size(40_000), setup.seed());
        measure("XLS", xls(table), page);
        measure("ODS", ods(table), page);
        measure("HTML", html(table), page);
    }

    private static void measure(String format, byte[] file, Page page) {
        Timed<Integer> first = Timed.of(() -> orders(file));
        List<Double> later = Stream.generate(() -> Timed.of(() -> orders(file)).seconds())
                .limit(REPEATS)
                .toList();
        page.row(
                format,
                Page.number(first.value(), 0),
                Page.megabytes(file.length),
                Page.seconds(first.seconds()),
                Page.seconds(Timed.median(later)));
    }

    private static int orders(byte[] file) {
        try {
            return OrderReader.builder()
                    .dates(true)
                    .build()
                    .read(new ByteArrayInputStream(file))
                    .articles()
                    .size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<?> row(int number, Draws draws) {
        return number == 0
                ? HEADERS
                : List.of(
                        "SO-" + number,
                        "Customer " + draws.between(1, 900),
                        draws.between(1, 28) + "." + draws.between(1, 12) + ".2027",
                        draws.oneOf(List.of("B", "C", "BC", "E")),
                        draws.between(300, 1300),
                        draws.between(600, 2800),
                        draws.spread(100, 20_000),
                        draws.between(20, 300) / 100.0);
    }

    private static List<List<?>> table(int rows, long seed) {
        Draws draws = new Draws(seed);
        return IntStream.rangeClosed(0, rows)
                .<List<?>>mapToObj(number -> row(number, draws))
                .toList();
    }

    private static String joined(List<List<?>> table, Function<Object, String> cell, String between, String rowEnd) {
        return table.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining(between)))
                .collect(Collectors.joining(rowEnd));
    }

    private static byte[] csv(List<List<?>> table) {
        return joined(table, Object::toString, ",", "\r\n").getBytes(UTF_8);
    }

    private static byte[] html(List<List<?>> table) {
        return ("<table><tr>" + joined(table, value -> "<td>" + value + "</td>", "", "</tr>\n<tr>") + "</tr></table>")
                .getBytes(UTF_8);
    }

    private static byte[] ods(List<List<?>> table) {
        String rows = joined(
                table,
                value -> "<table:table-cell office:value-type='"
                        + (value instanceof Number ? "float' office:value='" + value : "string") + "'><text:p>" + value
                        + "</text:p></table:table-cell>",
                "",
                "</table:table-row><table:table-row>");
        String content = "<office:document-content xmlns:office='o' xmlns:table='t' xmlns:text='x'><office:body>"
                + "<office:spreadsheet><table:table table:name='Orders'><table:table-row>" + rows
                + "</table:table-row></table:table></office:spreadsheet></office:body></office:document-content>";
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.putNextEntry(new ZipEntry("content.xml"));
                zip.write(content.getBytes(UTF_8));
            }
        });
    }

    private static byte[] xlsx(List<List<?>> table) {
        return bytes(out -> {
            try (Workbook workbook = new Workbook(out, "Cutstock", "1.0")) {
                Worksheet sheet = workbook.newWorksheet("Orders");
                for (int row = 0; row < table.size(); row++) {
                    for (int column = 0; column < HEADERS.size(); column++) {
                        Object value = table.get(row).get(column);
                        if (value instanceof Number number) {
                            sheet.value(row, column, number);
                        } else {
                            sheet.value(row, column, value.toString());
                        }
                    }
                }
            }
        });
    }

    private static byte[] xls(List<List<?>> table) {
        return bytes(out -> {
            try (HSSFWorkbook workbook = new HSSFWorkbook()) {
                HSSFSheet sheet = workbook.createSheet("Orders");
                for (List<?> cells : table) {
                    HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (Object value : cells) {
                        HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (value instanceof Number number) {
                            cell.setCellValue(number.doubleValue());
                        } else {
                            cell.setCellValue(value.toString());
                        }
                    }
                }
                workbook.write(out);
            }
        });
    }

    private static byte[] bytes(WholeFile.Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            content.writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
