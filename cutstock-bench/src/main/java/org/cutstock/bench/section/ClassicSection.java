package org.cutstock.bench.section;

import java.util.List;
import java.util.stream.IntStream;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ClassicFamily;
import org.cutstock.planner.Planner;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** One-dimensional cutting stock: how many optima are proved, and how soon. */
final class ClassicSection {
    private static final int INSTANCES = 4;

    private ClassicSection() {}

    static void print(Setup setup, Page page) {
        page.heading(
                "Classical cutting stock",
                "The planner with its default work limit. A generated family's number counts the pieces of an instance.");
        page.table("Family", "Proved optimal", "Largest gap", "Mean series", "Mean time", "Longest time");
        if (setup.given().isEmpty()) {
            measure(setup, ClassicFamily.UNIFORM, 120, page);
            measure(setup, ClassicFamily.UNIFORM, 1000, page);
            measure(setup, ClassicFamily.TRIPLETS, 60, page);
            measure(setup, ClassicFamily.TRIPLETS, 120, page);
            measure(setup, ClassicFamily.SIMILAR, 100, page);
            measure(setup, ClassicFamily.MILL, 500, page);
        }
        setup.given().forEach(book -> measure(setup.planner(), List.of(book), page));
    }

    private static void measure(Setup setup, ClassicFamily family, int pieces, Page page) {
        List<Book> instances = IntStream.range(0, INSTANCES)
                .mapToObj(i -> family.book(setup.size(pieces), setup.seed() + pieces + i))
                .toList();
        measure(setup.planner(), instances, page);
    }

    private static void measure(Planner planner, List<Book> instances, Page page) {
        List<Timed<Result>> runs = instances.stream()
                .map(book -> Timed.of(() -> planner.solve(book.problem())))
                .toList();
        page.row(
                instances.get(0).name(),
                runs.stream()
                                .filter(run -> run.value().status() == Status.OPTIMAL)
                                .count() + " of " + runs.size(),
                Page.percent(runs.stream()
                        .mapToDouble(run -> run.value().gap().orElse(Double.NaN))
                        .max()
                        .orElseThrow()),
                Page.number(
                        runs.stream()
                                .map(Timed::value)
                                .filter(Result::hasPlan)
                                .mapToInt(result -> result.plan().series().size())
                                .average()
                                .orElse(Double.NaN),
                        1),
                Page.seconds(runs.stream().mapToDouble(Timed::seconds).average().orElseThrow()),
                Page.seconds(runs.stream().mapToDouble(Timed::seconds).max().orElseThrow()));
    }
}
