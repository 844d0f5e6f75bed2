package org.cutstock.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. A value that cannot be read is refused with an example of one that can. */
final class Values {
    static final String FORMATS = "text, json, html, csv, xlsx or run-sheet";

    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?";

    private Values() {}

    /** Picocli's classes are of an old version, and Java 17 can crash as it archives a lambda of one (JDK-8274944). */
    private record Reading<T>(Function<String, T> read) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return read.apply(text);
        }
    }

    /** Has each flag of a command and of its subcommands read by its type. */
    static CommandLine registerWith(CommandLine command) {
        return command.registerConverter(LengthUnit.class, new Reading<>(Values::unit))
                .registerConverter(Charset.class, new Reading<>(Values::encoding))
                .registerConverter(Character.class, new Reading<>(Values::decimalMark))
                .registerConverter(Duration.class, new Reading<>(Values::time))
                .registerConverter(LocalDate.class, new Reading<>(Values::date))
                .registerConverter(Day.class, new Reading<>(Values::day))
                .registerConverter(ReportFormat.class, new Reading<>(Values::format))
                .registerConverter(Integer.class, new Reading<>(text -> whole(text, Integer::valueOf)))
                .registerConverter(Long.class, new Reading<>(text -> whole(text, Long::valueOf)))
                .registerConverter(int.class, new Reading<>(text -> whole(text, Integer::valueOf)))
                .registerConverter(long.class, new Reading<>(text -> whole(text, Long::valueOf)))
                .registerConverter(Double.class, new Reading<>(Values::number))
                .registerConverter(double.class, new Reading<>(Values::number));
    }

    /** A length waits for the unit of bare numbers, and so is read after the other values. */
    static Length length(String flag, String text, LengthUnit bare) {
        try {
            return Length.parse(text, bare);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(flag + ": " + e.getMessage());
        }
    }

    private static TypeConversionException isNot(String text, String what, String remedy) {
        return new TypeConversionException("'" + text + "' is not " + what + ". " + remedy + ".");
    }

    private static <T> T whole(String text, Function<String, T> parse) {
        try {
            return parse.apply(text.strip());
        } catch (NumberFormatException e) {
            throw isNot(text, "a whole number, or is too large", "Write it in digits alone, like 12");
        }
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw isNot(text, "a number", "Write it like 200 or 1.5");
        }
    }

    private static LengthUnit unit(String text) {
        return LengthUnit.ofSymbol(text.strip()).orElseThrow(() -> isNot(text, "a unit", "Give mm, cm, m, in or ft"));
    }

    private static Charset encoding(String text) {
        try {
            return Charset.forName(text.strip());
        } catch (IllegalArgumentException e) {
            throw isNot(text, "a known encoding", "Write it like utf-8 or windows-1250");
        }
    }

    private static char decimalMark(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw isNot(text, "a decimal mark", "Give point or comma");
        };
    }

    /** A bare number is in seconds. */
    private static Duration time(String text) {
        Matcher parts =
                Pattern.compile(NUMBER + "(ms|s|m|min|h|)").matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
            throw isNot(text, "a time above zero", "Write it like 500ms, 10s or 2m");
        }
        double millis = switch (parts.group(2)) {
            case "ms" -> 1;
            case "m", "min" -> 60_000;
            case "h" -> 3_600_000;
            default -> 1000;
        };
        return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * millis));
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw isNot(text, "a date", "Write it like 2027-03-15");
        }
    }

    private static Day day(String text) {
        String[] parts = text.split("=", 2);
        try {
            LocalDate date = LocalDate.parse(parts[0].strip());
            return parts.length == 1 ? Day.of(date) : Day.of(date, new BigDecimal(parts[1].strip()).doubleValue());
        } catch (DateTimeParseException | NumberFormatException e) {
            throw isNot(text, "a day", "Write it like 2027-03-15, or 2027-03-15=7.5 with its hours");
        }
    }

    private static ReportFormat format(String text) {
        return Arrays.stream(ReportFormat.values())
                .filter(format -> format.name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> isNot(text, "a format", "Give " + FORMATS));
    }

    /** A share such as {@code 10%} or {@code 0.1}. A bare 10 could be either, and is refused. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            Matcher parts = Pattern.compile(NUMBER + "(%?)").matcher(text.strip());
            if (!parts.matches() || (parts.group(2).isEmpty() && Double.parseDouble(parts.group(1)) >= 1)) {
                throw isNot(text, "a share", "Write it like 10% or 0.1");
            }
            return new BigDecimal(parts.group(1))
                    .movePointLeft(parts.group(2).isEmpty() ? 0 : 2)
                    .doubleValue();
        }
    }
}
