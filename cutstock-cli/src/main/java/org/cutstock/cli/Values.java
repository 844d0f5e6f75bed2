package org.cutstock.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that carry a unit. */
final class Values {
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?";

    private Values() {}

    /** A time such as {@code 500ms}, {@code 10s} or {@code 2m}. A bare number is in seconds. */
    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            Matcher parts = Pattern.compile(NUMBER + "(ms|s|m|min|h|)")
                    .matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
                throw new TypeConversionException(
                        "'" + text + "' is not a time above zero. Write it like 500ms, 10s or 2m.");
            }
            double millis = switch (parts.group(2)) {
                case "ms" -> 1;
                case "m", "min" -> 60_000;
                case "h" -> 3_600_000;
                default -> 1000;
            };
            return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * millis));
        }
    }

    /** A share such as {@code 10%} or {@code 0.1}. A bare 10 could be either, and is refused. */
    static final class Share implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            Matcher parts = Pattern.compile(NUMBER + "(%?)").matcher(text.strip());
            if (!parts.matches() || (parts.group(2).isEmpty() && Double.parseDouble(parts.group(1)) >= 1)) {
                throw new TypeConversionException("'" + text + "' is not a share. Write it like 10% or 0.1.");
            }
            return new BigDecimal(parts.group(1))
                    .movePointLeft(parts.group(2).isEmpty() ? 0 : 2)
                    .doubleValue();
        }
    }
}
