package org.cutstock.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.cutstock.io.model.ModelFormat;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock export}. */
@Command(name = "export", description = "Writes the paper's linear programme, over all schemas, for another solver.")
final class ExportCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = InputOptions.FILE)
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", description = "lp (CPLEX, the default), mps (free) or lpe.")
    @Nullable
    ModelFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file, whose extension sets the format.")
    @Nullable
    Path target;

    @Option(
            names = "--stimulation",
            paramLabel = "F",
            description = "The paper's reward for overrun (default 0.01). With 0, the optimum is the area in m2.")
    double stimulation = CuttingProgramme.DEFAULT_STIMULATION;

    @Option(
            names = "--max-schemas",
            paramLabel = "N",
            description = "Refuse a programme with more schemas (default 1000000).")
    int maxSchemas = 1_000_000;

    @Mixin
    InputOptions inputs = new InputOptions();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Output output = Output.to(terminal, target, inputs.files(List.of(file)));
        Problem problem = inputs.read(terminal, file).problem();
        if (problem.machine().keepTogether()) {
            throw Refusal.badInput("A linear programme knows no running order, so it cannot honour keepTogether."
                    + " Add --no-keep-together to export the problem without that rule.");
        }
        CuttingProgramme formulation;
        try {
            formulation = CuttingProgramme.of(problem, stimulation);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
        List<Schema> schemas = SchemaGenerator.undominated(problem).stream()
                .limit(Math.max(0, maxSchemas) + 1L)
                .toList();
        if (schemas.size() > maxSchemas) {
            throw Refusal.badInput("The programme has more than " + maxSchemas
                    + " schemas. Export fewer articles, days or rolls, or raise --max-schemas.");
        }
        refuseIfAnOrderHasNoSchema(problem, schemas);
        LinearProgramme programme = formulation.over(schemas);
        output.write(out -> format().write(programme, out));
    }

    /** Another solver would only say "infeasible". The planner names the rule, before it begins to search. */
    private static void refuseIfAnOrderHasNoSchema(Problem problem, List<Schema> schemas) {
        Set<String> served = new HashSet<>();
        schemas.forEach(schema ->
                schema.stripes().forEach(stripes -> served.add(stripes.article().id())));
        if (problem.articles().stream()
                .anyMatch(article -> problem.leastQuantity(article) > 0 && !served.contains(article.id()))) {
            throw new Refusal(
                    Refusal.NO_PLAN,
                    Planner.builder().workLimit(1).build().solve(problem).summary());
        }
    }

    private ModelFormat format() {
        String name = Objects.toString(target).toUpperCase(Locale.ROOT);
        return format != null
                ? format
                : Arrays.stream(ModelFormat.values())
                        .filter(each -> name.endsWith("." + each.name()))
                        .findFirst()
                        .orElse(ModelFormat.LP);
    }
}
