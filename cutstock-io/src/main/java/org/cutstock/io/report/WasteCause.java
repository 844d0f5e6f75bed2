package org.cutstock.io.report;

import java.util.List;
import org.cutstock.plan.Waste;

/** One cause of waste, with its area in m². */
record WasteCause(String name, double area) {
    static List<WasteCause> of(Waste waste) {
        return List.of(
                new WasteCause("Edge trim", waste.edgeTrim()),
                new WasteCause("Side trim", waste.sideTrim()),
                new WasteCause("Set-up", waste.setup()),
                new WasteCause("Roll change", waste.rollChange()),
                new WasteCause("Scrap", waste.scrap()));
    }
}
