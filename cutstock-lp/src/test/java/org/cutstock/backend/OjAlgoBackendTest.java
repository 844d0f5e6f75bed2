package org.cutstock.backend;

import org.cutstock.backend.contract.LpBackendContract;

class OjAlgoBackendTest extends LpBackendContract {
    @Override
    protected LpBackend backend() {
        return LpBackend.ojAlgo();
    }
}
