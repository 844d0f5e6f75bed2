package org.cutstock.bench.soak;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Day;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Paper;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Gives a plan's own hours and stock back to its problem as limits, which the plan then meets exactly. */
final class TightLimits {
    private TightLimits() {}

    /** The same series, as a plan of the problem that has just enough for them. */
    static Plan around(Plan plan) {
        Problem problem = plan.problem();
        Machine.Builder machine = problem.machine().toBuilder();
        plan.totals()
                .hours()
                .ifPresent(hours -> machine.availableHours(hours)
                        .days(plan.days().stream()
                                .map(day -> Day.of(day.date(), day.hours()))
                                .toList()));
        Map<Roll, Length> drawn = new HashMap<>();
        plan.rolls().forEach(use -> drawn.merge(use.roll(), use.consumedLength(), Length::plus));
        Problem tight = problem.toBuilder()
                .machine(machine.build())
                .rolls(problem.rolls().stream()
                        .map(roll -> roll.toBuilder()
                                .stock(drawn.getOrDefault(roll, Length.ZERO))
                                .build())
                        .toList())
                .papers(problem.papers().stream()
                        .map(paper -> tight(paper, plan))
                        .toList())
                .build();
        Plan.Builder same = Plan.builder(tight);
        plan.series()
                .forEach(series -> same.add(
                        series.schema().matchedTo(tight).orElseThrow(), series.repetitions(), series.conveyors()));
        return same.build();
    }

    private static Paper tight(Paper paper, Plan plan) {
        Map<Length, Length> drawn = new LinkedHashMap<>();
        plan.papers().stream()
                .filter(use -> use.paper().equals(paper))
                .forEach(use -> drawn.merge(use.width(), use.length(), Length::plus));
        return drawn.isEmpty() ? paper : paper.toBuilder().stock(drawn).build();
    }
}
