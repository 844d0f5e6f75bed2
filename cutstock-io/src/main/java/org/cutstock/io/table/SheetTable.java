package org.cutstock.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** One sheet of an XLSX workbook. */
public final class SheetTable implements Table {
    private static final int MEGABYTES = 32;

    private final Sheet sheet;
    private final SheetCells cells;

    private SheetTable(Sheet sheet, SheetCells cells) {
        this.sheet = sheet;
        this.cells = cells;
    }

    /** Gives the sheet of a name or number, or else all that are visible. They hold only memory, and need no closing. */
    public static List<Table> candidates(Bytes bytes, Optional<String> wanted) throws IOException {
        boolean styled = WorkbookLimits.check(bytes.atMost(MEGABYTES));
        ReadableWorkbook workbook;
        try (InputStream in = bytes.open()) {
            workbook = guarded(() -> new ReadableWorkbook(in, new ReadingOptions(styled, true)));
        }
        List<Sheet> sheets =
                workbook.getSheets().filter(each -> each.getName() != null).toList();
        SheetCells cells = new SheetCells(workbook.isDate1904());
        return (wanted.isPresent()
                        ? Stream.of(find(sheets, wanted.get().strip()))
                        : sheets.stream().filter(each -> each.getVisibility() == SheetVisibility.VISIBLE))
                .<Table>map(each -> new SheetTable(each, cells))
                .toList();
    }

    private static Sheet find(List<Sheet> sheets, String name) throws InvalidFileException {
        return Stream.concat(
                        sheets.stream().filter(each -> each.getName().strip().equalsIgnoreCase(name)),
                        sheets.stream()
                                .filter(each ->
                                        String.valueOf(each.getIndex() + 1).equals(name)))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidFileException("There is no sheet " + Faults.quote(name) + ". Choose one of "
                                + sheets.stream()
                                        .limit(30)
                                        .map(each -> Faults.quote(each.getName()))
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    @Override
    public Optional<String> sheet() {
        return Optional.of(sheet.getName());
    }

    @Override
    public void scan(Visitor visitor) throws IOException {
        try (var stream = guarded(sheet::openStream)) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            int number = 0;
            while (guarded(rows::hasNext)) {
                var row = rows.next();
                number = Math.max(number + 1, row.getRowNum());
                if (!visitor.visit(
                        new Row(number, row.getCellCount(), i -> cells.of(row.getCell(i)), row.isHidden()))) {
                    return;
                }
            }
        }
    }

    // The parser meets a damaged part with whichever exception happens to arise.
    private static <T> T guarded(Callable<T> parsing) throws InvalidFileException {
        try {
            return parsing.call();
        } catch (Exception e) {
            throw WorkbookLimits.damaged(e);
        }
    }
}
