package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An order for rectangular sheets. Its width lies across the roll, its length along it. Immutable. */
public final class Article {
    private final String id;
    private final Length width;
    private final Length length;
    private final long quantity;
    private final boolean statesQuantity;
    private final OptionalLong statedMaximum;
    private final OptionalDouble statedOverrun;
    private final long maxQuantity;
    private final Optional<String> grade;
    private final OptionalDouble price;
    private final OptionalDouble overrunPrice;
    private final List<Forecast> forecasts;
    private final double holdingCost;
    private final OptionalLong statedMinimum;
    private final Optional<LocalDate> due;
    private final Optional<LocalDate> earliest;
    private final List<Length> scores;
    private final Optional<String> scoreType;
    private final Optional<List<String>> upgrades;
    private final boolean urgent;
    private final Map<String, String> labels;
    private final List<OrderLine> lines;
    private final int hash;

    private Article(Builder builder) {
        id = builder.id;
        width = builder.width;
        length = builder.length;
        quantity = builder.quantity.orElse(0);
        statesQuantity = builder.quantity.isPresent();
        statedMaximum = builder.maxQuantity;
        statedOverrun = builder.overrun;
        maxQuantity = statedMaximum.orElseGet(() -> withOverrun(builder.quantity.orElse(0), builder.overrun.orElse(0)));
        grade = builder.grade;
        price = builder.price;
        overrunPrice = builder.overrunPrice;
        forecasts = List.copyOf(builder.forecasts);
        holdingCost = builder.holdingCost;
        statedMinimum = builder.minQuantity;
        due = builder.due;
        earliest = builder.earliest;
        scores = List.copyOf(builder.scores);
        scoreType = builder.scoreType;
        upgrades = builder.upgrades.map(List::copyOf);
        urgent = builder.urgent;
        labels = Collections.unmodifiableMap(new LinkedHashMap<>(builder.labels));
        lines = List.copyOf(builder.lines);
        hash = fields().hashCode();
    }

    // A value out of range gives a placeholder here, and a fault when the problem is built.
    private static long withOverrun(long quantity, double overrun) {
        if (!(overrun > 0 && Double.isFinite(overrun)) || quantity < 0) {
            return quantity;
        }
        BigDecimal most = BigDecimal.valueOf(overrun).add(BigDecimal.ONE).multiply(BigDecimal.valueOf(quantity));
        return most.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }

    /**
     * Starts an article.
     *
     * @param id its name, unique within a problem
     * @return a builder, which needs a size and a quantity
     */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    /** {@return a builder that holds this article's values} */
    public Builder toBuilder() {
        Builder builder = new Builder(id)
                .size(width, length)
                .holdingCost(holdingCost)
                .forecasts(forecasts)
                .scores(scores)
                .urgent(urgent)
                .labels(labels)
                .lines(lines);
        builder.quantity = statesQuantity ? OptionalLong.of(quantity) : OptionalLong.empty();
        builder.maxQuantity = statedMaximum;
        builder.overrun = statedOverrun;
        builder.grade = grade;
        builder.price = price;
        builder.overrunPrice = overrunPrice;
        builder.minQuantity = statedMinimum;
        builder.due = due;
        builder.earliest = earliest;
        builder.scoreType = scoreType;
        builder.upgrades = upgrades;
        return builder;
    }

    /** {@return the name, unique within a problem} */
    public String id() {
        return id;
    }

    /** {@return the size across the roll} */
    public Length width() {
        return width;
    }

    /** {@return the size along the roll} */
    public Length length() {
        return length;
    }

    /** {@return the area of one piece, in m²} */
    public double area() {
        return width.toMetres() * length.toMetres();
    }

    /** {@return the pieces that must be produced; 0 for an optional filler} */
    public long quantity() {
        return quantity;
    }

    /** {@return the fewest pieces that the customer accepts; see {@link Problem#leastQuantity}} */
    public long minQuantity() {
        return statedMinimum.orElse(quantity);
    }

    /** {@return the most pieces that the customer takes} */
    public long maxQuantity() {
        return maxQuantity;
    }

    /** {@return the board grade; articles with none form a grade of their own} */
    public Optional<String> grade() {
        return grade;
    }

    /** {@return the price of a firm piece, if one was given} */
    public OptionalDouble price() {
        return price;
    }

    /** {@return the price of an overrun piece, if one was given; otherwise {@link #price()} applies} */
    public OptionalDouble overrunPrice() {
        return overrunPrice;
    }

    /** {@return whether any of its pieces has a price: a firm one, an overrun or a forecast} */
    public boolean isPriced() {
        return price.isPresent() || overrunPrice.isPresent() || !forecasts.isEmpty();
    }

    /** {@return the sales expected from stock} */
    public List<Forecast> forecasts() {
        return forecasts;
    }

    /** {@return the cost of keeping one piece that is made for stock} */
    public double holdingCost() {
        return holdingCost;
    }

    /** {@return the last day on which it may be cut; see {@link Problem#timingCost}} */
    public Optional<LocalDate> due() {
        return due;
    }

    /** {@return the first day on which it may be cut} */
    public Optional<LocalDate> earliest() {
        return earliest;
    }

    /** {@return the scores' distances from the sheet's edge, across its width} */
    public List<Length> scores() {
        return scores;
    }

    /** {@return the name of the scores' profile} */
    public Optional<String> scoreType() {
        return scoreType;
    }

    /** {@return the grades that replace its own grade's upgrades, if given; see {@link Problem#gradesFor}} */
    public Optional<List<String>> upgrades() {
        return upgrades;
    }

    /** {@return whether it runs as early in its day as it can} */
    public boolean urgent() {
        return urgent;
    }

    /** {@return its texts by name, in the order given} */
    public Map<String, String> labels() {
        return labels;
    }

    /** {@return the lines of an order list that were merged into it; empty if none were} */
    public List<OrderLine> lines() {
        return lines;
    }

    /**
     * Lists where pieces beyond the firm quantity go. A forecast that earns less than the holding cost takes none.
     *
     * @return the outlets that have room, the best-paying first
     */
    public List<Outlet> outlets() {
        List<Outlet> outlets = new ArrayList<>();
        outlets.add(new Outlet(maxQuantity - quantity, overrunPrice.orElse(price.orElse(0)), 0, false));
        for (Forecast forecast : forecasts) {
            // In decimals, so that a forecast which just pays for its keep is not lost to binary rounding.
            BigDecimal income =
                    BigDecimal.valueOf(forecast.probability()).multiply(BigDecimal.valueOf(forecast.price()));
            if (income.compareTo(BigDecimal.valueOf(holdingCost)) >= 0) {
                outlets.add(new Outlet(forecast.quantity(), income.doubleValue(), holdingCost, true));
            }
        }
        outlets.removeIf(outlet -> outlet.quantity() <= 0);
        outlets.sort(Comparator.comparingDouble(Outlet::worth).reversed());
        return List.copyOf(outlets);
    }

    OptionalDouble statedOverrun() {
        return statedOverrun;
    }

    /** Whether nothing at all says how many pieces are wanted, which would drop the order from the plan unnoticed. */
    boolean lacksQuantity() {
        return !statesQuantity && statedMaximum.isEmpty() && forecasts.isEmpty();
    }

    boolean statesTolerance() {
        return statedMaximum.isPresent() || statedOverrun.isPresent();
    }

    private List<Object> fields() {
        return List.of(
                id,
                width,
                length,
                quantity,
                maxQuantity,
                grade,
                price,
                overrunPrice,
                forecasts,
                holdingCost,
                minQuantity(),
                due,
                earliest,
                scores,
                scoreType,
                upgrades,
                urgent,
                labels,
                lines);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Article that && hash == that.hash && fields().equals(that.fields()));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return id + " (" + quantity + " of " + width + " x " + length + ")";
    }

    /** Builds an {@link Article}. Not thread-safe. */
    public static final class Builder {
        private final String id;
        private Length width = Length.ZERO;
        private Length length = Length.ZERO;
        private OptionalLong quantity = OptionalLong.empty();
        private OptionalLong maxQuantity = OptionalLong.empty();
        private OptionalDouble overrun = OptionalDouble.empty();
        private Optional<String> grade = Optional.empty();
        private OptionalDouble price = OptionalDouble.empty();
        private OptionalDouble overrunPrice = OptionalDouble.empty();
        private List<Forecast> forecasts = new ArrayList<>();
        private double holdingCost;
        private OptionalLong minQuantity = OptionalLong.empty();
        private Optional<LocalDate> due = Optional.empty();
        private Optional<LocalDate> earliest = Optional.empty();
        private List<Length> scores = List.of();
        private Optional<String> scoreType = Optional.empty();
        private Optional<List<String>> upgrades = Optional.empty();
        private boolean urgent;
        private Map<String, String> labels = new LinkedHashMap<>();
        private List<OrderLine> lines = List.of();

        private Builder(String id) {
            this.id = requireNonNull(id, "id");
        }

        /**
         * Sets the size of a piece.
         *
         * @param width across the roll
         * @param length along the roll
         * @return this builder
         */
        public Builder size(Length width, Length length) {
            this.width = requireNonNull(width, "width");
            this.length = requireNonNull(length, "length");
            return this;
        }

        /**
         * Sets the firm quantity.
         *
         * @param quantity the pieces that must be produced; 0 makes the article an optional filler
         * @return this builder
         */
        public Builder quantity(long quantity) {
            this.quantity = OptionalLong.of(quantity);
            return this;
        }

        /**
         * Sets the most that the customer takes, in place of any {@link #overrun}.
         *
         * @param maxQuantity pieces, at least the quantity
         * @return this builder
         */
        public Builder maxQuantity(long maxQuantity) {
            this.maxQuantity = OptionalLong.of(maxQuantity);
            this.overrun = OptionalDouble.empty();
            return this;
        }

        /**
         * Sets the most that the customer takes as a share of the quantity, in place of any {@link #maxQuantity}.
         *
         * @param overrun 0.1 for 10 % more, rounded down to whole pieces. From 1, which is 100 %, the problem has a
         *     {@linkplain Problem#notes() note} on it.
         * @return this builder
         */
        public Builder overrun(double overrun) {
            this.overrun = OptionalDouble.of(overrun);
            this.maxQuantity = OptionalLong.empty();
            return this;
        }

        /**
         * Sets the board grade. A schema runs in one grade.
         *
         * @param grade its name
         * @return this builder
         */
        public Builder grade(String grade) {
            this.grade = Optional.of(requireNonNull(grade, "grade"));
            return this;
        }

        /**
         * Sets the selling price.
         *
         * @param price per firm piece
         * @return this builder
         */
        public Builder price(double price) {
            this.price = OptionalDouble.of(price);
            return this;
        }

        /**
         * Sets the price of the overrun, which is the selling price by default.
         *
         * @param overrunPrice per piece from the quantity to the maximum
         * @return this builder
         */
        public Builder overrunPrice(double overrunPrice) {
            this.overrunPrice = OptionalDouble.of(overrunPrice);
            return this;
        }

        /**
         * Adds a sale expected from stock.
         *
         * @param forecast the sale
         * @return this builder
         */
        public Builder forecast(Forecast forecast) {
            forecasts.add(requireNonNull(forecast, "forecast"));
            return this;
        }

        /**
         * Replaces the sales expected from stock.
         *
         * @param forecasts the sales
         * @return this builder
         */
        public Builder forecasts(Collection<Forecast> forecasts) {
            this.forecasts = Copy.of(forecasts, "forecasts");
            return this;
        }

        /**
         * Sets the cost of keeping stock.
         *
         * @param holdingCost per piece made for a forecast
         * @return this builder
         */
        public Builder holdingCost(double holdingCost) {
            this.holdingCost = holdingCost;
            return this;
        }

        /**
         * Allows an underrun. Each piece short of the quantity loses its {@link #price}, which must be given.
         *
         * @param minQuantity the fewest pieces that the customer accepts
         * @return this builder
         */
        public Builder minQuantity(long minQuantity) {
            this.minQuantity = OptionalLong.of(minQuantity);
            return this;
        }

        /**
         * Sets the last day on which it may be cut, unless lateness has a cost.
         *
         * @param due a date before the first working day counts as that day
         * @return this builder
         */
        public Builder due(LocalDate due) {
            this.due = Optional.of(requireNonNull(due, "due"));
            return this;
        }

        /**
         * Sets the first day on which it may be cut.
         *
         * @param earliest no later than the due date
         * @return this builder
         */
        public Builder earliest(LocalDate earliest) {
            this.earliest = Optional.of(requireNonNull(earliest, "earliest"));
            return this;
        }

        /**
         * Sets the scores.
         *
         * @param scores their distances from the sheet's edge, across its width
         * @return this builder
         */
        public Builder scores(Length... scores) {
            return scores(Arrays.asList(requireNonNull(scores, "scores")));
        }

        /**
         * Sets the scores.
         *
         * @param scores their distances from the sheet's edge, across its width
         * @return this builder
         */
        public Builder scores(Collection<Length> scores) {
            this.scores = Copy.of(scores, "scores");
            return this;
        }

        /**
         * Sets the scores' profile, which the machine may have to keep apart from another.
         *
         * @param scoreType its name
         * @return this builder
         */
        public Builder scoreType(String scoreType) {
            this.scoreType = Optional.of(requireNonNull(scoreType, "scoreType"));
            return this;
        }

        /**
         * Sets the grades in which it may also be made, in place of its grade's upgrades.
         *
         * @param upgrades their names; none forbids any upgrade
         * @return this builder
         */
        public Builder upgrades(String... upgrades) {
            return upgrades(Arrays.asList(requireNonNull(upgrades, "upgrades")));
        }

        /**
         * Sets the grades in which it may also be made, in place of its grade's upgrades.
         *
         * @param upgrades their names; none forbids any upgrade
         * @return this builder
         */
        public Builder upgrades(Collection<String> upgrades) {
            this.upgrades = Optional.of(Copy.of(upgrades, "upgrades"));
            return this;
        }

        /**
         * Sets whether it runs as early in its day as it can. That changes the running order only.
         *
         * @param urgent false by default
         * @return this builder
         */
        public Builder urgent(boolean urgent) {
            this.urgent = urgent;
            return this;
        }

        /**
         * Adds a text that is carried to the reports.
         *
         * @param name such as Customer
         * @param text in place of any that has this name
         * @return this builder
         */
        public Builder label(String name, String text) {
            labels.put(requireNonNull(name, "name"), requireNonNull(text, "text"));
            return this;
        }

        /**
         * Replaces the texts that are carried to the reports.
         *
         * @param labels by name, in the order to show
         * @return this builder
         */
        public Builder labels(Map<String, String> labels) {
            this.labels = Copy.ofLabels(labels);
            return this;
        }

        /**
         * Sets the lines of an order list that were merged into it, for the reports to name.
         *
         * @param lines in the order in which they are served
         * @return this builder
         */
        public Builder lines(Collection<OrderLine> lines) {
            this.lines = Copy.of(lines, "lines");
            return this;
        }

        /** {@return the article, whose values are checked when its problem is built} */
        public Article build() {
            return new Article(this);
        }
    }
}
