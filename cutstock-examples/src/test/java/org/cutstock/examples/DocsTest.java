package org.cutstock.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the Java and the links of the project's Markdown pages true. */
class DocsTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)[^\\n]*\\n(.*?)^ *```");
    private static final Pattern RELATIVE_LINK =
            Pattern.compile("(?:]\\(|(?:src|href)=\")(?!\\w+:)([^)#\"\\s]*)(?:#([^)\"\\s]+))?");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
    private static final Pattern TYPE = Pattern.compile("(?m)^(public )?(final )?(class|record|interface|enum) ");
    private static final String USUAL_IMPORTS = Stream.concat(
                    Stream.of("static org.cutstock.problem.Length", "java.nio.file", "java.time", "java.util"),
                    Stream.of(
                                    "backend check cutlist io io.json io.model io.orders io.report navigator plan planner problem programme report result saw schema"
                                            .split(" "))
                            .map(name -> "org.cutstock." + name))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    @TempDir
    Path scratch;

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(files(ROOT, ".md"));
        pages.addAll(files(ROOT.resolve("docs"), ".md"));
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachJavaBlockIsAnExcerptOfAnExampleOrCompilesByItself(Path page) throws IOException {
        assertThat(wrongBlocks(page)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void eachRelativeLinkLeadsToItsFileAndHeading(Path page) throws IOException {
        assertThat(brokenLinks(page)).isEmpty();
    }

    @Test
    void aWrongBlockAndBrokenLinksAreFound() throws IOException {
        Path page = Files.writeString(scratch.resolve("page.md"), """
                # A `first` plan
                [here](#a-first-plan), [there](page.md#a-second-plan), [gone](gone.md), [far](https://example.org)
                ```java
                Planner.create().solveAll();
                ```
                ```java
                Planner.builder().seed(3).build();
                ```
                ```java
                import java.math.BigDecimal;

                public class Whole {
                    Length width = Length.of(BigDecimal.TEN, LengthUnit.INCH);
                }
                ```
                """);
        assertThat(wrongBlocks(page)).singleElement().asString().contains("solveAll");
        assertThat(brokenLinks(page)).containsExactly("page.md#a-second-plan", "gone.md");
    }

    private List<String> wrongBlocks(Path page) throws IOException {
        List<String> examples = new ArrayList<>();
        for (Path example : files(Path.of("src/main/java/org/cutstock/examples"), ".java")) {
            examples.add(withoutSpace(Files.readString(example)));
        }
        return FENCED.matcher(Files.readString(page))
                .results()
                .filter(block -> block.group(1).equals("java"))
                .map(block -> block.group(2))
                .filter(code -> examples.stream().noneMatch(example -> example.contains(withoutSpace(code))))
                .flatMap(code -> compilerErrors(code).stream())
                .toList();
    }

    /** Compiles a class as it is, and statements as the body of a method. */
    private Optional<String> compilerErrors(String code) {
        String imports =
                IMPORT.matcher(code).results().map(line -> line.group()).collect(Collectors.joining());
        String body = IMPORT.matcher(code).replaceAll("");
        String source = USUAL_IMPORTS
                + imports
                + (TYPE.matcher(body).find() ? body : "class Block { void run() throws Exception {\n" + body + "}}");
        JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Block.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return source;
            }

            @Override
            public boolean isNameCompatible(String name, Kind kind) {
                return !name.endsWith("-info");
            }
        };
        StringWriter errors = new StringWriter();
        boolean compiles = ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, List.of("-proc:none", "-d", scratch.toString()), null, List.of(file))
                .call();
        return compiles ? Optional.empty() : Optional.of(code + errors);
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        Matcher link = RELATIVE_LINK.matcher(prose(page).replaceAll("`[^`\\n]*`", ""));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            String anchor = link.group(2);
            if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
                broken.add(link.group(1) + (anchor == null ? "" : "#" + anchor));
            }
        }
        return broken;
    }

    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page)).replaceAll("");
    }

    private static String withoutSpace(String code) {
        return code.replaceAll("\\s", "");
    }

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }
}
