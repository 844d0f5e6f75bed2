package org.cutstock.bench.section;

import static org.cutstock.problem.Length.mm;

import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;
import org.cutstock.widths.WidthStudy;

/** How long a study of roll widths takes, and what its largest set costs beyond the present one. */
final class WidthSection {
    private static final int SIZES = 5;

    private WidthSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Roll widths",
                "The best sets of up to " + SIZES
                        + " widths, with the default work limit. The day is planned whole, and"
                        + " the four weeks day by day.");
        page.table("Book", "Candidates", "Time", "Largest set over the present one");
        WidthStudy.Builder study = WidthStudy.builder().planner(setup.planner()).most(SIZES);
        setup.booksOr(setup.shop(140)).forEach(book -> measure(study.build(), book, page));
        if (setup.given().isEmpty()) {
            study.candidates(mm(1550), mm(2500), mm(50)).lookAhead(ShopBooks.LOOK_AHEAD);
            measure(study.build(), setup.shop(4 * ShopBooks.WEEK), page);
        }
    }

    private static void measure(WidthStudy study, Book book, Page page) {
        Timed<WidthTable> run = Timed.of(() -> study.run(book.problem()));
        WidthTable table = run.value();
        WidthSet largest = table.sets().get(table.sets().size() - 1);
        page.row(
                book.name(),
                table.candidates().size(),
                Page.seconds(run.seconds()),
                Page.percent(largest.value().orElse(Double.NaN)
                                / table.present().value().orElse(Double.NaN)
                        - 1));
    }
}
