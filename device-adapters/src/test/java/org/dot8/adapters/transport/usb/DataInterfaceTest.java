package org.dot8.adapters.transport.usb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.dot8.adapters.transport.usb.DataInterface.Endpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The descriptors are composed from chapter 9 of USB 2.0. */
class DataInterfaceTest {
    private static final String CONFIGURATION = "090200000201008032";
    private static final String MODEM_CONTROL = "090400000102020100" + "0524001001" + "07058303080010";
    private static final String MODEM_DATA = "09040100020a000000" + "07050202000200" + "07058102000200";

    @Test
    void passesOverALoneEndpointAndClassDescriptors() {
        assertThat(DataInterface.firstIn(hex(CONFIGURATION + MODEM_CONTROL + MODEM_DATA)))
                .contains(new DataInterface(1, new Endpoint(0x81, 2, 512), new Endpoint(0x02, 2, 512)));
    }

    @ParameterizedTest
    @CsvSource({"2, 2", "2, 3", "3, 2", "3, 3"})
    void takesEitherTypeForEachEndpoint(int input, int output) {
        String vendors =
                "0904000002ff000000" + "0705010%d400001".formatted(output) + "0705820%d400001".formatted(input);

        assertThat(DataInterface.firstIn(hex(CONFIGURATION + vendors)))
                .contains(new DataInterface(0, new Endpoint(0x82, input, 64), new Endpoint(0x01, output, 64)));
    }

    @Test
    void prefersBulkEndpointsAndLeavesAHidInterfaceToTheKernel() {
        String hid = "090400000203000000" + "07050103400001" + "07058103400001";
        String vendors = "0904010003ff000000" + "07058303080010" + "07058202400000" + "07050202400000";

        assertThat(DataInterface.firstIn(hex(CONFIGURATION + hid))).isEmpty();
        assertThat(DataInterface.firstIn(hex(CONFIGURATION + hid + vendors)))
                .contains(new DataInterface(1, new Endpoint(0x82, 2, 64), new Endpoint(0x02, 2, 64)));
    }

    @Test
    void takesNothingFromASecondConfigurationOrAnAlternativeSetting() {
        assertThat(DataInterface.firstIn(hex(CONFIGURATION + MODEM_CONTROL + CONFIGURATION + MODEM_DATA)))
                .isEmpty();
        assertThat(DataInterface.firstIn(hex(CONFIGURATION + MODEM_DATA.replace("09040100", "09040101"))))
                .isEmpty();
    }

    @Test
    void damagedDescriptorsGiveNothingOrSomethingUsable() {
        byte[] whole = hex(CONFIGURATION + MODEM_CONTROL + MODEM_DATA);
        for (int length = 0; length < whole.length; length++) {
            assertThat(DataInterface.firstIn(Arrays.copyOf(whole, length))).isEmpty();
        }
        var random = new Random(9);
        for (int round = 0; round < 20_000; round++) {
            byte[] damaged = whole.clone();
            random.ints(3, 0, whole.length).forEach(at -> damaged[at] = (byte) (random.nextInt(24) - 8));
            DataInterface.firstIn(damaged)
                    .ifPresent(found -> assertThat(found.input().packetSize()).isPositive());
        }
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
