package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;

/** A unit in which lengths are written. Later versions may add units. */
public enum LengthUnit {
    /** {@code mm}. */
    MILLIMETRE("mm", 1_000_000L),
    /** {@code cm}. */
    CENTIMETRE("cm", 10_000_000L),
    /** {@code m}. */
    METRE("m", 1_000_000_000L),
    /** {@code in}: 25.4 mm. */
    INCH("in", 25_400_000L),
    /** {@code ft}: 304.8 mm. */
    FOOT("ft", 304_800_000L);

    private final String symbol;
    private final long nanometres;

    LengthUnit(String symbol, long nanometres) {
        this.symbol = symbol;
        this.nanometres = nanometres;
    }

    /**
     * Finds a unit by its symbol.
     *
     * @param symbol such as {@code "mm"}, in any case
     * @return the unit, or empty if none has that symbol
     */
    public static Optional<LengthUnit> ofSymbol(String symbol) {
        requireNonNull(symbol, "symbol");
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(symbol))
                .findFirst();
    }

    /** {@return the symbol that files use, such as {@code "mm"}} */
    public String symbol() {
        return symbol;
    }

    /** {@return the unit for long runs of paper in the same system: metres or feet} */
    public LengthUnit forRuns() {
        return this == INCH || this == FOOT ? FOOT : METRE;
    }

    BigDecimal nanometres() {
        return BigDecimal.valueOf(nanometres);
    }
}
