package org.dot8.adapters.platform.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Pointer;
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
import org.dot8.adapters.transport.hid.HidNode;
import org.dot8.adapters.transport.hid.HidTransport;
import org.dot8.adapters.transport.hid.ReportDescriptor;
import org.dot8.core.device.DeviceUnavailableException;
import org.dot8.core.device.ReportTransport;
import org.dot8.core.device.UsbId;
import org.dot8.messages.Messages;
import org.hid4java.jna.HidrawHidApiLibrary;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A hidraw device as sysfs describes it. That needs no permission and no native code, and disturbs nobody's keyboard.
 *
 * @param instance the kernel's name for the device, which changes at every plugging even if the node does not
 */
public record HidrawNode(
        String node, String instance, int vendor, int product, String name, String serial, int interfaceNumber)
        implements HidNode {
    private static final Logger LOG = LoggerFactory.getLogger(HidrawNode.class);
    private static final Messages MESSAGES = Messages.of(HidrawNode.class);
    private static final Path CLASS = Path.of("/sys/class/hidraw");
    private static final Pattern INTERFACE = Pattern.compile("/input(\\d{1,3})$");

    public static List<HidrawNode> all() {
        var nodes = new ArrayList<HidrawNode>();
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
        nodes.sort(Comparator.comparing(HidrawNode::node));
        return nodes;
    }

    private static HidrawNode read(Path entry) throws IOException {
        Path device = entry.resolve("device");
        Map<String, String> properties = new HashMap<>();
        for (String line : new String(Files.readAllBytes(device.resolve("uevent")), UTF_8).split("\n", -1)) {
            int equals = line.indexOf('=');
            properties.put(line.substring(0, Math.max(0, equals)), line.substring(equals + 1));
        }
        String[] busVendorProduct = properties.getOrDefault("HID_ID", "0:0:0").split(":", 3);
        Matcher location = INTERFACE.matcher(properties.getOrDefault("HID_PHYS", ""));
        return new HidrawNode(
                entry.getFileName().toString(),
                Files.readSymbolicLink(entry).toString(),
                Integer.parseInt(busVendorProduct[1], 16),
                Integer.parseInt(busVendorProduct[2], 16),
                properties.getOrDefault("HID_NAME", ""),
                properties.getOrDefault("HID_UNIQ", ""),
                location.find() ? Integer.parseInt(location.group(1)) : 0);
    }

    @Override
    public UsbId id() {
        return new UsbId(vendor, product);
    }

    @Override
    public String path() {
        return "/dev/" + node;
    }

    @Override
    public String location() {
        return path();
    }

    @Override
    public byte[] descriptor() throws IOException {
        return Files.readAllBytes(attribute("device/report_descriptor"));
    }

    @Override
    public ReportTransport open(ReportDescriptor descriptor) throws IOException {
        return HidTransport.open(this, descriptor, HidClaim.on(this)::release);
    }

    @Override
    public IOException refusal(boolean listed) {
        String reason = listed ? lastError() : "not listed by hidapi";
        if (reason.endsWith("Permission denied") || reason.endsWith("Operation not permitted")) {
            return DeviceUnavailableException.denied(path(), MESSAGES.get("hid.denied.remedy"));
        }
        return Files.exists(Path.of(path()))
                ? MESSAGES.failure("hid.open.failed", path(), reason)
                : DeviceUnavailableException.absent(path());
    }

    private static String lastError() {
        Pointer error = HidrawHidApiLibrary.INSTANCE.hid_error(null);
        return error == null ? "" : error.getWideString(0);
    }

    Path attribute(String attribute) {
        return CLASS.resolve(node).resolve(attribute);
    }
}
