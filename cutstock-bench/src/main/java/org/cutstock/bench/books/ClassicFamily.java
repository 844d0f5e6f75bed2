package org.cutstock.bench.books;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Families of one-dimensional cutting stock, in which every piece has the same length. */
public enum ClassicFamily {
    /** Widths from 20 to 100 on a roll of 150, in the manner of Falkenauer's uniform set. */
    UNIFORM(150),
    /** Triples that each fill a roll of 1,000 exactly, in the manner of Falkenauer's triplets. The optimum has no trim. */
    TRIPLETS(1000),
    /** Widths from 150 to 200 on a roll of 1,000, in the manner of Schwerin and Wäscher. */
    SIMILAR(1000),
    /** A mill's orders: about 25 pieces of each width, from 400 to 2,400 on a roll of 5,600. */
    MILL(5600);

    private final int roll;

    ClassicFamily(int roll) {
        this.roll = roll;
    }

    /** An instance of so many pieces; for triplets, rounded up to a multiple of three. */
    public Book book(int pieces, long seed) {
        Draws draws = new Draws(seed);
        List<Integer> widths = new ArrayList<>();
        while (widths.size() < pieces) {
            widths.addAll(draw(draws, pieces - widths.size()));
        }
        Problem.Builder problem = Problem.builder()
                .machine(Machine.builder().conveyors(1).build())
                .rolls(mm(roll));
        widths.stream()
                .collect(Collectors.groupingBy(width -> width, TreeMap::new, Collectors.counting()))
                .forEach((width, quantity) -> problem.article(Article.builder("w" + width)
                        .size(mm(width), metres(1))
                        .quantity(quantity)
                        .build()));
        return new Book(name().toLowerCase(Locale.ROOT) + "-" + widths.size(), problem.build());
    }

    private List<Integer> draw(Draws draws, int missing) {
        return switch (this) {
            case UNIFORM -> List.of(draws.between(20, 100));
            case SIMILAR -> List.of(draws.between(150, 200));
            case MILL -> Collections.nCopies(Math.min(missing, draws.between(1, 49)), draws.between(400, 2400));
            case TRIPLETS -> {
                int first = draws.between(380, 490);
                int second = draws.between(250, (roll - first) / 2);
                yield List.of(first, second, roll - first - second);
            }
        };
    }
}
