package org.cutstock.cli;

import static java.util.Optional.ofNullable;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.problem.LengthUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how an order list is read. */
final class ListOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADER",
            description =
                    "The header of the id, width, length, size, quantity, overrun, maximum, grade or price. A grade may join several: grade=A+B.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--where", paramLabel = "HEADER=VALUE", description = "Take only the rows with this value.")
    List<String> conditions = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Values.Encoding.class,
            description = "The text's encoding, such as windows-1250.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            converter = Values.DecimalMark.class,
            description = "point or comma, where the list does not show what 1.250 means.")
    @Nullable
    Character decimalMark;

    @Option(names = "--skip-invalid", description = "Go on without the bad rows.")
    boolean skipInvalid;

    OrderReader reader(LengthUnit unit) {
        OrderReader.Builder reader = OrderReader.builder().unit(unit).skipInvalid(skipInvalid);
        Set<OrderColumn> mapped = EnumSet.noneOf(OrderColumn.class);
        for (String given : columns) {
            String[] pair = pair("--column", given, "width=Breadth");
            OrderColumn column = column(pair[0]);
            if (!mapped.add(column)) {
                throw Refusal.badInput(
                        "--column " + pair[0] + " is given twice. Keep one, or join a grade's columns like grade=A+B.");
            }
            reader.column(column, pair[1]);
        }
        for (String given : conditions) {
            String[] pair = pair("--where", given, "Due=2027-03-15");
            reader.where(pair[0], pair[1]);
        }
        ofNullable(sheet).ifPresent(reader::sheet);
        ofNullable(encoding).ifPresent(reader::encoding);
        ofNullable(decimalMark).ifPresent(reader::decimalMark);
        return reader.build();
    }

    /** Keeps a flag from being passed over in silence where the file is JSON. */
    void refuseAny() {
        if (!columns.isEmpty()
                || !conditions.isEmpty()
                || sheet != null
                || encoding != null
                || decimalMark != null
                || skipInvalid) {
            throw Refusal.badInput(
                    "--column, --where, --sheet, --encoding, --decimal-mark and --skip-invalid are for order lists, but the file is JSON. Leave them out.");
        }
    }

    private static String[] pair(String flag, String given, String example) {
        if (given.indexOf('=') < 1) {
            throw Refusal.badInput(flag + " is '" + given + "'. Write it like " + example + ".");
        }
        return given.split("=", 2);
    }

    private static OrderColumn column(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT).replaceFirst("^max(quantity)?$", "maximum");
        List<String> names = Arrays.stream(OrderColumn.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(wanted)) {
            throw Refusal.badInput("--column names '" + name + "'. Give one of " + String.join(", ", names) + ".");
        }
        return OrderColumn.valueOf(wanted.toUpperCase(Locale.ROOT));
    }
}
