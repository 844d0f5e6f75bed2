package org.cutstock.io.orders;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.header.Header;
import org.cutstock.io.header.HeaderSearch;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.io.input.Text;
import org.cutstock.io.table.TableFile;
import org.cutstock.problem.Article;

/** One reading of one file, from its bytes to its orders. */
final class FileReading {
    private final Settings settings;
    private final TableFile file;
    private final Columns columns;
    private final Findings findings = new Findings();
    private Optional<Units> units = Optional.empty();

    FileReading(Bytes bytes, Settings settings) throws IOException {
        this.settings = settings;
        Opened opened = inBestCodePage(bytes, open(bytes, settings.encoding));
        file = opened.file;
        HeaderSearch.Found<Columns> found = opened.found;
        columns = found.best();
        columns.findings.forEach(findings::add);
        if (columns.isComplete()) {
            found.others().stream().filter(this::rivals).findFirst().ifPresent(this::mentionSheet);
        }
    }

    private record Opened(TableFile file, HeaderSearch.Found<Columns> found) {
        Stream<Heading> unknown() {
            return found.best()
                    .free()
                    .filter(heading -> found.best().termsOf(heading).isEmpty());
        }

        boolean isClearerThan(Opened other) {
            return found.best().isComplete()
                    && (!other.found.best().isComplete()
                            || unknown().count() < other.unknown().count());
        }
    }

    private Opened open(Bytes bytes, Optional<Charset> encoding) throws IOException {
        TableFile tables = TableFile.open(bytes, encoding, settings.sheet);
        Function<Header, Columns> meaning = header -> new Columns(header, settings);
        return new Opened(
                tables,
                settings.noHeader
                        ? HeaderSearch.lettered(tables.candidates(), meaning)
                        : HeaderSearch.in(tables.candidates(), meaning));
    }

    /** Nothing in a text names its code page, but in the wrong one "Ilość" is no word. */
    private Opened inBestCodePage(Bytes bytes, Opened western) throws IOException {
        if (!western.file.encodingAssumed()
                || western.unknown().map(Heading::text).noneMatch(FileReading::isBeyondAscii)) {
            return western;
        }
        Opened best = western;
        Optional<Charset> chosen = Optional.empty();
        for (Charset codePage : Text.otherCodePages(bytes)) {
            Opened other = open(bytes, Optional.of(codePage));
            if (other.isClearerThan(best)) {
                best = other;
                chosen = Optional.of(codePage);
            }
        }
        chosen.ifPresent(
                codePage -> findings.warn(
                        Finding.Kind.ENCODING,
                        "The file is not UTF-8, and is read as " + codePage
                                + ", in which its header makes sense. If that is wrong, name its encoding, as with --encoding windows-1252."));
        return best;
    }

    private static boolean isBeyondAscii(String text) {
        return text.chars().anyMatch(c -> c > 127);
    }

    // A sheet that comes first and nearly has orders may be the one that is meant, with a heading that is damaged.
    private boolean rivals(Columns other) {
        List<?> sheets = file.candidates();
        return other.isComplete()
                || (other.essential().size() >= 2
                        && !other.header().looksLikeData()
                        && sheets.indexOf(other.header().table())
                                < sheets.indexOf(columns.header().table()));
    }

    private void mentionSheet(Columns other) {
        findings.warn(
                Finding.Kind.SHEET,
                "Only sheet " + sheet(columns) + " is read, though " + sheet(other)
                        + (other.isComplete() ? " holds" : " may hold")
                        + " orders too. Choose one, as with --sheet NAME.");
    }

    private static String sheet(Columns columns) {
        return Faults.quote(columns.header().table().sheet().orElse(""));
    }

    OrderList orders() throws IOException {
        findings.throwIfAnyFault();
        Units known = new Units(columns, settings, findings);
        units = Optional.of(known);
        findings.throwIfAnyFault();
        Boards.join(columns, settings, findings);
        new UnreadColumns(columns, settings, findings).doubt();
        ListReading.Outcome outcome = new ListReading(columns, known, settings, findings).read();
        if (file.encodingAssumed()) {
            mentionEncoding(outcome.articles());
        }
        Description description = new Description(columns, units);
        return new OrderList(
                outcome,
                known.unit(),
                findings.list(),
                description.layout(file.sheets()),
                description.summary(outcome));
    }

    OrderPreview preview() throws IOException {
        try {
            OrderList orders = orders();
            return new OrderPreview(orders.layout(), orders.findings(), Optional.of(orders));
        } catch (InvalidFileException e) {
            // Such as a row that cannot be split, or a limit.
            if (findings.list().stream()
                    .map(Finding::detail)
                    .noneMatch(e.faults().get(0)::equals)) {
                findings.add(Finding.fault(
                        Finding.Kind.ROWS, Optional.empty(), e.faults().get(0)));
            }
            return new OrderPreview(
                    new Description(columns, units).layout(file.sheets()), findings.list(), Optional.empty());
        }
    }

    private void mentionEncoding(List<Article> articles) {
        articles.stream()
                .flatMap(article -> Stream.concat(
                        Stream.of(article.id(), article.grade().orElse("")), article.labels().values().stream()))
                .filter(FileReading::isBeyondAscii)
                .findFirst()
                .ifPresent(text -> findings.warn(
                        Finding.Kind.ENCODING,
                        "The file is not UTF-8, and is read as Windows-1252. If " + Faults.quote(text)
                                + " is wrong, name its encoding, as with --encoding windows-1250."));
    }
}
