package org.cutstock.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Paper;
import org.jspecify.annotations.Nullable;

/** The paper to fetch for one day, of one kind and width. Immutable. */
public final class PaperUse {
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private record Lot(Optional<LocalDate> day, Paper paper, Length width) {}

    private final Lot lot;
    private final Length length;

    private PaperUse(Lot lot, BigDecimal nanometres) {
        this.lot = lot;
        length = Length.ofNanometres(
                nanometres.setScale(0, RoundingMode.UP).min(LONGEST).longValueExact());
    }

    static List<PaperUse> of(Plan plan) {
        Map<Lot, BigDecimal> drawn = new HashMap<>();
        for (Series series : plan.series()) {
            BigDecimal board = BigDecimal.valueOf(series.consumedLength().toNanometres());
            plan.problem()
                    .takeUps(series.schema().grade())
                    .forEach((paper, takeUp) -> drawn.merge(
                            new Lot(series.day(), paper, series.schema().roll().width()),
                            board.multiply(BigDecimal.valueOf(takeUp)),
                            BigDecimal::add));
        }
        Map<Paper, Integer> ranks = new HashMap<>();
        plan.problem().papers().forEach(paper -> ranks.put(paper, ranks.size()));
        return drawn.entrySet().stream()
                .map(each -> new PaperUse(each.getKey(), each.getValue()))
                .sorted(Comparator.<PaperUse, LocalDate>comparing(
                                use -> use.day().orElse(LocalDate.MIN))
                        .thenComparing(use -> ranks.getOrDefault(use.paper(), 0))
                        .thenComparing(PaperUse::width, Comparator.reverseOrder()))
                .toList();
    }

    /** {@return the day; empty in a problem that has no days} */
    public Optional<LocalDate> day() {
        return lot.day();
    }

    /** {@return the paper} */
    public Paper paper() {
        return lot.paper();
    }

    /** {@return the width of its rolls} */
    public Length width() {
        return lot.width();
    }

    /** {@return the length that is drawn, with take-up, set-up and roll-change waste} */
    public Length length() {
        return length;
    }

    /** {@return the weight of that length; empty if the paper has no grammage} */
    public OptionalDouble kilograms() {
        return paper().grammage().stream()
                .map(grams -> grams * length.toMetres() * width().toMetres() / 1000)
                .findAny();
    }

    private List<Object> fields() {
        return List.of(lot, length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PaperUse that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return length.toString(LengthUnit.METRE) + " of " + paper() + " at " + width()
                + day().map(date -> " on " + date).orElse("");
    }
}
