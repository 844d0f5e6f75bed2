package org.cutstock.examples;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutstock.plan.Series;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Cuts bars to length with a saw whose blade takes some of the material. */
public final class SawKerf {
    private SawKerf() {}

    public static void main(String[] args) {
        Length kerf = mm(3);
        Length anyLength = metres(1);
        Map<Integer, Integer> piecesByLength = new TreeMap<>(Map.of(2000, 6, 1497, 10, 997, 9));

        Problem.Builder problem = Problem.builder()
                .machine(Machine.builder().conveyors(1).build())
                .rolls(mm(6000).plus(kerf));
        piecesByLength.forEach((length, pieces) -> problem.article(Article.builder(length + " mm")
                .size(mm(length).plus(kerf), anyLength)
                .quantity(pieces)
                .build()));
        Result result = Planner.create().solve(problem.build());

        for (Series series : result.plan().series()) {
            List<String> pieces = series.cuts().stream()
                    .map(cut -> cut.lateralCount() + " x " + cut.article().id())
                    .toList();
            System.out.println(series.repetitions() + " times " + pieces);
        }
        long bars =
                result.plan().series().stream().mapToLong(Series::repetitions).sum();
        System.out.println(bars + " bars in all. " + result.summary());
    }
}
