package org.cutstock.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Obstacle;

/**
 * Something of which there is only so much: a roll's stock in metres, or the machine's hours.
 *
 * @param row its row in the cutting programme
 * @param roll the roll, or empty for the hours
 * @param capacity how much there is
 * @param metresPerUnit weighs a lack of it against other lacks
 */
record Supply(int row, Optional<Roll> roll, double capacity, double metresPerUnit) {
    static List<Supply> of(Problem problem) {
        List<Supply> all = new ArrayList<>();
        int first = problem.articles().size();
        for (Roll roll : problem.rolls()) {
            roll.stock()
                    .ifPresent(
                            stock -> all.add(new Supply(first + all.size(), Optional.of(roll), stock.toMetres(), 1)));
        }
        double metresPerHour = 60 * problem.machine().metresPerMinute().orElse(1);
        problem.machine()
                .availableHours()
                .ifPresent(hours -> all.add(new Supply(first + all.size(), Optional.empty(), hours, metresPerHour)));
        return all;
    }

    /** What a plan takes of it, set-ups and roll changes included. */
    double usedBy(Plan plan) {
        return roll.isEmpty()
                ? plan.totals().hours().orElse(0)
                : plan.rolls().stream()
                        .filter(use -> use.roll().equals(roll.get()))
                        .mapToDouble(use -> use.consumedLength().toMetres())
                        .sum();
    }

    Obstacle obstacle(Problem problem, double missing) {
        return roll.map(lacking -> Obstacle.stock(problem, lacking, Length.mm(Math.max(1, Math.rint(1000 * missing)))))
                .orElseGet(() -> Obstacle.hours(problem, missing));
    }
}
