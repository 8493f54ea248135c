package org.dot8.service.guest;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dot8.service.displays.ModelDisplay;
import org.dot8.service.displays.Models;

/** One of the display models in a USB case. A reset of the bus takes its cells away, as a loss of power would. */
record Gadget(String kind, String id, Map<String, ?> options, ModelDisplay model) implements Guest.Firmware {
    static Gadget stream(String kind, String id, String driver) {
        return new Gadget(kind, id, Map.of(), Models.streamOf(driver));
    }

    /** Returns a display for each transport, beside the standard HID one. */
    static List<Gadget> assortment() {
        return List.of(
                new Gadget(
                        "Hid",
                        "1c71:c131",
                        Map.of(
                                "descriptor",
                                        onPage("9300", "8501 9526 0901 b102 8504 952d 0901 8102 8505 952b 0901 9102"),
                                "features", List.of("01" + "00".repeat(23) + "28" + "00".repeat(14)),
                                "out_endpoint", false),
                        Models.brailliantHid()),
                new Gadget(
                        "Hid",
                        "0904:6102",
                        Map.of(
                                "descriptor",
                                onPage(
                                        "00ff",
                                        "8501 9528 0901 9102 8502 9501 0901 9102 9510 8501 0901 8102 8524 0901 8102 8584 0901 8102")),
                        Models.baumHid()),
                stream("CdcAcm", "1c71:c005", "humanware"),
                stream("CdcAcm", "28ac:0012", "eurobraille"),
                stream("Ftdi", "0403:fe72", "baum"),
                stream("UsbDevice", "0f4e:0114", "focus"),
                stream("UsbDevice", "045e:930a", "hims"));
    }

    /** Returns what unplugs it. */
    Runnable plugInto(Guest guest) {
        return guest.plug(kind, id, options, this);
    }

    @Override
    public void reset(Consumer<byte[]> host) {
        model.connect(host);
    }

    @Override
    public void receive(byte[] data) {
        model.receive(data);
    }

    private static String onPage(String page, String reports) {
        return "06" + page + " 0901 a101 1500 26ff00 7508 " + reports + " c0";
    }
}
