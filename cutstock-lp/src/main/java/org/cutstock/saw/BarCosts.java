package org.cutstock.saw;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.problem.LengthUnit;

/**
 * What a plan's bars count for: their price or, in a list with no prices, their metres.
 *
 * <p>Every plan's value is a whole number of steps, where a step is the greatest common divisor of the bars' values. So
 * that free bars are not squandered, the planner is told that they cost a little by the metre: less than half a step for
 * all of them together, which cannot outweigh a difference in price.
 */
final class BarCosts {
    /** The share of a cost that may be rounding error. */
    static final double NOISE = 1e-9;

    private final List<Bar> bars;
    private final boolean priced;
    private final BigDecimal step;
    private final double freeMetres;

    BarCosts(CutList list) {
        bars = list.bars();
        priced = list.isPriced();
        step = bars.stream().map(this::value).reduce(BigDecimal.ZERO, BarCosts::gcd);
        long pieces = list.pieces().stream().mapToLong(Piece::count).sum();
        freeMetres = bars.stream()
                .filter(this::isFree)
                .mapToDouble(bar ->
                        bar.length().toMetres() * Math.min(pieces, bar.count().orElse(pieces)))
                .sum();
    }

    private static BigDecimal gcd(BigDecimal one, BigDecimal other) {
        int scale = Math.max(one.scale(), other.scale());
        BigInteger common =
                one.setScale(scale).unscaledValue().gcd(other.setScale(scale).unscaledValue());
        return new BigDecimal(common, scale);
    }

    private BigDecimal value(Bar bar) {
        return priced ? BigDecimal.valueOf(bar.price().orElse(0)) : metres(bar);
    }

    private static BigDecimal metres(Bar bar) {
        return bar.length().to(LengthUnit.METRE);
    }

    private boolean isFree(Bar bar) {
        return value(bar).signum() == 0;
    }

    /** What the planner is told that a bar costs. */
    double of(Bar bar) {
        return isFree(bar) && freeMetres > 0
                ? step.doubleValue() / 2 * bar.length().toMetres() / freeMetres
                : value(bar).doubleValue();
    }

    /** The least value of a plan, from a bound on what the planner was told. */
    double least(double bound) {
        double steps = (bound * (1 - NOISE)) / step.doubleValue() - (freeMetres > 0 ? 0.5 : 0);
        return step.multiply(BigDecimal.valueOf(Math.max(0, Math.ceil(steps)))).doubleValue();
    }

    double valueOf(CutResult plan) {
        return sum(plan, this::value).doubleValue();
    }

    /** Orders plans by their value, and then by the free bars that they use up. */
    int compare(CutResult one, CutResult other) {
        Function<Bar, BigDecimal> free = bar -> isFree(bar) ? metres(bar) : BigDecimal.ZERO;
        int byValue = sum(one, this::value).compareTo(sum(other, this::value));
        return byValue != 0 ? byValue : sum(one, free).compareTo(sum(other, free));
    }

    private BigDecimal sum(CutResult plan, Function<Bar, BigDecimal> each) {
        return bars.stream()
                .map(bar -> each.apply(bar).multiply(BigDecimal.valueOf(plan.barCount(bar))))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
