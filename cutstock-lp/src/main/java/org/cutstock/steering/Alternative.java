package org.cutstock.steering;

import java.util.Locale;
import java.util.Objects;
import org.cutstock.plan.Place;
import org.jspecify.annotations.Nullable;

/** Another place in which an order could run, and what {@linkplain Steering#move moving} it there would cost. Immutable. */
public final class Alternative {
    private final String articleId;
    private final Place place;
    private final double worseBy;

    Alternative(String articleId, Place place, double worseBy) {
        this.articleId = articleId;
        this.place = place;
        this.worseBy = worseBy;
    }

    /** {@return the order} */
    public String articleId() {
        return articleId;
    }

    /** {@return where it could run} */
    public Place place() {
        return place;
    }

    /** {@return the area or cost that the move adds, or the contribution that it loses; below zero if the plan gets better} */
    public double worseBy() {
        return worseBy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alternative that
                && articleId.equals(that.articleId)
                && place.equals(that.place)
                && Double.compare(worseBy, that.worseBy) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(articleId, place, worseBy);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s to %s: %+.2f", articleId, place, worseBy);
    }
}
