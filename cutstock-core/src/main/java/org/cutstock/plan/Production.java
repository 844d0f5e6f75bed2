package org.cutstock.plan;

import java.util.List;
import org.cutstock.problem.Article;
import org.cutstock.problem.Outlet;

/** What a plan makes of one article, and where the pieces go. Immutable. */
public final class Production {
    private final Article article;
    private final List<Series> series;
    private final long produced;
    private final long overrun;
    private final long forStock;
    private final double overrunIncome;
    private final double forecastIncome;

    Production(Article article, List<Series> series) {
        this.article = article;
        this.series = List.copyOf(series);
        produced = series.stream()
                .flatMap(each -> each.cuts().stream())
                .filter(cut -> cut.article().equals(article))
                .mapToLong(Cut::pieces)
                .reduce(0, Math::addExact);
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

    double overrunIncome() {
        return overrunIncome;
    }

    double forecastIncome() {
        return forecastIncome;
    }

    @Override
    public String toString() {
        return article.id() + ": " + produced + " of " + article.quantity();
    }
}
