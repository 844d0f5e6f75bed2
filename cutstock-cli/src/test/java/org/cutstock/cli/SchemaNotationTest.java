package org.cutstock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cutstock.fixture.TwoDays;
import org.cutstock.plan.Series;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class SchemaNotationTest {
    private final Problem problem = TwoDays.problem(1);

    @Test
    void aSchemaIsReadBackWithItsDayAndItsUpgrade() {
        assertThat(TwoDays.result(problem).plan().series())
                .map(Series::schema)
                .allSatisfy(schema -> assertThat(new SchemaNotation(problem).schema(schema.toString()))
                        .isEqualTo(schema));
    }

    @Test
    void aDayThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> new SchemaNotation(problem).schema("lid on 2000 on 2027-02-30"))
                .hasMessageContaining("no day 2027-02-30");
    }
}
