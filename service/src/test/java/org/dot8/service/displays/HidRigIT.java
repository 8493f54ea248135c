package org.dot8.service.displays;

import org.dot8.service.rig.Dot8;
import org.dot8.service.rig.HidRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HidRigIT {
    @RegisterExtension
    final Dot8 dot8 = new Dot8();

    @Test
    void behavesAsHidrawDoes() throws Exception {
        HidRig.under(dot8);

        dot8.startTool(
                        "/usr/bin/python3",
                        "-B",
                        Dot8.CHECKOUT.resolve("rigs/hid/selftest.py").toString())
                .finish()
                .succeeded();
    }
}
