package org.cutstock.bench.section;

import java.time.Duration;
import java.util.List;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.CorrugatorBooks;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.bench.peer.Peer;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;

/**
 * What a run of the benchmark was asked for.
 *
 * @param given the user's books, which replace the generated ones; may be empty
 * @param seed of the generated books
 * @param scale a factor on the size of everything that is generated
 * @param planner the planner, with no limit set
 * @param limits the planner's time limits, ascending
 * @param peer the rival
 */
public record Setup(List<Book> given, long seed, double scale, Planner planner, List<Duration> limits, Peer peer) {
    /** Lets the JIT compile the planner, on books that are not measured. */
    public void warmUp() {
        Planner brief = within(limits.get(limits.size() / 2));
        brief.solve(CorrugatorBooks.plant(size(40), ~seed).problem());
        brief.solve(CorrugatorBooks.threeConveyors(size(20), ~seed).problem());
        brief.solve(ShopBooks.of(size(100), ~seed).problem());
    }

    int size(int full) {
        return (int) Math.ceil(full * scale);
    }

    List<Book> booksOr(Book... generated) {
        return given.isEmpty() ? List.of(generated) : given;
    }

    Book plant(int articles) {
        return CorrugatorBooks.plant(size(articles), seed + articles);
    }

    Book threeConveyors(int articles) {
        return CorrugatorBooks.threeConveyors(size(articles), seed + articles);
    }

    Book shop(int orders) {
        return ShopBooks.of(size(orders), seed + orders);
    }

    Duration longestLimit() {
        return limits.get(limits.size() - 1);
    }

    Planner within(Duration limit) {
        return planner.toBuilder().timeLimit(limit).build();
    }

    Planner lpMethod() {
        return planner.toBuilder().method(Method.LP).build();
    }
}
