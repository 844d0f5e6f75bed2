package org.cutstock.io;

import java.util.List;
import java.util.stream.Stream;
import org.cutstock.guard.LibraryContract;

class IoLibraryTest extends LibraryContract {
    @Override
    protected List<String> layers() {
        return Stream.of(
                        "",
                        ".input",
                        ".document",
                        ".table",
                        ".notation",
                        ".header",
                        ".orders",
                        ".plant",
                        ".json",
                        ".model",
                        ".report")
                .map(name -> "org.cutstock.io" + name)
                .toList();
    }
}
