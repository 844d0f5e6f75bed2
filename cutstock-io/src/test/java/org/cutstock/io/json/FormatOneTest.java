package org.cutstock.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cutstock.io.Tools.stream;
import static org.cutstock.io.Tools.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutstock.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in {@code format1} were written by version 1.0.0, and the week by 1.1.0. Add to them, but never change one. */
class FormatOneTest {
    @ParameterizedTest
    @ValueSource(strings = {"priced", "inches", "week"})
    void aStoredProblemAndItsPlanOpenWithNothingLost(String name) throws IOException {
        String storedProblem = stored(name + ".problem.json");
        Problem problem = ProblemJson.read(stream(storedProblem));
        assertKeepsAll(text(out -> ProblemJson.write(problem, out)), storedProblem);

        String storedPlan = stored(name + ".plan.json");
        CheckedPlan plan = PlanJson.check(stream(storedPlan), problem);
        assertThat(plan.violations()).isEmpty();
        assertKeepsAll(text(out -> PlanJson.write(plan.result(), out)), storedPlan);
    }

    private static String stored(String name) throws IOException {
        try (InputStream in = FormatOneTest.class.getResourceAsStream("/format1/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    // A later version may write more keys, and add up in another order.
    private static void assertKeepsAll(String written, String stored) throws IOException {
        Map<String, Object> now = values(written);
        assertThat(values(stored)).hasSizeGreaterThan(15).allSatisfy((path, value) -> {
            if (value instanceof Double number) {
                assertThat((Double) now.get(path)).as(path).isCloseTo(number, within(1e-9 * (1 + Math.abs(number))));
            } else {
                assertThat(now).containsEntry(path, value);
            }
        });
    }

    private static Map<String, Object> values(String json) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(
                            parser.getParsingContext().pathAsPointer().toString(),
                            parser.currentToken().isNumeric() ? parser.getDoubleValue() : parser.getText());
                }
            }
        }
        return values;
    }
}
