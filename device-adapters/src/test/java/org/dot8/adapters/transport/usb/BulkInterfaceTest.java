package org.dot8.adapters.transport.usb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The descriptors are composed from chapter 9 of USB 2.0. */
class BulkInterfaceTest {
    private static final String CONFIGURATION = "090200000201008032";
    private static final String MODEM_CONTROL = "090400000102020100" + "0524001001" + "07058303080010";
    private static final String MODEM_DATA = "09040100020a000000" + "07050202000200" + "07058102000200";

    @Test
    void passesOverInterruptEndpointsAndClassDescriptors() {
        assertThat(BulkInterface.firstIn(hex(CONFIGURATION + MODEM_CONTROL + MODEM_DATA)))
                .contains(new BulkInterface(1, 0x81, 0x02, 512));
    }

    @Test
    void takesNothingFromASecondConfigurationOrAnAlternativeSetting() {
        assertThat(BulkInterface.firstIn(hex(CONFIGURATION + MODEM_CONTROL + CONFIGURATION + MODEM_DATA)))
                .isEmpty();
        assertThat(BulkInterface.firstIn(hex(CONFIGURATION + MODEM_DATA.replace("09040100", "09040101"))))
                .isEmpty();
    }

    @Test
    void damagedDescriptorsGiveNothingOrSomethingUsable() {
        byte[] whole = hex(CONFIGURATION + MODEM_CONTROL + MODEM_DATA);
        for (int length = 0; length < whole.length; length++) {
            assertThat(BulkInterface.firstIn(Arrays.copyOf(whole, length))).isEmpty();
        }
        var random = new Random(9);
        for (int round = 0; round < 20_000; round++) {
            byte[] damaged = whole.clone();
            random.ints(3, 0, whole.length).forEach(at -> damaged[at] = (byte) (random.nextInt(24) - 8));
            BulkInterface.firstIn(damaged)
                    .ifPresent(found -> assertThat(found.packetSize()).isPositive());
        }
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
