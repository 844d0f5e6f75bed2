package org.cutstock.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.BitSet;
import java.util.List;
import org.cutstock.engine.Models;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Form;
import org.cutstock.problem.Length;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class MountChoiceTest {
    /** Each order runs for 1000 m, and fits one roll exactly. On the wider roll the narrow one wastes 200 m2. */
    private static List<Length> chosenFromTheWidest(double changeMetres) {
        Model model = Models.of(book(
                                machine -> machine.rollChangeWaste(metres(changeMetres)),
                                order("wide", 1000, 1000, 1000),
                                order("narrow", 800, 1000, 1000))
                        .rolls(List.of(Roll.of(mm(800)), Roll.of(mm(1000)), Roll.of(mm(1400))))
                        .build())
                .get(0);
        Meter meter = Meter.unlimited().atMost(100 * Meter.MILLI);
        Relaxation relaxation = Relaxation.exact(model, Form.SERIES, Crew.ALONE);
        relaxation.solve(meter, 0);
        MountChoice choice = new MountChoice(Guide.of(relaxation), Crew.ALONE);
        BitSet widest = new BitSet();
        widest.set(2);

        choice.improve(widest, meter);

        return choice.best(1).get(0).stream()
                .mapToObj(mount -> model.mounts[mount].mount.roll().width())
                .toList();
    }

    @Test
    void aSecondRollIsMountedWhereItSavesMoreThanItsChange() {
        assertThat(chosenFromTheWidest(240)).containsExactly(mm(800), mm(1000));
    }

    @Test
    void underADearerChangeTheNarrowestRollThatTakesEveryOrderRunsAlone() {
        assertThat(chosenFromTheWidest(260)).containsExactly(mm(1000));
    }
}
