package org.cutstock.result;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutstock.problem.Article;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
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
        HOURS,
        /** A day has too few hours. */
        DAY_HOURS,
        /** A paper's stock is too short at a width. */
        PAPER_STOCK,
        /** No schema takes an article within the maximum trim. */
        TRIM,
        /** No schema takes an article within the most scores. */
        SCORES,
        /** No working day lies within an article's dates. */
        NO_DAY,
        /** The restrictions leave an article no place. */
        RESTRICTED
    }

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

    private final Kind kind;
    private final String message;
    private final Optional<Article> article;
    private final Optional<Roll> roll;
    private final Optional<Length> length;
    private final OptionalDouble hours;
    private final Optional<LocalDate> day;
    private final Optional<Paper> paper;

    /** Takes of the subjects the one of each type, since each kind names only two or three. */
    private Obstacle(Kind kind, String message, Object... subjects) {
        this.kind = kind;
        this.message = message;
        article = pick(Article.class, subjects);
        roll = pick(Roll.class, subjects);
        length = pick(Length.class, subjects);
        hours = pick(Double.class, subjects).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        day = pick(LocalDate.class, subjects);
        paper = pick(Paper.class, subjects);
    }

    private static <T> Optional<T> pick(Class<T> type, Object[] subjects) {
        return Arrays.stream(subjects).filter(type::isInstance).map(type::cast).findFirst();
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
        Optional<Length> widest = problem.gradesFor(article).stream()
                .flatMap(grade -> problem.rollsForGrade(grade).stream())
                .map(Roll::width)
                .max(Comparator.naturalOrder());
        // A roll that is wide enough and serves the grade can only be ruled out by a paper.
        Optional<Length> paperless = problem.rolls().stream()
                .filter(roll -> roll.grade().isEmpty() || roll.grade().equals(article.grade()))
                .map(Roll::width)
                .filter(width -> width.compareTo(needed) >= 0)
                .min(Comparator.naturalOrder());
        List<String> lacking = paperless.stream()
                .flatMap(width -> problem.takeUps(article.grade()).keySet().stream()
                        .filter(paper -> paper.stock()
                                .filter(stock -> !stock.containsKey(width))
                                .isPresent()))
                .map(paper -> "'" + paper.name() + "'")
                .toList();
        String start = named(article) + " is " + article.width().toString(unit) + " wide, but ";
        String message = lacking.isEmpty()
                ? start
                        + widest.map(width -> "the widest roll leaves "
                                        + width.minus(trim).toString(unit))
                                .orElse("no roll serves its grade")
                        + ". It needs a roll of at least " + needed.toString(unit)
                        + article.grade().map(name -> " in grade " + name).orElse("")
                        + (trim.isPositive() ? ", or less edgeTrim." : ".")
                : start + "the papers of grade " + article.grade().orElseThrow()
                        + " come together in no roll width of at least " + needed.toString(unit) + ". Add stock of "
                        + String.join(" and ", lacking) + " at "
                        + paperless.orElseThrow().toString(unit) + ".";
        return new Obstacle(Kind.WIDTH, message, article, needed);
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
        String message = named(article) + " needs a roll of at least " + needed.toString(problem.unit())
                + ", but every such roll is banned. Allow one.";
        return new Obstacle(Kind.WIDTH, message, article, needed);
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
        return new Obstacle(Kind.STOCK, message, roll, missing);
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
                + roundedUp(missing) + " hours short: " + available
                + " are available. Raise availableHours, or reduce the firm orders.";
        return new Obstacle(Kind.HOURS, message, missing);
    }

    /**
     * Says that a day has too few hours.
     *
     * @param problem the problem
     * @param day the day
     * @param missing the hours to add to it
     * @return the obstacle
     */
    public static Obstacle dayHours(Problem problem, LocalDate day, double missing) {
        requireNonNull(day, "day");
        Optional<LocalDate> next =
                problem.calendar().stream().map(Day::date).filter(day::isBefore).findFirst();
        boolean mayBeLate = problem.costs().latePerSquareMetreDay().isPresent()
                && problem.objective().isInMoney();
        long orders = problem.articles().stream()
                .filter(article -> problem.leastQuantity(article) > 0)
                .filter(article -> next.isEmpty() || problem.daysLate(article, next.get()) > 0)
                .count();
        String whom = orders == 0 || (mayBeLate && next.isPresent())
                ? ""
                : " for the " + (orders == 1 ? "order" : orders + " orders") + " due by then";
        String remedy = next.isEmpty() || mayBeLate
                ? "Add hours or another day."
                : "Add hours, or set latePerSquareMetreDay"
                        + (problem.objective().isInMoney() ? "." : " and an objective in money.");
        return new Obstacle(
                Kind.DAY_HOURS,
                DAY.format(day) + " is " + roundedUp(missing) + " h short" + whom + ". " + remedy,
                day,
                missing);
    }

    /**
     * Says that a paper's stock is too short.
     *
     * @param problem the problem
     * @param paper the paper
     * @param width the width at which it is short
     * @param missing the length to add to its stock
     * @return the obstacle
     */
    public static Obstacle paperStock(Problem problem, Paper paper, Length width, Length missing) {
        requireNonNull(width, "width");
        LengthUnit unit = problem.unit().forRuns();
        Length onHand = paper.stock().map(stock -> stock.get(width)).orElse(Length.ZERO);
        String message = "The stock of paper '" + paper.name() + "' at " + width.toString(problem.unit()) + " is "
                + roundedUp(missing.to(unit)) + " " + unit.symbol() + " short: " + onHand.toString(unit)
                + " are on hand. Add stock, allow an upgrade to a grade without it, or reduce the firm orders.";
        return new Obstacle(Kind.PAPER_STOCK, message, paper, Roll.of(width), missing);
    }

    /**
     * Says that no schema takes an article within the maximum trim.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle trim(Problem problem, Article article) {
        LengthUnit unit = problem.unit();
        String limit = problem.machine()
                .maxTrim()
                .map(most -> ", " + most.toString(unit))
                .orElse("");
        String message = named(article) + " is " + article.width().toString(unit)
                + " wide, and no schema takes it within maxTrim" + limit
                + ". Raise maxTrim, or add a roll width or an order that fills the rest.";
        return new Obstacle(Kind.TRIM, message, article);
    }

    /**
     * Says that no schema takes an article within the most scores.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle scores(Problem problem, Article article) {
        String limit = problem.machine().maxScores().stream()
                .mapToObj(most -> ", " + most)
                .findAny()
                .orElse("");
        int scores = article.scores().size();
        String message = named(article) + " has " + scores + (scores == 1 ? " score" : " scores")
                + ", and no schema takes it within maxScores" + limit
                + ". Raise maxScores, or score it off the machine.";
        return new Obstacle(Kind.SCORES, message, article);
    }

    /**
     * Says that no working day lies within an article's dates.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle noDay(Problem problem, Article article) {
        String last = problem.calendar().stream()
                .reduce((a, b) -> b)
                .map(day -> ": the last is " + DAY.format(day.date()))
                .orElse("");
        String window =
                article.earliest().map(first -> " from " + DAY.format(first)).orElse("")
                        + article.due().map(due -> " until " + DAY.format(due)).orElse(" on");
        return new Obstacle(
                Kind.NO_DAY,
                named(article) + " may be cut" + window + ", but no working day falls there" + last
                        + ". Add a day, or move its dates.",
                article);
    }

    /**
     * Says that the restrictions leave an article no place.
     *
     * @param problem the problem
     * @param article the article
     * @return the obstacle
     */
    public static Obstacle restricted(Problem problem, Article article) {
        String places = problem.calendar().isEmpty() ? "grade and roll" : "day, grade and roll";
        return new Obstacle(
                Kind.RESTRICTED,
                named(article) + " has no " + places
                        + " left on which it can run under the restrictions. Release the order, lift a ban or freeze fewer series.",
                article);
    }

    private static String named(Article article) {
        return "Article '" + article.id() + "'";
    }

    // A solver's 1.4000000001 hours are 1.4.
    private static String roundedUp(double hours) {
        return roundedUp(BigDecimal.valueOf(hours).round(MathContext.DECIMAL32));
    }

    private static String roundedUp(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.UP).stripTrailingZeros().toPlainString();
    }

    /** {@return what is lacking} */
    public Kind kind() {
        return kind;
    }

    /** {@return the article that has no place} */
    public Optional<Article> article() {
        return article;
    }

    /** {@return the roll whose stock is short, or a plain one of the width at which a paper is short} */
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

    /** {@return the day whose hours are short} */
    public Optional<LocalDate> day() {
        return day;
    }

    /** {@return the paper whose stock is short} */
    public Optional<Paper> paper() {
        return paper;
    }

    /** {@return whole sentences that name what is lacking, by how much, and a remedy} */
    public String message() {
        return message;
    }

    private List<Object> fields() {
        return List.of(kind, article, roll, length, hours, day, paper, message);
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
