package org.cutstock.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutstock.problem.Machine;
import org.jspecify.annotations.Nullable;

/** The paper that a plan consumes but does not sell, by cause, in m². The parts add up to the total. Immutable. */
public final class Waste {
    private final double edgeTrim;
    private final double sideTrim;
    private final double setup;
    private final double rollChange;
    private final double scrap;

    Waste(Machine machine, List<Series> plan, List<Production> production) {
        edgeTrim = sum(
                plan, series -> series.length().toMetres() * machine.edgeTrim().toMetres());
        sideTrim = sum(
                plan,
                series -> series.length().toMetres()
                        * series.schema().wasteWidth().minus(machine.edgeTrim()).toMetres());
        setup = sum(
                plan,
                series -> machine.setupWaste().toMetres()
                        * series.schema().roll().width().toMetres());
        rollChange = sum(
                plan,
                series -> series.changesRoll()
                        ? machine.rollChangeWaste().toMetres()
                                * series.schema().roll().width().toMetres()
                        : 0);
        scrap = sum(production, each -> each.scrap() * each.article().area()) + sum(plan, Waste::partPieces);
    }

    private static double partPieces(Series series) {
        return sum(
                series.cuts(),
                cut -> series.length()
                                .minus(cut.article().length().times(cut.longitudinalCount()))
                                .toMetres()
                        * cut.article().width().toMetres()
                        * cut.lateralCount());
    }

    private static <T> double sum(List<T> items, ToDoubleFunction<T> area) {
        return items.stream().mapToDouble(area).sum();
    }

    /** {@return the strips that the machine takes off both edges while a series runs} */
    public double edgeTrim() {
        return edgeTrim;
    }

    /** {@return the usable width that the stripes leave empty} */
    public double sideTrim() {
        return sideTrim;
    }

    /** {@return the paper lost at the start of each series} */
    public double setup() {
        return setup;
    }

    /** {@return the paper lost when rolls are mounted} */
    public double rollChange() {
        return rollChange;
    }

    /** {@return the pieces that nobody takes, and the part piece at the end of each stripe} */
    public double scrap() {
        return scrap;
    }

    /** {@return the consumed area less the useful area} */
    public double total() {
        return edgeTrim + sideTrim + setup + rollChange + scrap;
    }

    private List<Object> fields() {
        return List.of(edgeTrim, sideTrim, setup, rollChange, scrap);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Waste that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return total() + " m2 of waste";
    }
}
