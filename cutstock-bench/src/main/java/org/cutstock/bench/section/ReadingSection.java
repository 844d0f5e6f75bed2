package org.cutstock.bench.section;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.bench.books.Draws;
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
                "An export of " + HEADERS.size() + " columns, read from memory: the first time, and the median of "
                        + REPEATS + " more. The first row of each format includes loading its reader.");
        page.table("Format", "Orders read", "Size", "First", "Median");
        for (int rows : List.of(setup.size(40_000), setup.size(400_000))) {
            measure("CSV", csv(rows, setup.seed()), page);
            measure("XLSX", xlsx(rows, setup.seed()), page);
        }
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
            return OrderReader.create()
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
                        "week " + draws.between(1, 52),
                        draws.oneOf(List.of("B", "C", "BC", "E")),
                        draws.between(300, 1300),
                        draws.between(600, 2800),
                        draws.spread(100, 20_000),
                        draws.between(20, 300) / 100.0);
    }

    private static byte[] csv(int rows, long seed) {
        Draws draws = new Draws(seed);
        return IntStream.rangeClosed(0, rows)
                .mapToObj(number ->
                        row(number, draws).stream().map(Object::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining("\r\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] xlsx(int rows, long seed) {
        Draws draws = new Draws(seed);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Cutstock", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Orders");
            for (int number = 0; number <= rows; number++) {
                List<?> cells = row(number, draws);
                for (int column = 0; column < cells.size(); column++) {
                    if (cells.get(column) instanceof Number value) {
                        sheet.value(number, column, value);
                    } else {
                        sheet.value(number, column, cells.get(column).toString());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
