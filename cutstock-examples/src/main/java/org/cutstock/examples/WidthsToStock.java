package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;
import org.cutstock.widths.WidthStudy;

/** Finds the best one, two and three roll widths of a range, and what each set saves on the two that a plant has. */
public final class WidthsToStock {
    private WidthsToStock() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machine(Machine.builder().conveyors(1).edgeTrim(mm(40)).build())
                .rolls(mm(2400), mm(1800))
                .article(order("wrap", 1020, 1500, 2000))
                .article(order("divider", 610, 1000, 1800))
                .article(order("tray", 825, 1200, 3000))
                .build();

        WidthTable table = WidthStudy.builder()
                .candidates(mm(1600), mm(2400), mm(100))
                .most(3)
                .build()
                .run(problem);
        for (WidthSet set : table.sets()) {
            set.gainOver(table.present())
                    .ifPresent(gain -> System.out.printf("%s saves %.0f m2%n", set.widths(), gain));
        }
    }

    private static Article order(String id, int width, int length, int quantity) {
        return Article.builder(id)
                .size(mm(width), mm(length))
                .quantity(quantity)
                .build();
    }
}
