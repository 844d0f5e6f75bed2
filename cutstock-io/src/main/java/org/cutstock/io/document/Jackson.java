package org.cutstock.io.document;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.json.PackageVersion;

/** Guards against an application that manages Jackson down to a version on which a missing class would be all that it saw. */
final class Jackson {
    private static final int OLDEST_MINOR = 15;

    private Jackson() {}

    static void requireRecent() {
        requireRecent(PackageVersion.VERSION);
    }

    static void requireRecent(Version found) {
        if (found.getMajorVersion() == 2 && found.getMinorVersion() < OLDEST_MINOR) {
            throw new IllegalStateException("cutstock-io needs jackson-core 2." + OLDEST_MINOR
                    + " or later, but the application has " + found + ". Raise the version that its build manages.");
        }
    }
}
