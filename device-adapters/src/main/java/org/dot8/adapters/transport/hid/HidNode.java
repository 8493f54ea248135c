package org.dot8.adapters.transport.hid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dot8.core.device.UsbId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A hidraw device as sysfs describes it. That needs no permission and no native code, and disturbs nobody's keyboard.
 *
 * @param instance the kernel's name for the device, which changes at every plugging even if the node does not
 * @param serial the serial number, or over Bluetooth the address; it may be empty
 */
public record HidNode(
        String node, String instance, int vendor, int product, String name, String serial, int interfaceNumber) {
    private static final Logger LOG = LoggerFactory.getLogger(HidNode.class);
    private static final Path CLASS = Path.of("/sys/class/hidraw");
    private static final Pattern INTERFACE = Pattern.compile("/input(\\d{1,3})$");

    public static List<HidNode> all() {
        var nodes = new ArrayList<HidNode>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(CLASS)) {
            for (Path entry : entries) {
                try {
                    nodes.add(read(entry));
                } catch (IOException | IllegalArgumentException e) {
                    LOG.debug("{} went away while it was read", entry, e);
                }
            }
        } catch (IOException e) {
            LOG.debug("This system has no hidraw devices: {}", e.toString());
        }
        nodes.sort(Comparator.comparing(HidNode::node));
        return nodes;
    }

    private static HidNode read(Path entry) throws IOException {
        Path device = entry.resolve("device");
        Map<String, String> properties = new HashMap<>();
        for (String line : new String(Files.readAllBytes(device.resolve("uevent")), UTF_8).split("\n", -1)) {
            int equals = line.indexOf('=');
            properties.put(line.substring(0, Math.max(0, equals)), line.substring(equals + 1));
        }
        String[] busVendorProduct = properties.getOrDefault("HID_ID", "0:0:0").split(":", 3);
        Matcher location = INTERFACE.matcher(properties.getOrDefault("HID_PHYS", ""));
        return new HidNode(
                entry.getFileName().toString(),
                Files.readSymbolicLink(entry).toString(),
                Integer.parseInt(busVendorProduct[1], 16),
                Integer.parseInt(busVendorProduct[2], 16),
                properties.getOrDefault("HID_NAME", ""),
                properties.getOrDefault("HID_UNIQ", ""),
                location.find() ? Integer.parseInt(location.group(1)) : 0);
    }

    public UsbId id() {
        return new UsbId(vendor, product);
    }

    public Path path() {
        return Path.of("/dev", node);
    }

    public byte[] descriptor() throws IOException {
        return Files.readAllBytes(attribute("device/report_descriptor"));
    }

    Path attribute(String attribute) {
        return CLASS.resolve(node).resolve(attribute);
    }
}
