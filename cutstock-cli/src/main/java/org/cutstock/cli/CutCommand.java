package org.cutstock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.report.CutReport;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.problem.LengthUnit;
import org.cutstock.saw.CutPlanner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cutstock cut}. */
@Command(name = "cut", description = "Plans a cut list: pieces to saw from bars. Ctrl-C writes the best plan so far.")
final class CutCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "LIST",
            description =
                    "Each piece's length, quantity and perhaps name (CSV, text, XLSX, XLS, ODS); - for standard input.")
    Path file = Path.of("");

    @Mixin
    SawOptions saw = new SawOptions();

    @Option(names = "--unit", paramLabel = "UNIT", description = "mm, cm, m, in or ft, where the list does not say.")
    @Nullable
    LengthUnit unit;

    @Mixin
    OutputOptions report = new OutputOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

    @ArgGroup(validate = false, heading = "%nReading the list:%n")
    ListOptions reading = new ListOptions();

    CutCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        CutPlanner planner = CutPlanner.of(search.planner());
        Output output = report.output(
                terminal,
                Stream.of(file, reading.saved, reading.toSave)
                        .flatMap(Stream::ofNullable)
                        .toList());
        OrderList read = read();
        CutList.Builder pieces = saw.list(read.unit());
        read.articles().forEach(article -> pieces.piece(article.id(), article.length(), article.quantity()));
        CutList list = pieces.build();

        List<String> warnings = new ArrayList<>(ListOptions.warningsOf(read));
        warnings.addAll(SawOptions.doubts(list));
        warnings.forEach(warning -> terminal.tell("Warning: " + warning));

        CutResult result = planner.solve(list, terminal.catchInterrupt());
        if (result.hasPlan() || report.format() == ReportFormat.JSON) {
            CutReport warned = CutReport.of(result).withWarnings(warnings);
            CutReport titled = report.title == null ? warned : warned.withTitle(report.title);
            output.write(out -> titled.write(report.format(), out));
        }
        if (!result.hasPlan()) {
            throw new Refusal(Refusal.NO_PLAN, result.summary());
        }
        output.sumUp(result.stopReason(), result.summary());
    }

    private OrderList read() {
        OrderReader.Builder reader = reading.reader().lengthsOnly(true);
        Optional.ofNullable(unit).ifPresent(reader::unit);
        OrderList read = Source.read(terminal, file, in -> reader.build().read(in));
        read.summary().forEach(terminal::tell);
        reading.save(terminal, read, List.of(file));
        return read;
    }
}
