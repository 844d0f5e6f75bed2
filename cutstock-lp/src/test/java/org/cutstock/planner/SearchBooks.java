package org.cutstock.planner;

import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.Random;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Seeded books of a plant's kind, of any size. */
final class SearchBooks {
    private SearchBooks() {}

    static Machine.Builder machine() {
        return Machine.builder()
                .conveyors(2)
                .maxStripes(7)
                .edgeTrim(mm(30))
                .minSeriesLength(metres(250))
                .setupWaste(metres(20));
    }

    static Problem.Builder of(int articles, Machine.Builder machine) {
        Random dice = new Random(articles);
        Problem.Builder book = Problem.builder()
                .machine(machine.build())
                .rolls(mm(2450), mm(2300), mm(2150), mm(2000), mm(1850), mm(1700));
        for (int a = 0; a < articles; a++) {
            book.article(order("o" + a, 280 + dice.nextInt(800), 600 + dice.nextInt(1400), 800 + dice.nextInt(6000))
                    .overrun(0.1)
                    .build());
        }
        return book;
    }

    static Problem of(int articles) {
        return of(articles, machine()).build();
    }
}
