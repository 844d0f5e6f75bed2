package org.cutstock.io.document;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.Version;
import org.junit.jupiter.api.Test;

class JacksonTest {
    @Test
    void aJacksonThatIsTooOldIsNamed() {
        assertThatThrownBy(() -> Jackson.requireRecent(new Version(2, 14, 3, null, null, null)))
                .hasMessageContainingAll("2.15 or later", "2.14.3");
    }
}
