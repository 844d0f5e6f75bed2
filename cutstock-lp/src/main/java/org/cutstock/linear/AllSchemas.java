package org.cutstock.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.problem.Fault;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Length;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;

/** Lists the generator's schemas for one programme, less those that are banned or also fit a narrower roll that is as good. */
final class AllSchemas {
    /** ojAlgo solves this many within a heap of 1 GB. */
    private static final int MOST = 300_000;

    private AllSchemas() {}

    static List<Schema> of(Restrictions restrictions, Deadline deadline) {
        Problem problem = restrictions.pinned().problem();
        Map<Optional<String>, List<Roll>> rollsByGrade = new HashMap<>();
        List<Schema> all = new ArrayList<>();
        for (Schema schema : SchemaGenerator.undominated(problem)) {
            deadline.left();
            List<Roll> rolls = rollsByGrade.computeIfAbsent(
                    schema.grade(),
                    grade -> restrictions.rollsFor(schema.stripes().get(0).article()));
            Length needed = schema.usedWidth().plus(problem.machine().edgeTrim());
            if (rolls.contains(schema.roll())
                    && !restrictions.schemas().contains(schema)
                    && rolls.stream()
                            .noneMatch(roll -> roll.width().compareTo(needed) >= 0 && beats(roll, schema.roll()))) {
                all.add(schema);
            }
            if (all.size() > MOST) {
                throw new InvalidProblemException(List.of(Fault.of(
                        "articles",
                        Integer.toString(problem.articles().size()),
                        "The problem has more than " + MOST
                                + " schemas, too many to hold at once. Let them be priced.")));
            }
        }
        return all;
    }

    private static boolean beats(Roll roll, Roll other) {
        return roll.width().compareTo(other.width()) < 0
                && roll.stock().isEmpty()
                && roll.costPerSquareMetre() <= other.costPerSquareMetre();
    }
}
