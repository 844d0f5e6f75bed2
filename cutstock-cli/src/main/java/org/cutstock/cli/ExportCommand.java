package org.cutstock.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cutstock.io.model.ModelFormat;
import org.cutstock.problem.Problem;
import org.cutstock.programme.CuttingProgramme;
import org.cutstock.programme.LinearProgramme;
import org.cutstock.result.Obstacle;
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
        refuseTooWide(problem);
        CuttingProgramme formulation;
        try {
            formulation = CuttingProgramme.of(problem, stimulation);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput(String.valueOf(e.getMessage()));
        }
        SchemaGenerator schemas = SchemaGenerator.undominated(problem);
        if (schemas.stream().skip(Math.max(0, maxSchemas)).findAny().isPresent()) {
            throw Refusal.badInput("The programme has more than " + maxSchemas
                    + " schemas. Export fewer articles or rolls, or raise --max-schemas.");
        }
        LinearProgramme programme = formulation.over(schemas);
        output.write(out -> format().write(programme, out));
    }

    private static void refuseTooWide(Problem problem) {
        String obstacles = problem.articles().stream()
                .filter(article -> article.quantity() > 0)
                .filter(article -> problem.rollsFor(article).stream()
                        .allMatch(roll ->
                                roll.width().minus(problem.machine().edgeTrim()).compareTo(article.width()) < 0))
                .map(article -> Obstacle.width(problem, article).message())
                .collect(Collectors.joining("\n"));
        if (!obstacles.isEmpty()) {
            throw new Refusal(Refusal.NO_PLAN, "No plan exists.\n" + obstacles);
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
