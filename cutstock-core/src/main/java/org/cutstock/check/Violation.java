package org.cutstock.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cutstock.plan.Series;
import org.jspecify.annotations.Nullable;

/** One rule that a plan breaks. Immutable. */
public final class Violation {
    /** The rules of a plan. Later versions may add more. */
    public enum Rule {
        /** A series runs on one of the problem's rolls that serves its grade. */
        ROLL,
        /** A series runs in a grade that all its articles accept. */
        GRADE,
        /** The stripes fit the roll less the edge trim. */
        WIDTH,
        /** A series has no more stripes than the machine allows. */
        STRIPES,
        /** A series has no more articles than the machine allows. */
        ARTICLES,
        /** Each stripe is on a conveyor that exists, and each conveyor cuts one length. */
        CONVEYORS,
        /** No series is shorter than the minimum. */
        MIN_SERIES_LENGTH,
        /** Every article gets its firm quantity, or its minimum where an underrun is allowed. */
        QUANTITY,
        /** No roll gives more than its stock. */
        STOCK,
        /** The plan takes no more hours than are available. */
        HOURS,
        /** The figures that a plan states are the ones that its series give. */
        FIGURES,
        /** A series leaves no more than the maximum trim, unless a conveyor is free to take it away. */
        TRIM,
        /** A series has no more scores than the machine allows. */
        SCORES,
        /** Score types that must be apart share no series. */
        SCORE_TYPES,
        /** A series runs on a day of the calendar, and on none before that of the series ahead of it. */
        DAY,
        /** No article is cut before its earliest day, nor after its due date unless lateness is allowed. */
        DATES,
        /** No day takes more hours than it has. */
        DAY_HOURS,
        /** No paper gives more than its stock at a width. */
        PAPER_STOCK,
        /** Where the machine keeps orders together, each article runs in consecutive series and on one conveyor. */
        KEEP_TOGETHER,
        /** A move leaves the frozen head alone, and keeps to the other restrictions. */
        RESTRICTIONS
    }

    private final Rule rule;
    private final String message;
    private final OptionalInt seriesNumber;
    private final Optional<String> articleId;

    private Violation(Rule rule, String message, OptionalInt seriesNumber, Optional<String> articleId) {
        this.seriesNumber = seriesNumber;
        this.articleId = articleId;
        this.rule = requireNonNull(rule, "rule");
        this.message = requireNonNull(message, "message");
    }

    /**
     * Makes a violation.
     *
     * @param rule the rule that is broken
     * @param message whole sentences that say where and by how much
     * @return the violation
     */
    public static Violation of(Rule rule, String message) {
        return new Violation(rule, message, OptionalInt.empty(), Optional.empty());
    }

    /** Says of a series what it does wrong. */
    static Violation of(Rule rule, Series series, String predicate) {
        return of(rule, "Series " + series.number() + " " + predicate).inSeries(series.number());
    }

    /**
     * Places this violation in a series.
     *
     * @param number counted from 1
     * @return a violation that names that series
     */
    public Violation inSeries(int number) {
        return new Violation(rule, message, OptionalInt.of(number), articleId);
    }

    /**
     * Ties this violation to an article.
     *
     * @param id the article's id
     * @return a violation that names that article
     */
    public Violation forArticle(String id) {
        return new Violation(rule, message, seriesNumber, Optional.of(requireNonNull(id, "id")));
    }

    /** {@return the rule that is broken} */
    public Rule rule() {
        return rule;
    }

    /** {@return whole sentences that say where and by how much} */
    public String message() {
        return message;
    }

    /** {@return the series that breaks the rule, counted from 1; empty if no single one does} */
    public OptionalInt seriesNumber() {
        return seriesNumber;
    }

    /** {@return the id of the article that it concerns; empty if it concerns no single one} */
    public Optional<String> articleId() {
        return articleId;
    }

    // The message names the series and the article.
    private List<Object> fields() {
        return List.of(rule, message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that && fields().equals(that.fields());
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
