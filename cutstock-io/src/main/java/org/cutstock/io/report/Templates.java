package org.cutstock.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The pages' templates. They escape every value, and fail on a name that the view lacks. */
final class Templates {
    // A browser would drop these, or turn the text around them backwards.
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resource(name + ".mustache")))
            .withEscaper(text -> Escapers.HTML.escape(UNSEEN.matcher(text).replaceAll(" ")));
    private static final Template PAGE = COMPILER.compile(resource("page.mustache"));
    private static final Template BODY = COMPILER.compile(resource("body.mustache"));
    private static final Template RUN_SHEET = COMPILER.compile(resource("run-sheet.mustache"));
    private static final Template CUT_LIST = COMPILER.compile(resource("cut-list.mustache"));
    private static final Template WIDTHS = COMPILER.compile(resource("widths.mustache"));

    static final String STYLESHEET = resource("report.css");

    private Templates() {}

    static String body(Map<String, Object> view) {
        return BODY.execute(view);
    }

    static String runSheet(Map<String, Object> view) {
        return RUN_SHEET.execute(view);
    }

    static String cutList(Map<String, Object> view) {
        return CUT_LIST.execute(view);
    }

    static String widths(Map<String, Object> view) {
        return WIDTHS.execute(view);
    }

    static String page(String title, String body) {
        return PAGE.execute(Map.of("title", title, "stylesheet", STYLESHEET, "body", body));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
