package org.cutstock.linear;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;

/** Tells a plan's pinned series from its others. A pin is a schema with its repetitions, at any place in the order. */
public final class Pins {
    private Pins() {}

    /** The series of a plan that are left when one is taken out for each pin. */
    public static List<Series> others(Plan plan, Plan pinned) {
        List<Series> others = new ArrayList<>(plan.series());
        for (Series pin : pinned.series()) {
            others.stream()
                    .filter(each -> each.schema().equals(pin.schema()) && each.repetitions() == pin.repetitions())
                    .findFirst()
                    .ifPresent(others::remove);
        }
        return others;
    }
}
