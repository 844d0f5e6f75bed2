package org.cutstock.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.apache.logging.log4j.spi.Provider;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;

/** Takes the values of an Excel 97 workbook from the records that Apache POI streams. */
final class XlsParser {
    private static final String LOG_PROVIDER = "log4j.provider";

    static {
        // POI logs through Log4j, which complains on standard error where it has no provider, and then takes this one.
        if (System.getProperty(LOG_PROVIDER) == null
                && System.getProperty("log4j2.loggerContextFactory") == null
                && ServiceLoader.load(Provider.class).stream().findAny().isEmpty()) {
            System.setProperty(LOG_PROVIDER, "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }
    }

    private final Workbook workbook;
    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Integer> styles = new ArrayList<>();
    /** By the sheets' places in the stream. */
    private final Map<Integer, Optional<Sheet>> sheets = new HashMap<>();

    private Optional<SSTRecord> texts = Optional.empty();
    private LocalDate dayZero = NumberFormat.DAY_ZERO;

    XlsParser(Workbook workbook) {
        this.workbook = workbook;
    }

    void parse(Bytes bytes) throws IOException {
        try (InputStream file = bytes.open();
                POIFSFileSystem parts = new POIFSFileSystem(file)) {
            if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                throw locked();
            }
            if (parts.getRoot().hasEntryCaseInsensitive("Book")
                    && !parts.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw new InvalidFileException("The workbook is older than Excel 97. Save it as XLSX or CSV.");
            }
            try (InputStream in = parts.createDocumentInputStream("Workbook")) {
                RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
                readStream(records, this::define);
                for (int place : sheets.keySet().stream().sorted().toList()) {
                    Optional<Sheet> sheet = sheets.getOrDefault(place, Optional.empty());
                    readStream(records, sheet.<Visitor>map(Cells::new).orElse(any -> {}));
                }
            }
        } catch (EncryptedDocumentException e) {
            throw (InvalidFileException) locked().initCause(e);
        }
    }

    private static InvalidFileException locked() {
        return new InvalidFileException("The workbook has a password. Save it as XLSX or CSV, without one.");
    }

    @FunctionalInterface
    private interface Visitor {
        void visit(Object record) throws IOException;
    }

    /** Visits one stream up to its end, less those within it: a chart has cells of its own. */
    private static void readStream(RecordFactoryInputStream records, Visitor visitor) throws IOException {
        int depth = 0;
        while (true) {
            Object next = records.nextRecord();
            if (next == null) {
                throw new IOException("The workbook ends within a sheet.");
            }
            depth += next instanceof BOFRecord ? 1 : 0;
            if (depth == 1) {
                visitor.visit(next);
            }
            if (next instanceof EOFRecord && --depth == 0) {
                return;
            }
        }
    }

    private void define(Object next) throws IOException {
        if (next instanceof FormatRecord format) {
            codes.put(format.getIndexCode(), format.getFormatString());
        } else if (next instanceof ExtendedFormatRecord style) {
            styles.add((int) style.getFormatIndex());
        } else if (next instanceof DateWindow1904Record window && window.getWindowing() == 1) {
            dayZero = NumberFormat.DAY_ZERO_OF_1904;
        } else if (next instanceof SSTRecord table) {
            texts = Optional.of(table);
        } else if (next instanceof BoundSheetRecord sheet) {
            sheets.put(
                    sheet.getPositionOfBof(),
                    workbook.next(sheet.getSheetname(), !sheet.isHidden() && !sheet.isVeryHidden()));
        }
    }

    private Cell value(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(number.getValue(), cell);
        }
        if (cell instanceof LabelSSTRecord text) {
            return format(cell)
                    .apply(Cell.ofText(
                            texts.orElseThrow().getString(text.getSSTIndex()).getString()));
        }
        if (cell instanceof LabelRecord text) {
            return Cell.ofText(text.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : truth(flag.getBooleanValue());
        }
        if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> number(formula.getValue(), cell);
                case BOOLEAN -> truth(formula.getCachedBooleanValue());
                case ERROR -> error(formula.getCachedErrorValue());
                default -> Cell.BLANK;
            };
        }
        return Cell.BLANK;
    }

    private NumberFormat format(CellValueRecordInterface cell) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        return formats.computeIfAbsent(style < styles.size() ? styles.get(style) : 0, id -> NumberFormat.of(id, codes));
    }

    private Cell number(double value, CellValueRecordInterface cell) {
        return format(cell)
                .apply(value == (int) value ? Integer.toString((int) value) : Double.toString(value), dayZero);
    }

    private static Cell truth(boolean value) {
        return Cell.ofText(value ? "TRUE" : "FALSE");
    }

    private static Cell error(int code) {
        return Cell.ofError(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#N/A");
    }

    /** Fills one sheet. */
    private final class Cells implements Visitor {
        private final Sheet sheet;
        private final BitSet hidden = new BitSet();
        private int row;
        private int column;

        Cells(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        public void visit(Object next) throws IOException {
            if (next instanceof CellValueRecordInterface cell) {
                row = cell.getRow();
                column = cell.getColumn();
                sheet.put(row, column, value(cell));
            } else if (next instanceof StringRecord result) {
                // A formula's text follows the formula.
                sheet.put(row, column, Cell.ofText(result.getString()));
            } else if (next instanceof RowRecord line) {
                hidden.set(line.getRowNumber(), line.getZeroHeight());
            } else if (next instanceof MergeCellsRecord merged) {
                for (int i = 0; i < merged.getNumAreas(); i++) {
                    CellRangeAddress area = merged.getAreaAt(i);
                    sheet.mergeDown(area.getFirstRow(), area.getFirstColumn(), area.getLastRow());
                }
            } else if (next instanceof EOFRecord) {
                hidden.stream().forEach(sheet::hide);
            }
        }
    }
}
