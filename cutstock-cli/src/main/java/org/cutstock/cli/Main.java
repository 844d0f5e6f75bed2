package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cutstock.backend.BackendException;
import org.cutstock.problem.InvalidProblemException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code cutstock} command. */
@Command(
        name = "cutstock",
        description = "Plans the cutting of corrugated board.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:a checked plan is wrong", "2:bad usage or input", "3:no plan"})
public final class Main {
    private static final int INTERNAL_ERROR = 70;
    private static final int SECONDS_TO_FINISH = 10;

    private Main() {}

    /**
     * Runs the command and exits with its status.
     *
     * @param args the command line
     */
    public static void main(String[] args) {
        // Java cannot tell whether standard error alone is a terminal, so the launcher says.
        Terminal terminal = new Terminal(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("cutstock.terminal"));
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!status.isDone() && terminal.interrupt()) {
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(Refusal.NO_PLAN, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                                .join());
            }
        }));
        try {
            status.complete(run(terminal, args));
        } finally {
            status.complete(INTERNAL_ERROR);
        }
        System.exit(status.join());
    }

    static int run(Terminal terminal, String... args) {
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(new PlanCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new CheckCommand(terminal))
                .addSubcommand(new RestCommand(terminal))
                .addSubcommand(new WidthsCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new CutCommand(terminal))
                .addSubcommand(new NavigateCommand(terminal))
                .addSubcommand(new ServeCommand(terminal));
        Values.registerWith(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(new OutputStreamWriter(terminal.out, UTF_8), true))
                .setErr(terminal.err)
                .setParameterExceptionHandler((e, given) -> badUsage(terminal, e))
                .setExecutionExceptionHandler((e, line, parsed) -> failed(terminal, e));
        if (args.length == 0) {
            command.usage(terminal.err);
            return Refusal.BAD_INPUT;
        }
        try {
            return command.execute(args);
        } catch (OutOfMemoryError e) {
            terminal.tell("There is too little memory for this input. Give more, as with JAVA_OPTS=-Xmx2g.");
            return Refusal.BAD_INPUT;
        }
    }

    private static int badUsage(Terminal terminal, ParameterException e) {
        terminal.tell(String.valueOf(e.getMessage()));
        UnmatchedArgumentException.printSuggestions(e, terminal.err);
        terminal.tell("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Refusal.BAD_INPUT;
    }

    private static int failed(Terminal terminal, Exception e) {
        if (e instanceof Refusal || e instanceof InvalidProblemException || e instanceof IOException) {
            terminal.tell(String.valueOf(e.getMessage()));
            return e instanceof Refusal refusal ? refusal.status : Refusal.BAD_INPUT;
        }
        if (e instanceof BackendException) {
            terminal.tell("No plan was found. " + e.getMessage());
            return Refusal.NO_PLAN;
        }
        terminal.tell("Cutstock has failed. Please report this, with the input:");
        e.printStackTrace(terminal.err);
        return INTERNAL_ERROR;
    }

    /** Takes the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "cutstock " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
