package org.cutstock.bench.section;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.planner.Planner;
import org.cutstock.planner.Progress;
import org.cutstock.planner.ProgressListener;
import org.cutstock.planner.SolveOptions;
import org.cutstock.result.Result;

/** How time and memory grow at ten times the articles. */
final class GrowthSection {
    private static final double NEAR = 0.005;

    private record Figures(double firstPlan, double nearLast, double seconds, double heap) {}

    private GrowthSection() {}

    static void printPlants(Setup setup, Page page) {
        heading("Ten times the size", page);
        if (setup.given().isEmpty()) {
            compare(setup.planner(), setup.plant(100), setup.plant(1000), page);
            compare(setup.planner(), setup.threeConveyors(50), setup.threeConveyors(500), page);
        }
        setup.given().forEach(book -> measure(setup.planner(), book, page));
    }

    static void printShops(Setup setup, Page page) {
        heading("A week and ten weeks", page);
        compare(setup.planner(), setup.shop(ShopBooks.WEEK), setup.shop(10 * ShopBooks.WEEK), page);
    }

    private static void heading(String title, Page page) {
        page.heading(title, "The planner with its default work limit. " + PeakHeap.METHOD);
        page.table(
                "Book",
                "First plan",
                "Within " + Page.percent(NEAR) + " of the last",
                "Whole run",
                "Peak heap",
                "Gap",
                "Series");
    }

    private static void compare(Planner planner, Book smallBook, Book largeBook, Page page) {
        Figures small = measure(planner, smallBook, page);
        Figures large = measure(planner, largeBook, page);
        page.row(
                "growth",
                Page.times(large.firstPlan / small.firstPlan),
                Page.times(large.nearLast / small.nearLast),
                Page.times(large.seconds / small.seconds),
                Page.times(large.heap / small.heap));
    }

    private static Figures measure(Planner planner, Book book, Page page) {
        Map<Duration, Double> values = new TreeMap<>();
        SolveOptions options = SolveOptions.builder()
                .listener(new ProgressListener() {
                    @Override
                    public void onBetterPlan(Progress progress) {
                        values.put(progress.elapsed(), progress.best().plan().objectiveValue());
                    }
                })
                .build();
        Timed<Result> run = Timed.of(() -> planner.solve(book.problem(), options));
        Result result = run.value();
        double last = result.hasPlan() ? result.plan().objectiveValue() : Double.NaN;
        Figures figures = new Figures(
                secondsTo(values, value -> true),
                secondsTo(values, value -> Math.abs(value - last) <= NEAR * Math.abs(last)),
                run.seconds(),
                PeakHeap.bytes(planner, book.problem()));
        page.row(
                book.name(),
                Page.seconds(figures.firstPlan),
                Page.seconds(figures.nearLast),
                Page.seconds(figures.seconds),
                Page.megabytes(figures.heap),
                Page.gap(result),
                result.hasPlan() ? result.plan().series().size() : "no plan");
        return figures;
    }

    private static double secondsTo(Map<Duration, Double> values, Predicate<Double> goal) {
        return values.entrySet().stream()
                .filter(entry -> goal.test(entry.getValue()))
                .mapToDouble(entry -> (double) entry.getKey().toNanos() / 1e9)
                .findFirst()
                .orElse(Double.NaN);
    }
}
