package org.dot8.adapters.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.dot8.adapters.platform.linux.LinuxDevices;
import org.dot8.core.display.DisplayPort;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayFindersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bum@serial:/dev/ttyS0               | one of alva, baum, braillenote, canute, dotpad, eurobraille, focus, handytech
            auto@hid                            | is not a known display
            baum                                | begin with baum@hid, baum@serial
            focus@hid                           | begin with focus@serial, focus@usb
            baum@serial                         | names no port
            baum@serial:/dev/ttyS0?flow=xonxoff | use baud, parity
            baum@serial:/dev/ttyS0?baud=fast    | out of range
            baum@serial:/dev/ttyS0?model=conny  | use baud, parity
            hims@serial:/dev/ttyS0?model=six    | one of edge, emotion, sense, sense6
            humanware@hid:1c71                  | hid:VENDOR:PRODUCT
            focus@usb:/dev/hidraw0              | usb:/dev/bus/usb/001/002
            auto?cells=20                       | takes none
            """)
    void explainsAWrongSpec(String spec, String explanation) {
        assertThatThrownBy(() -> DisplayFinders.parse(spec, new LinuxDevices())).hasMessageContaining(explanation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"humanware@hid:ffff:fffe", "focus@usb:ffff:fffe", "seika@serial:/no/such/port"})
    void aNamedDisplayThatIsAbsentSaysSo(String spec) throws IOException {
        DisplayPort port =
                DisplayFinders.parse(spec, new LinuxDevices()).ports().get(0);

        assertThat(port.driver() + "@" + port.address()).isEqualTo(spec);
        assertThatThrownBy(port::open).hasMessageContaining("is not connected");
    }
}
