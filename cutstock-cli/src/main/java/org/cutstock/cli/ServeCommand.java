package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutstock.cli.screen.Screen;
import org.cutstock.io.InvalidFileException;
import org.cutstock.planner.Cancellation;
import org.cutstock.planner.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cutstock serve}. */
@Command(name = "serve", description = "Serves the planning screen on this computer, until Ctrl-C.")
final class ServeCommand implements Callable<Integer> {
    private static final int USUAL_PORT = 8130;
    private static final int LAST_PORT = 65_535;
    private static final long MILLIS_BETWEEN_LOOKS = 100;

    private final Terminal terminal;

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = InputOptions.FILE)
    @Nullable
    Path file;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port; 0 takes any. By default " + USUAL_PORT + ", or any if that is taken.")
    @Nullable
    Integer port;

    @Option(names = "--start", paramLabel = "PLAN", description = "A plan file to open with FILE.")
    @Nullable
    Path start;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Keeps the screen's work in this folder, and opens it from there.")
    @Nullable
    Path workspace;

    @Mixin
    PlannerOptions search = new PlannerOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Screen screen = listen(search.planner())) {
            if (!screen.hasWork()) {
                load(screen);
            } else if (file != null || start != null || isAmended()) {
                // The same command is given again after a crash, and must not put the morning's file over the day's
                // work.
                terminal.tell(workspace + " holds work, which is opened in place of the files and the flags for them."
                        + " To take a file in, drop it on the page.");
            }
            Cancellation interrupt = terminal.catchInterrupt();
            terminal.print("The planning screen is at " + screen.address() + "\n");
            terminal.tell("Open it in a browser. Ctrl-C ends it"
                    + (workspace == null
                            ? ", so download what you want to keep first, or give --workspace DIR."
                            : ". Every change is kept in " + workspace + "."));
            while (!interrupt.isCancelled()) {
                Thread.sleep(MILLIS_BETWEEN_LOOKS);
            }
        }
        return 0;
    }

    private Screen listen(Planner planner) throws IOException {
        if (port != null && (port < 0 || port > LAST_PORT)) {
            throw Refusal.badInput("--port is " + port + ". Give a number from 0 to " + LAST_PORT + ".");
        }
        try {
            return serve(port == null ? USUAL_PORT : port, planner);
        } catch (BindException e) {
            if (port == null) {
                return serve(0, planner);
            }
            throw Refusal.badInput("Cannot listen on port " + port + ": " + e.getMessage() + ". Give another --port.");
        }
    }

    private Screen serve(int number, Planner planner) throws IOException {
        if (workspace == null) {
            return new Screen(number, planner);
        }
        try {
            return new Screen(number, planner, workspace);
        } catch (InvalidFileException | FileSystemException e) {
            throw Refusal.of("keep the work in", workspace, e);
        }
    }

    private boolean isAmended() {
        return spec.commandLine().getParseResult().matchedOptions().stream().anyMatch(option -> option.group() != null);
    }

    /** A file alone opens with its faults, to be corrected on the page. With flags that amend it, it has to be right. */
    private void load(Screen screen) throws IOException {
        if (start != null && file == null) {
            throw Refusal.badInput("--start opens a plan with its problem. Name that FILE too.");
        }
        if (isAmended()) {
            Input input = file == null
                    ? inputs.read("", new ByteArrayInputStream("{}".getBytes(UTF_8)))
                    : inputs.read(terminal, file);
            screen.show(file == null ? "" : file.toString(), input.problem(), input.warnings());
        } else if (file != null) {
            open(screen, file);
        }
        if (start != null) {
            open(screen, start);
        }
    }

    private void open(Screen screen, Path path) {
        Source.read(terminal, path, in -> screen.open(path.toString(), in));
    }
}
