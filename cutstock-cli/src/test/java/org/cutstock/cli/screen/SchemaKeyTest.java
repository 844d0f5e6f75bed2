package org.cutstock.cli.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cutstock.fixture.TwoDays;
import org.cutstock.plan.Series;
import org.cutstock.problem.Problem;
import org.junit.jupiter.api.Test;

class SchemaKeyTest {
    private final Problem problem = TwoDays.problem(1);

    @Test
    void aSchemaIsReadBackWithItsDayAndItsUpgrade() {
        assertThat(TwoDays.result(problem).plan().series())
                .map(Series::schema)
                .allSatisfy(schema -> assertThat(SchemaKey.parse(SchemaKey.of(schema, problem), problem))
                        .isEqualTo(schema));
    }

    @Test
    void aDayThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> SchemaKey.parse("0d2,1x0", problem)).hasMessageContaining("The day");
    }
}
