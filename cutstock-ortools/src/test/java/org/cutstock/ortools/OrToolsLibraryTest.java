package org.cutstock.ortools;

import java.util.List;
import org.cutstock.guard.LibraryContract;

class OrToolsLibraryTest extends LibraryContract {
    @Override
    protected List<String> layers() {
        return List.of("org.cutstock.ortools");
    }
}
