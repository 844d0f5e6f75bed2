package org.cutstock.plan;

import java.util.List;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Outlet;
import org.jspecify.annotations.Nullable;

/** What a plan makes of one article, and where the pieces go. Immutable. */
public final class Production {
    private final Article article;
    private final List<Series> series;
    private final List<Cut> cuts;
    private final long produced;
    private final long overrun;
    private final long forStock;
    private final double overrunIncome;
    private final double forecastIncome;

    Production(Article article, List<Series> series) {
        this.article = article;
        this.series = List.copyOf(series);
        cuts = series.stream()
                .flatMap(each -> each.cuts().stream())
                .filter(cut -> cut.article().equals(article))
                .toList();
        produced = cuts.stream().mapToLong(Cut::pieces).reduce(0, Math::addExact);
        long overrun = 0;
        long forStock = 0;
        double overrunIncome = 0;
        double forecastIncome = 0;
        for (Outlet outlet : article.outlets()) {
            long taken = Math.min(outlet.quantity(), produced - firm() - overrun - forStock);
            if (outlet.isForecast()) {
                forStock += taken;
                forecastIncome += taken * outlet.income();
            } else {
                overrun += taken;
                overrunIncome += taken * outlet.income();
            }
        }
        this.overrun = overrun;
        this.forStock = forStock;
        this.overrunIncome = overrunIncome;
        this.forecastIncome = forecastIncome;
    }

    /** {@return the article} */
    public Article article() {
        return article;
    }

    /** {@return the series that cut it, in running order} */
    public List<Series> series() {
        return series;
    }

    /** {@return all the pieces that are cut} */
    public long produced() {
        return produced;
    }

    /** {@return the pieces that go to the firm order} */
    public long firm() {
        return Math.min(produced, article.quantity());
    }

    /** {@return the pieces that the customer takes beyond the firm order} */
    public long overrun() {
        return overrun;
    }

    /** {@return the pieces that are kept for forecast sales} */
    public long forStock() {
        return forStock;
    }

    /** {@return the pieces that nobody takes} */
    public long scrap() {
        return produced - firm() - overrun - forStock;
    }

    /** {@return the pieces of the firm order that are left unmade} */
    public long shortfall() {
        return article.quantity() - firm();
    }

    /** {@return the price of the pieces that are left unmade} */
    public double shortfallCost() {
        return shortfall() * article.price().orElse(0);
    }

    /** {@return the calendar days by which its first pieces come before its due date, or 0} */
    public long daysEarly() {
        return Math.max(0, -cuts.stream().mapToLong(Cut::daysLate).min().orElse(0));
    }

    /** {@return the calendar days by which its last pieces come after its due date, or 0} */
    public long daysLate() {
        return Math.max(0, cuts.stream().mapToLong(Cut::daysLate).max().orElse(0));
    }

    /** {@return the pieces that are cut before its due date} */
    public long earlyPieces() {
        return early().mapToLong(Cut::pieces).sum();
    }

    /** {@return the pieces that are cut after its due date} */
    public long latePieces() {
        return late().mapToLong(Cut::pieces).sum();
    }

    /** {@return what its early pieces cost for being early} */
    public double earlinessCost() {
        return early().mapToDouble(Cut::timingCost).sum();
    }

    /** {@return what its late pieces cost for being late} */
    public double latenessCost() {
        return late().mapToDouble(Cut::timingCost).sum();
    }

    private Stream<Cut> early() {
        return cuts.stream().filter(cut -> cut.daysLate() < 0);
    }

    private Stream<Cut> late() {
        return cuts.stream().filter(cut -> cut.daysLate() > 0);
    }

    /** One for each of {@link #series()}. */
    List<Cut> cuts() {
        return cuts;
    }

    double overrunIncome() {
        return overrunIncome;
    }

    double forecastIncome() {
        return forecastIncome;
    }

    private List<Object> fields() {
        return List.of(article, series);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Production that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return article.id() + ": " + produced + " of " + article.quantity();
    }
}
