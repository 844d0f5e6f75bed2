package org.cutstock.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/** One reason why the firm orders cannot be met, and what would remove it. Immutable. */
public final class Obstacle {
    /** What is lacking. Later versions may add kinds. */
    public enum Kind {
        /** An article fits no roll of its grade. */
        WIDTH,
        /** A roll's stock is too short. */
        STOCK,
        /** The machine has too few hours. */
        HOURS
    }

    private final Kind kind;
    private final Optional<Article> article;
    private final Optional<Roll> roll;
    private final Optional<Length> length;
    private final OptionalDouble hours;
    private final String message;

    private Obstacle(
            Kind kind,
            @Nullable Article article,
            @Nullable Roll roll,
            @Nullable Length length,
            OptionalDouble hours,
            String message) {
        this.kind = kind;
        this.article = Optional.ofNullable(article);
        this.roll = Optional.ofNullable(roll);
        this.length = Optional.ofNullable(length);
        this.hours = hours;
        this.message = message;
    }

    /**
     * Says that an article fits no roll.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle width(Problem problem, Article article) {
        LengthUnit unit = problem.unit();
        Length trim = problem.machine().edgeTrim();
        Length needed = article.width().plus(trim);
        String found = problem.rollsFor(article).stream()
                .findFirst()
                .map(widest ->
                        "the widest roll leaves " + widest.width().minus(trim).toString(unit))
                .orElse("no roll serves its grade");
        String message = "Article '" + article.id() + "' is " + article.width().toString(unit) + " wide, but " + found
                + ". It needs a roll of at least " + needed.toString(unit)
                + article.grade().map(name -> " in grade " + name).orElse("")
                + (trim.isPositive() ? ", or less edgeTrim." : ".");
        return new Obstacle(Kind.WIDTH, article, null, needed, OptionalDouble.empty(), message);
    }

    /**
     * Says that an article fits only rolls that are banned.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle bannedWidth(Problem problem, Article article) {
        Length needed = article.width().plus(problem.machine().edgeTrim());
        String message = "Article '" + article.id() + "' needs a roll of at least " + needed.toString(problem.unit())
                + ", but every such roll is banned. Allow one.";
        return new Obstacle(Kind.WIDTH, article, null, needed, OptionalDouble.empty(), message);
    }

    /**
     * Says that a roll's stock is too short.
     *
     * @param problem the problem
     * @param roll the roll
     * @param missing the length to add to its stock
     * @return the obstacle
     */
    public static Obstacle stock(Problem problem, Roll roll, Length missing) {
        LengthUnit unit = problem.unit().forRuns();
        String message = "The stock of the " + roll.width().toString(problem.unit()) + " roll"
                + roll.grade().map(name -> " of grade " + name).orElse("") + " is " + roundedUp(missing.to(unit)) + " "
                + unit.symbol() + " short: " + roll.stock().orElse(Length.ZERO).toString(unit)
                + " are on hand. Add stock or another roll, or reduce the firm orders.";
        return new Obstacle(Kind.STOCK, null, roll, missing, OptionalDouble.empty(), message);
    }

    /**
     * Says that the machine has too few hours.
     *
     * @param problem the problem
     * @param missing the hours to add
     * @return the obstacle
     */
    public static Obstacle hours(Problem problem, double missing) {
        String available = BigDecimal.valueOf(problem.machine().availableHours().orElse(0))
                .stripTrailingZeros()
                .toPlainString();
        String message = "The machine is "
                + roundedUp(BigDecimal.valueOf(missing).round(MathContext.DECIMAL32)) + " hours short: " + available
                + " are available. Raise availableHours, or reduce the firm orders.";
        return new Obstacle(Kind.HOURS, null, null, null, OptionalDouble.of(missing), message);
    }

    private static String roundedUp(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.UP).stripTrailingZeros().toPlainString();
    }

    /** {@return what is lacking} */
    public Kind kind() {
        return kind;
    }

    /** {@return the article that fits no roll} */
    public Optional<Article> article() {
        return article;
    }

    /** {@return the roll whose stock is short} */
    public Optional<Roll> roll() {
        return roll;
    }

    /** {@return the roll width that the article needs, or the stock that is missing} */
    public Optional<Length> length() {
        return length;
    }

    /** {@return the hours that are missing} */
    public OptionalDouble hours() {
        return hours;
    }

    /** {@return whole sentences that name what is lacking, by how much, and a remedy} */
    public String message() {
        return message;
    }

    private List<Object> fields() {
        return List.of(kind, article, roll, length, hours, message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Obstacle that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return message;
    }
}
