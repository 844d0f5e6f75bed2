package org.cutstock.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.problem.LengthUnit;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags that are not plain numbers or text. */
final class Values {
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?";

    private Values() {}

    /** A unit of length, by its symbol. */
    static final class Unit implements ITypeConverter<LengthUnit> {
        @Override
        public LengthUnit convert(String text) {
            return LengthUnit.ofSymbol(text.strip())
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not a unit. Give mm, cm, m, in or ft."));
        }
    }

    /** An encoding, by any name that Java knows. */
    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text.strip());
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        "'" + text + "' is not a known encoding. Write it like utf-8 or windows-1250.");
            }
        }
    }

    /** A decimal mark, by its name or itself. */
    static final class DecimalMark implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "point", "." -> '.';
                case "comma", "," -> ',';
                default ->
                    throw new TypeConversionException("'" + text + "' is not a decimal mark. Give point or comma.");
            };
        }
    }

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
