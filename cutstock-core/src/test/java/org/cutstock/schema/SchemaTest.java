package org.cutstock.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.MONDAY;
import static org.cutstock.fixture.Books.schema;
import static org.cutstock.fixture.SmallWeek.TUESDAY;
import static org.cutstock.fixture.SmallWeek.on;
import static org.cutstock.fixture.SmallWeek.week;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.problem.Day;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.junit.jupiter.api.Test;

class SchemaTest {
    private static final Problem WEEK = week().build();
    private static final Schema UPGRADED = on(WEEK, MONDAY, "heavy", "box", "box");

    @Test
    void theMountIsPartOfASchemaAndOfItsName() {
        assertThat(UPGRADED)
                .hasToString("2 x box on 2000 mm of grade heavy on 2027-03-15")
                .isNotEqualTo(on(WEEK, TUESDAY, "heavy", "box", "box"))
                .isNotEqualTo(on(WEEK, MONDAY, "light", "box", "box"));
        assertThat(schema(WEEK, 2000, "box"))
                .hasToString("1 x box on 2000 mm")
                .extracting(Schema::mount)
                .isEqualTo(Mount.of(Roll.of(mm(2000))).withGrade("light"));
    }

    @Test
    void inAChangedProblemItKeepsAnUpgradeOnlyWhileThatIsAllowedAndIsGoneWithItsDay() {
        assertThat(UPGRADED.matchedTo(WEEK)).contains(UPGRADED);
        assertThat(UPGRADED.matchedTo(week().objective(Objective.AREA).build()))
                .contains(on(WEEK, MONDAY, "light", "box", "box"));
        assertThat(UPGRADED.matchedTo(
                        week(machine -> machine.days(List.of(Day.of(TUESDAY)))).build()))
                .isEmpty();
    }
}
