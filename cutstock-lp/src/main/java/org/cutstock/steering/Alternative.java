package org.cutstock.steering;

import java.util.Locale;
import java.util.Objects;
import org.cutstock.plan.Place;
import org.jspecify.annotations.Nullable;

/** Another place in which an order could run, and what {@linkplain Steering#move moving} it there would cost. Immutable. */
public final class Alternative {
    private final String articleId;
    private final Place place;
    private final double costChange;

    Alternative(String articleId, Place place, double costChange) {
        this.articleId = articleId;
        this.place = place;
        this.costChange = costChange;
    }

    /** {@return the order} */
    public String articleId() {
        return articleId;
    }

    /** {@return where it could run} */
    public Place place() {
        return place;
    }

    /** {@return how much worse the plan would be, in the objective's unit; below zero if it would be better} */
    public double costChange() {
        return costChange;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alternative that
                && articleId.equals(that.articleId)
                && place.equals(that.place)
                && Double.compare(costChange, that.costChange) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(articleId, place, costChange);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s to %s: %+.2f", articleId, place, costChange);
    }
}
