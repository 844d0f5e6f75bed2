package org.cutstock.saw;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/**
 * Lengths to saw from bars, as a corrugator's problem. A bar is a metre of a roll that is as wide as the bar is long,
 * and a piece is a sheet of that metre. A kerf is added to each piece and once to each bar, since n pieces need n − 1 cuts.
 *
 * <p>Two rolls cannot have one width, but two kinds of bar can have one length. Pieces fill only multiples of their
 * greatest common divisor, so each roll is cut down to such a multiple and then set apart by a few nanometres that hold nothing.
 */
final class BarsAsRolls {
    static final Length METRE = Length.metres(1);

    private final Map<Length, Bar> barsByWidth = new LinkedHashMap<>();
    private final Map<String, Length> lengthsById = new HashMap<>();
    private final Problem problem;
    /** What a unit of the problem's objective is worth. */
    private final double worth;

    /** Takes the kerf and the end trim from the list, and the rest as given. There is at least one piece. */
    BarsAsRolls(CutList list, Map<Length, Long> pieces, List<Bar> bars, ToDoubleFunction<Bar> cost) {
        long kerf = list.kerf().toNanometres();
        long divisor = gcd(pieces.keySet().stream().mapToLong(length -> length.toNanometres() + kerf));
        long scale = bars.size() / divisor + 1;
        Length shortest = Collections.min(pieces.keySet());
        List<Roll> rolls = new ArrayList<>();
        for (Bar bar : bars) {
            Length room = bar.length().minus(list.endTrim());
            if (room.compareTo(shortest) >= 0 && bar.count().orElse(1) > 0) {
                Length width = Length.ofNanometres((room.toNanometres() + kerf) / divisor * divisor)
                        .times(scale);
                while (barsByWidth.putIfAbsent(width, bar) != null) {
                    width = width.plus(Length.ofNanometres(1));
                }
                Roll.Builder roll = Roll.builder(width).costPerSquareMetre(cost.applyAsDouble(bar) / width.toMetres());
                bar.count().ifPresent(count -> roll.stock(METRE.times(count)));
                rolls.add(roll.build());
            }
        }
        if (rolls.isEmpty()) {
            // The planner then proves the lack itself.
            rolls.add(Roll.builder(METRE).stock(Length.ZERO).build());
        }
        // One kind of bar is the classical problem, whatever its price.
        boolean byArea = rolls.size() == 1;
        worth = byArea ? rolls.get(0).costPerSquareMetre() : 1;
        Problem.Builder book = Problem.builder()
                .objective(byArea ? Objective.AREA : Objective.COST)
                .machine(Machine.builder().conveyors(1).build())
                .rolls(rolls);
        pieces.forEach((length, count) -> {
            lengthsById.put(length.toString(), length);
            book.article(Article.builder(length.toString())
                    .size(length.plus(list.kerf()).times(scale), METRE)
                    .quantity(count)
                    .build());
        });
        problem = book.build();
    }

    static long gcd(LongStream values) {
        return values.mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
    }

    Problem problem() {
        return problem;
    }

    /** A value of the problem's objective, as a cost of bars. */
    double cost(double value) {
        return value * worth;
    }

    List<Batch> batches(Plan plan) {
        return plan.series().stream().map(this::batch).toList();
    }

    private Batch batch(Series series) {
        Map<Length, Long> pieces = new LinkedHashMap<>();
        for (Cut cut : series.cuts()) {
            pieces.put(Objects.requireNonNull(lengthsById.get(cut.article().id())), (long) cut.lateralCount());
        }
        Bar bar = Objects.requireNonNull(barsByWidth.get(series.schema().roll().width()));
        return new Batch(bar, series.repetitions(), pieces);
    }
}
