package org.cutstock.bench.section;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.bench.peer.Peer;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** The planner and the peer, side by side. */
final class PeerSection {
    private static final List<Duration> LADDER = LongStream.of(20, 50, 100, 200, 300, 500, 1000, 2000, 5000)
            .mapToObj(Duration::ofMillis)
            .toList();

    /** Plans whose areas differ by no more than this share are equal. */
    private static final double NOISE = 1e-9;

    private final Setup setup;
    private final List<List<String>> races = new ArrayList<>();
    private final List<Double> ratios = new ArrayList<>();

    private PeerSection(Setup setup) {
        this.setup = setup;
    }

    static void printPlants(Setup setup, Page page) {
        new PeerSection(setup)
                .print(
                        "Against a MIP solver",
                        "the big-M model, which starts from the stretched LP",
                        setup.booksOr(
                                setup.plant(15),
                                setup.plant(25),
                                setup.plant(60),
                                setup.plant(200),
                                setup.threeConveyors(50)),
                        page);
    }

    static void printShops(Setup setup, Page page) {
        new PeerSection(setup)
                .print(
                        "Orders kept together",
                        "set partitioning over chains, which starts from a greedy choice of them",
                        setup.booksOr(setup.shop(140), setup.shop(ShopBooks.WEEK)),
                        page);
    }

    private void print(String title, String model, List<Book> books, Page page) {
        Peer peer = setup.peer();
        page.heading(
                title,
                "Each plan's distance from the best bound that the planner proved, and in brackets its series. The peer is "
                        + peer.title() + " on " + model + ". Every plan passes the checker.");
        page.table(
                "Book",
                "Bound",
                "Peer's start",
                peer.title() + ", " + Page.seconds(peer.timeLimit()),
                setup.limits().stream()
                        .map(limit -> "Planner, " + Page.seconds(limit))
                        .toList());
        books.forEach(book -> compare(book, page));
        page.paragraph("The planner is run afresh with growing time limits. Its time is the whole of the first run that"
                + " is as good as the peer's plan. The peer's time leaves out making its model and its start. "
                + PeakHeap.METHOD);
        page.table("Book", "Peer's time", "Planner's time", "Ratio", "Peak heap");
        races.forEach(page::row);
        if (!ratios.isEmpty()) {
            page.paragraph("Median ratio, with 0 for a plan that was not reached: " + Page.times(Timed.median(ratios)));
        }
    }

    private void compare(Book book, Page page) {
        Problem problem = book.problem();
        Map<Duration, Timed<Result>> runs = new TreeMap<>();
        setup.limits().forEach(limit -> runs.put(limit, run(problem, limit)));
        List<Result> results = runs.values().stream().map(Timed::value).toList();
        if (results.stream().noneMatch(Result::hasPlan)) {
            page.row(book.name(), "no plan");
            return;
        }
        DoubleStream bounds = results.stream().flatMapToDouble(result -> result.bound().stream());
        double bound = (problem.objective().isMinimised() ? bounds.max() : bounds.min()).orElse(Double.NaN);
        Peer.Outcome peer = setup.peer().solve(problem);
        page.row(
                book.name(),
                Page.number(bound, 0),
                cell(peer.start(), bound),
                peer.plan().isPresent() ? cell(peer.plan(), bound) : peer.remark(),
                results.stream().map(result -> cell(plan(result), bound)).toList());
        peer.plan().ifPresent(goal -> race(book, runs, goal, peer.seconds()));
    }

    private void race(Book book, Map<Duration, Timed<Result>> runs, Plan goal, double peerSeconds) {
        Optional<Double> seconds = Stream.concat(LADDER.stream(), setup.limits().stream())
                .filter(limit -> limit.compareTo(setup.longestLimit()) <= 0)
                .collect(Collectors.toCollection(TreeSet::new))
                .stream()
                .map(limit -> runs.computeIfAbsent(limit, any -> run(book.problem(), limit)))
                .filter(run -> run.value().hasPlan()
                        && run.value().plan().objectiveValue() <= goal.objectiveValue() * (1 + NOISE))
                .map(Timed::seconds)
                .findFirst();
        ratios.add(seconds.map(own -> peerSeconds / own).orElse(0.0));
        Duration middle = setup.limits().get(setup.limits().size() / 2);
        races.add(List.of(
                book.name(),
                Page.seconds(peerSeconds),
                seconds.map(Page::seconds).orElse("not in " + Page.seconds(setup.longestLimit())),
                seconds.map(own -> Page.times(peerSeconds / own)).orElse(Page.NONE),
                Page.megabytes(PeakHeap.bytes(setup.within(middle), book.problem()))));
    }

    private Timed<Result> run(Problem problem, Duration limit) {
        return Timed.of(() -> setup.within(limit).solve(problem));
    }

    private static Optional<Plan> plan(Result result) {
        return Optional.of(result).filter(Result::hasPlan).map(Result::plan);
    }

    private static String cell(Optional<Plan> found, double bound) {
        return found.map(plan -> Page.percent(Math.abs(plan.objectiveValue() / bound - 1)) + " ("
                        + plan.series().size() + ")")
                .orElse("no plan");
    }
}
